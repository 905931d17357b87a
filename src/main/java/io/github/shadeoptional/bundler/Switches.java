package io.github.shadeoptional.bundler;

import static java.util.Arrays.asList;
import static java.util.Collections.disjoint;

import io.github.shadeoptional.graph.MavenReactor;
import io.github.shadeoptional.graph.OtherProjects;
import io.github.shadeoptional.graph.WrittenPoms;
import io.github.shadeoptional.model.BadInputException;
import io.github.shadeoptional.model.Packaging;
import io.github.shadeoptional.model.PomProfile;
import io.github.shadeoptional.model.Resolved;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuildingRequest;
import org.jspecify.annotations.Nullable;

/** The profiles and properties that decide whether, and what, a module bundles. */
public final class Switches {
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^}]+)}");
  private static final List<String> OFF_IF_TRUE =
      asList("skip", "skipAssembly", "shadedArtifactAttached");
  private static final List<String> SKIP_PROPERTIES =
      asList("assembly.skipAssembly", "bundle.skip", "mdep.skip");

  private final MavenProject project;
  private final WrittenPoms poms;
  private final MavenReactor reactor;
  private final Function<MavenProject, ConfigurationReader> readers;
  private final Map<String, Optional<Packaging>> withoutProfile = new HashMap<>();

  /** Each property that can turn bundling off, with a value that turns it on. */
  private final Properties turningOn = new Properties();

  /** The properties that any part of a bundler's configuration names. */
  private final Set<String> named = new HashSet<>(SKIP_PROPERTIES);

  public Switches(
      MavenProject project,
      MavenReactor reactor,
      Function<MavenProject, ConfigurationReader> readers) {
    this.project = project;
    this.reactor = reactor;
    this.readers = readers;
    poms = new WrittenPoms(project, reactor.locations());
    SKIP_PROPERTIES.forEach(name -> turningOn.setProperty(name, "false"));
    poms.plugins().filter(Bundlers::isKnown).forEach(this::addSwitchesOf);
  }

  private void addSwitchesOf(Plugin bundler) {
    bundler
        .getExecutions()
        .forEach(
            execution ->
                references(execution.getPhase())
                    .forEach(name -> turningOn.setProperty(name, "package")));
    WrittenPoms.configurations(bundler)
        .forEach(
            configuration -> {
              named.addAll(references(configuration.toString()));
              Stream.of(configuration.getChildren())
                  .filter(child -> OFF_IF_TRUE.contains(child.getName()))
                  .forEach(
                      child ->
                          references(child.getValue())
                              .forEach(name -> turningOn.setProperty(name, "false")));
            });
    named.addAll(turningOn.stringPropertyNames());
  }

  private static List<String> references(@Nullable String text) {
    List<String> names = new ArrayList<>();
    for (Matcher reference = REFERENCE.matcher(Objects.toString(text, "")); reference.find(); ) {
      names.add(reference.group(1));
    }
    return names;
  }

  private boolean bearsOnBundling(Profile profile) {
    return WrittenPoms.plugins(profile.getBuild()).anyMatch(Bundlers::isKnown)
        || !disjoint(profile.getProperties().keySet(), named);
  }

  /** What the module would bundle with one profile switched, or with no property against it. */
  public List<Packaging> otherPackagings() {
    Map<String, Consumer<ProjectBuildingRequest>> changes = new LinkedHashMap<>();
    for (MavenProject level : poms.lineage()) {
      level.getOriginalModel().getProfiles().stream()
          .filter(this::bearsOnBundling)
          .forEach(
              profile ->
                  changes.put(
                      profile.getId(),
                      OtherProjects.switching(
                          profile.getId(), !WrittenPoms.isActive(profile, level))));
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
    List<Packaging> packagings = new ArrayList<>();
    changes.values().forEach(change -> packaging(change, turningOn).ifPresent(packagings::add));
    return packagings;
  }

  /** The module's own active profile without which the dependency would not be bundled. */
  synchronized Optional<PomProfile> profileBundling(Resolved dependency) {
    return project.getOriginalModel().getProfiles().stream()
        .filter(profile -> WrittenPoms.isActive(profile, project) && bearsOnBundling(profile))
        .filter(
            profile ->
                withoutProfile
                    .computeIfAbsent(
                        profile.getId(),
                        id -> packaging(OtherProjects.switching(id, false), new Properties()))
                    .map(
                        other ->
                            other.intoMainJar().stream()
                                .noneMatch(each -> each.selection.takes.test(dependency)))
                    .orElse(false))
        .findFirst()
        .map(profile -> poms.describe(profile, project));
  }

  /** Empty where Maven could not build the module that way either. */
  private Optional<Packaging> packaging(
      Consumer<ProjectBuildingRequest> change, Properties overrides) {
    try {
      MavenProject variant =
          reactor.others.variant(
              project,
              change.andThen(
                  request -> {
                    Properties all = new Properties();
                    all.putAll(request.getUserProperties());
                    all.putAll(overrides);
                    request.setUserProperties(all);
                  }));
      return Optional.of(Bundlers.read(variant, readers.apply(variant).overriding(overrides)));
    } catch (BadInputException noSuchBuild) {
      return Optional.empty();
    }
  }
}
