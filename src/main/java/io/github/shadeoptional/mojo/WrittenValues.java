package io.github.shadeoptional.mojo;

import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.bundler.Configuration;
import io.github.shadeoptional.graph.Locations;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.BuildBase;
import org.apache.maven.model.Model;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Recovers a parameter's text from before Maven replaced the property references in it. */
final class WrittenValues {
  private WrittenValues() {}

  static @Nullable String of(
      String name,
      Configuration parameter,
      MavenSession session,
      MavenProject project,
      Locations locations) {
    String property = ModuleParameters.PREFIX + name;
    if (!("${" + property + "}").equals(parameter.written())) {
      return lineage(project).stream()
          .flatMap(WrittenValues::configurations)
          .map(configuration -> configuration.getChild(name))
          .filter(
              element ->
                  element != null
                      && parameter.location().equals(locations.of(element, locations.pom(project))))
          .map(Xpp3Dom::getValue)
          .findFirst()
          .orElse(parameter.written());
    }
    String given =
        session
            .getUserProperties()
            .getProperty(property, session.getSystemProperties().getProperty(property));
    if (given != null) {
      // Maven 4 has already replaced the references on its command line.
      Matcher typed =
          Pattern.compile(Pattern.quote(property) + "=(\\$\\S+)")
              .matcher(System.getProperty("sun.java.command", ""));
      return typed.find() ? typed.group(1) : given;
    }
    for (MavenProject level : lineage(project)) {
      List<Properties> candidates = new ArrayList<>();
      activeProfiles(level).forEach(profile -> candidates.add(0, profile.getProperties()));
      candidates.add(level.getOriginalModel().getProperties());
      for (Properties properties : candidates) {
        if (properties.containsKey(property)) {
          return properties.getProperty(property);
        }
      }
    }
    return project.getProperties().getProperty(property);
  }

  private static List<MavenProject> lineage(MavenProject project) {
    List<MavenProject> lineage = new ArrayList<>();
    for (MavenProject level = project; level != null; level = level.getParent()) {
      lineage.add(level);
    }
    return lineage;
  }

  private static Stream<Profile> activeProfiles(MavenProject project) {
    Set<String> active = project.getActiveProfiles().stream().map(Profile::getId).collect(toSet());
    return project.getOriginalModel().getProfiles().stream()
        .filter(profile -> active.contains(profile.getId()));
  }

  /** Of all plugins and executions in one POM, as written. */
  private static Stream<Xpp3Dom> configurations(MavenProject project) {
    Model written = project.getOriginalModel();
    return Stream.<BuildBase>concat(
            Stream.of(written.getBuild()), written.getProfiles().stream().map(Profile::getBuild))
        .filter(Objects::nonNull)
        .flatMap(build -> Stream.of(build, build.getPluginManagement()))
        .filter(Objects::nonNull)
        .flatMap(container -> container.getPlugins().stream())
        .flatMap(plugin -> Stream.concat(Stream.of(plugin), plugin.getExecutions().stream()))
        .map(container -> (Xpp3Dom) container.getConfiguration())
        .filter(Objects::nonNull);
  }
}
