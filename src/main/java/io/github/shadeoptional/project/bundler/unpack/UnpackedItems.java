package io.github.shadeoptional.project.bundler.unpack;

import static java.lang.String.format;
import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.project.bundler.config.BoundExecution;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.bundler.jar.Selection;
import io.github.shadeoptional.project.reactor.maven.Conversions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;

/** The artifacts that {@code unpack} names, which need not be dependencies. */
final class UnpackedItems {
  private UnpackedItems() {}

  /** Lazy, because only an item that gets into the jar has to be complete. */
  static Map<Configuration, Supplier<Coordinates>> of(BoundExecution execution) {
    Map<Configuration, Supplier<Coordinates>> items = new LinkedHashMap<>();
    Configuration single = execution.configuration.child("artifact", "artifact");
    if (!single.textOr("").isEmpty()) {
      items.put(
          single,
          () ->
              coordinates(asList((single.textOr("") + "::::").split(":", -1)), single, execution));
      return items;
    }
    for (Configuration item : execution.configuration.child("artifactItems").children()) {
      items.put(
          item,
          () ->
              coordinates(
                  Stream.of("groupId", "artifactId", "version", "type", "classifier")
                      .map(name -> item.child(name).textOr(""))
                      .collect(toList()),
                  item,
                  execution));
    }
    return items;
  }

  private static Coordinates coordinates(
      List<String> parts, Configuration item, BoundExecution execution) {
    String type = parts.get(3).isEmpty() ? "jar" : parts.get(3);
    ArtifactKey key =
        new ArtifactKey(
            parts.get(0),
            parts.get(1),
            type,
            parts.get(4),
            asList("test-jar", "bundle", "maven-plugin", "ejb").contains(type) ? "jar" : type);
    return Coordinates.of(
        key,
        !parts.get(2).isEmpty()
            ? parts.get(2)
            : declaredVersion(key, execution.project)
                .orElseThrow(
                    () ->
                        new CannotJudgeException(
                            format(
                                "%s  %s unpacks %s, which has no version there, among the dependencies or in dependencyManagement.",
                                item.location(), execution.name, key))));
  }

  /** An entry with the same type and classifier goes before any other. */
  private static Optional<String> declaredVersion(ArtifactKey key, MavenProject project) {
    return Stream.of(project.getModel().getDependencies(), Conversions.managedIn(project))
        .flatMap(List::stream)
        .filter(
            each ->
                each.getGroupId().equals(key.groupId)
                    && each.getArtifactId().equals(key.artifactId))
        .min(
            comparing(
                each ->
                    !each.getType().equals(key.type)
                        || !Objects.toString(each.getClassifier(), "").equals(key.classifier)))
        .map(Dependency::getVersion);
  }

  static Selection selection(Coordinates artifact, Configuration item) {
    return new Selection(
        each -> each.coordinates().equals(artifact),
        emptyList(),
        null,
        singletonList(BoundExecution.outsideTheTree(artifact, item.location())));
  }

  static boolean holdsClasses(ArtifactKey key) {
    return key.extension.equals("jar") && !key.classifier.matches("(test-)?sources|javadoc");
  }
}
