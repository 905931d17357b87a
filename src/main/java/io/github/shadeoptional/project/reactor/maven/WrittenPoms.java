package io.github.shadeoptional.project.reactor.maven;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptyMap;
import static java.util.Collections.singleton;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.reactor.PomProfile;
import io.github.shadeoptional.project.reactor.Spelling;
import io.github.shadeoptional.project.reactor.WrittenDependency;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.Activation;
import org.apache.maven.model.BuildBase;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.ModelBase;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** A module's POM and its parents as they are written: with all profiles, and uninterpolated. */
public final class WrittenPoms {
  private final List<MavenProject> lineage = new ArrayList<>();
  private final LocationReader locations;

  public WrittenPoms(MavenProject project, LocationReader locations) {
    this.locations = locations;
    for (MavenProject level = project; level != null; level = level.getParent()) {
      lineage.add(level);
    }
  }

  /** The module first, then its parents. */
  public List<MavenProject> lineage() {
    return lineage;
  }

  public List<Profile> ownProfiles() {
    return lineage.get(0).getOriginalModel().getProfiles();
  }

  public static boolean isActive(Profile profile, MavenProject owner) {
    return owner.getActiveProfiles().stream()
        .anyMatch(each -> each.getId().equals(profile.getId()));
  }

  public PomProfile describe(Profile profile, MavenProject owner) {
    Activation activation = profile.getActivation();
    PomProfile.Activation kind = PomProfile.Activation.THE_SAME_EVERYWHERE;
    if (activation != null && activation.getFile() != null) {
      kind = PomProfile.Activation.BY_FILE;
    } else if (activation != null && activation.isActiveByDefault()) {
      kind = PomProfile.Activation.BY_DEFAULT;
    }
    return PomProfile.of(profile.getId(), locations.of(profile, locations.pom(owner)), kind);
  }

  public Optional<WrittenDependency> entryAt(Location location) {
    for (MavenProject level : lineage) {
      for (boolean managed : new boolean[] {false, true}) {
        Map<WrittenDependency, String> entries = entries(level, managed, location);
        for (Map.Entry<WrittenDependency, String> entry : entries.entrySet()) {
          WrittenDependency found = entry.getKey();
          if (found.location.equals(location)) {
            List<WrittenDependency> others =
                Lists.filter(
                    entries.keySet(),
                    other ->
                        entry.getValue().equals(entries.get(other))
                            && !profileId(other).equals(profileId(found)));
            return Optional.of(
                new WrittenDependency(found.spelling, location, found.profile, others));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static String profileId(WrittenDependency entry) {
    return entry.profile == null ? "" : entry.profile.id();
  }

  /** Each with the artifact that it names; none unless this POM is the one with that location. */
  private Map<WrittenDependency, String> entries(MavenProject level, boolean managed, Location in) {
    Map<WrittenDependency, String> entries = new LinkedHashMap<>();
    Location pom = locations.of(level.getOriginalModel(), in);
    if (!pom.inSameFileAs(in)) {
      return entries;
    }
    for (ModelBase part : parts(level)) {
      List<Dependency> declared =
          !managed
              ? part.getDependencies()
              : part.getDependencyManagement() == null
                  ? emptyList()
                  : part.getDependencyManagement().getDependencies();
      for (Dependency each : declared) {
        Spelling text =
            Spelling.of(
                orEmpty(each.getGroupId()),
                orEmpty(each.getArtifactId()),
                orEmpty(each.getVersion()),
                orEmpty(each.getClassifier()),
                orEmpty(each.getScope()),
                emptyMap());
        entries.put(
            new WrittenDependency(
                text,
                locations.of(each, pom),
                part instanceof Profile ? describe((Profile) part, level) : null,
                emptyList()),
            each.getManagementKey());
      }
    }
    return entries;
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text.trim();
  }

  private static List<ModelBase> parts(MavenProject level) {
    return Lists.concat(
        singleton(level.getOriginalModel()), level.getOriginalModel().getProfiles());
  }

  public Optional<String> defaultOf(String property) {
    return lineage.stream()
        .map(level -> level.getOriginalModel().getProperties().getProperty(property))
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** The text that counts in this build: an active profile's, or else the nearest POM's. */
  public Optional<String> property(String name) {
    for (MavenProject level : lineage) {
      String text = null;
      for (ModelBase part : parts(level)) {
        boolean counts = !(part instanceof Profile) || isActive((Profile) part, level);
        text = counts ? part.getProperties().getProperty(name, text) : text;
      }
      if (text != null) {
        return Optional.of(text);
      }
    }
    return Optional.empty();
  }

  public Optional<String> parameterAt(String name, Location location) {
    return plugins()
        .flatMap(WrittenPoms::configurations)
        .map(each -> each.getChild(name))
        .filter(
            each ->
                each != null && location.equals(locations.of(each, locations.pom(lineage.get(0)))))
        .map(Xpp3Dom::getValue)
        .findFirst();
  }

  /** A profile that sets the property, and that no nearer POM overrides. */
  public Optional<PomProfile> profileSetting(String property) {
    for (MavenProject level : lineage) {
      String usual = level.getOriginalModel().getProperties().getProperty(property);
      for (Profile profile : level.getOriginalModel().getProfiles()) {
        String value = profile.getProperties().getProperty(property);
        if (value != null && !value.equals(usual)) {
          return Optional.of(describe(profile, level));
        }
      }
      if (usual != null) {
        break;
      }
    }
    return Optional.empty();
  }

  /** The plugins of a POM's or a profile's build, managed ones included. */
  public static Stream<Plugin> plugins(@Nullable BuildBase build) {
    return build == null
        ? Stream.empty()
        : Stream.of(build, build.getPluginManagement())
            .filter(Objects::nonNull)
            .flatMap(container -> container.getPlugins().stream());
  }

  /** Those of all POMs and all their profiles. */
  public Stream<Plugin> plugins() {
    return lineage.stream()
        .map(MavenProject::getOriginalModel)
        .flatMap(
            model ->
                Stream.<BuildBase>concat(
                    Stream.of(model.getBuild()),
                    model.getProfiles().stream().map(Profile::getBuild)))
        .flatMap(WrittenPoms::plugins);
  }

  public static Stream<Xpp3Dom> configurations(Plugin plugin) {
    return Stream.concat(Stream.of(plugin), plugin.getExecutions().stream())
        .map(container -> (Xpp3Dom) container.getConfiguration())
        .filter(Objects::nonNull);
  }
}
