package io.github.shadeoptional.project.bundler;

import static java.util.Arrays.asList;
import static java.util.Collections.disjoint;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.bundler.config.ConfigurationReader;
import io.github.shadeoptional.project.bundler.jar.Bundling;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.reactor.PomProfile;
import io.github.shadeoptional.project.reactor.Spelling;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import io.github.shadeoptional.project.reactor.maven.OtherProjects;
import io.github.shadeoptional.project.reactor.maven.WrittenPoms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuildingRequest;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The profiles and properties that decide whether, and what, a module bundles. */
public final class BundlingConditions {

  private static final List<String> OFF_IF_TRUE =
      asList("skip", "skipAssembly", "shadedArtifactAttached");
  private static final List<String> SKIP_PROPERTIES =
      asList("assembly.skipAssembly", "bundle.skip", "mdep.skip");

  private final MavenProject project;
  private final WrittenPoms poms;
  private final MavenReactor reactor;
  private final Function<MavenProject, ConfigurationReader> readers;
  private final Map<String, Optional<Bundling>> withoutProfile = new HashMap<>();

  /** Each property that can turn bundling off, with a value that turns it on. */
  private final Properties turningOn = new Properties();

  /** The properties that any part of a bundler's configuration names. */
  private final Set<String> named = new HashSet<>(SKIP_PROPERTIES);

  public BundlingConditions(
      MavenProject project,
      MavenReactor reactor,
      Function<MavenProject, ConfigurationReader> readers) {
    this.project = project;
    this.reactor = reactor;
    this.readers = readers;
    poms = new WrittenPoms(reactor.others.withOriginalModels(project), reactor.locations());
    SKIP_PROPERTIES.forEach(name -> turningOn.setProperty(name, "false"));
    poms.plugins().filter(KnownBundlers::isKnown).forEach(this::addPropertiesOf);
  }

  private void addPropertiesOf(Plugin bundler) {
    bundler.getExecutions().forEach(execution -> turnOn(execution.getPhase(), "package"));
    for (Xpp3Dom configuration : WrittenPoms.configurations(bundler).collect(toList())) {
      named.addAll(Spelling.references(configuration.toString()));
      for (String name : OFF_IF_TRUE) {
        Stream.of(configuration.getChildren(name))
            .forEach(child -> turnOn(child.getValue(), "false"));
      }
    }
    named.addAll(turningOn.stringPropertyNames());
  }

  private void turnOn(@Nullable String text, String value) {
    Spelling.references(text).forEach(name -> turningOn.setProperty(name, value));
  }

  private boolean bearsOnBundling(Profile profile) {
    return WrittenPoms.plugins(profile.getBuild()).anyMatch(KnownBundlers::isKnown)
        || !disjoint(profile.getProperties().keySet(), named);
  }

  /** What the module would bundle with one profile switched, or with no property against it. */
  public List<Bundling> otherJars() {
    Map<String, Consumer<ProjectBuildingRequest>> changes = new LinkedHashMap<>();
    for (MavenProject level : poms.lineage()) {
      for (Profile profile :
          Lists.filter(level.getOriginalModel().getProfiles(), this::bearsOnBundling)) {
        boolean isActive = WrittenPoms.isActive(profile, level);
        changes.put(profile.getId(), OtherProjects.switching(profile.getId(), !isActive));
      }
    }
    ConfigurationReader reader = readers.apply(project);
    if (turningOn.stringPropertyNames().stream()
        .anyMatch(
            name ->
                !reader
                    .property(name)
                    .textOr(SKIP_PROPERTIES.contains(name) ? "false" : "")
                    .equals(turningOn.getProperty(name)))) {
      changes.put("", request -> {});
    }
    List<Bundling> jarsOf = new ArrayList<>();
    changes.values().forEach(change -> jars(change, turningOn).ifPresent(jarsOf::add));
    return jarsOf;
  }

  /** The module's own active profile without which the dependency would not be bundled. */
  public synchronized Optional<PomProfile> profileBundling(Resolved dependency) {
    for (Profile profile : poms.ownProfiles()) {
      if (WrittenPoms.isActive(profile, project) && bearsOnBundling(profile)) {
        Optional<Bundling> without =
            withoutProfile.computeIfAbsent(
                profile.getId(), id -> jars(OtherProjects.switching(id, false), new Properties()));
        if (without.isPresent() && !Execution.anyTakes(without.get().intoMainJar(), dependency)) {
          return Optional.of(poms.describe(profile, project));
        }
      }
    }
    return Optional.empty();
  }

  /** Empty where Maven could not build the module that way either. */
  private Optional<Bundling> jars(Consumer<ProjectBuildingRequest> change, Properties overrides) {
    try {
      Consumer<ProjectBuildingRequest> overriding =
          request -> {
            Properties all = new Properties();
            all.putAll(request.getUserProperties());
            all.putAll(overrides);
            request.setUserProperties(all);
          };
      MavenProject variant = reactor.others.variant(project, change.andThen(overriding));
      return Optional.of(KnownBundlers.read(variant, readers.apply(variant).overriding(overrides)));
    } catch (CannotJudgeException e) {
      reactor.debug.log("Another way to build " + project.getArtifactId() + " is left out.", e);
      return Optional.empty();
    }
  }
}
