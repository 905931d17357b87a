package io.github.shadeoptional.graph;

import java.lang.reflect.Method;
import java.util.Optional;
import org.apache.maven.model.BuildBase;
import org.apache.maven.model.Model;
import org.apache.maven.model.ModelBase;
import org.apache.maven.model.Profile;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.RepositoryCache;
import org.eclipse.aether.RepositorySystemSession;
import org.jspecify.annotations.Nullable;

/**
 * A resolver's cache that strips parent POMs of all that has no bearing on dependencies. Maven 3
 * copies, merges and interpolates a parent anew for each library beneath it.
 */
final class SlimParentCache implements RepositoryCache {
  private static final String CACHED_PARENT = "org.apache.maven.model.building.ModelData";

  private final RepositoryCache entries = new DefaultRepositoryCache();

  @Override
  public @Nullable Object get(RepositorySystemSession session, Object key) {
    return entries.get(session, key);
  }

  @Override
  public void put(RepositorySystemSession session, Object key, @Nullable Object data) {
    if (data != null && data.getClass().getName().equals(CACHED_PARENT)) {
      modelIn(data).ifPresent(SlimParentCache::slim);
    }
    entries.put(session, key, data);
  }

  /** The holder is not public. Where it cannot be opened, the cache is only slower. */
  private static Optional<Model> modelIn(Object holder) {
    try {
      Method getter = holder.getClass().getMethod("getModel");
      getter.setAccessible(true);
      return Optional.ofNullable(getter.invoke(holder))
          .filter(Model.class::isInstance)
          .map(Model.class::cast);
    } catch (ReflectiveOperationException e) {
      return Optional.empty();
    }
  }

  private static void slim(Model parent) {
    parent.setDevelopers(null);
    parent.setContributors(null);
    parent.setMailingLists(null);
    parent.setLicenses(null);
    parent.setDescription(null);
    parent.setScm(null);
    parent.setIssueManagement(null);
    parent.setCiManagement(null);
    // Any active profile turns off those that are active by default.
    if (parent.getProfiles().stream()
        .filter(SlimParentCache::matters)
        .noneMatch(SlimParentCache::isDefault)) {
      parent.getProfiles().removeIf(profile -> !matters(profile));
    }
    slim(parent, parent.getBuild());
    parent.getProfiles().forEach(profile -> slim(profile, profile.getBuild()));
  }

  private static boolean matters(Profile profile) {
    return !profile.getDependencies().isEmpty()
        || profile.getDependencyManagement() != null
        || !profile.getProperties().isEmpty()
        || !profile.getRepositories().isEmpty();
  }

  private static boolean isDefault(Profile profile) {
    return profile.getActivation() != null && profile.getActivation().isActiveByDefault();
  }

  /** Directories stay, because a system path may refer to them. */
  private static void slim(ModelBase part, @Nullable BuildBase build) {
    part.setModules(null);
    part.setReporting(null);
    part.setPluginRepositories(null);
    if (build != null) {
      build.setPlugins(null);
      build.setResources(null);
      build.setTestResources(null);
      build.setPluginManagement(null);
    }
  }
}
