package io.github.shadeoptional.leak.fix.spelling;

import static java.lang.String.format;
import static java.util.Comparator.comparingInt;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.reactor.Declaration;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A parsed POM, in which Maven's locations can be found again. */
final class PomDocument {
  final PomText source;
  final Span project;

  PomDocument(byte[] bytes, String name) {
    source = new PomText(bytes, name);
    project = Span.root(source.text, name);
  }

  Span find(Declaration declaration) {
    Location at = declaration.location;
    return dependencyAt(at, candidate -> mayName(candidate, declaration.key()))
        .orElseThrow(
            () ->
                new FileAccessException(
                    format(
                        "%s has changed since Maven read it: %s is not on line %s.",
                        at.file, declaration.key(), at.line)));
  }

  /** Maven locates an element by the end of its start tag. */
  Optional<Span> dependencyAt(Location at, Predicate<Span> condition) {
    Stream<Span> profiles = project.children("profiles").flatMap(list -> list.children("profile"));
    return Stream.concat(Stream.of(project), profiles)
        .flatMap(owner -> owner.children("dependencies"))
        .flatMap(list -> list.children("dependency"))
        .filter(each -> each.lineOf(each.contentStart) == at.line && condition.test(each))
        .min(comparingInt(each -> Math.abs(each.columnOf(each.contentStart) - at.column)));
  }

  Optional<Span> profile(String id) {
    return project
        .children("profiles")
        .flatMap(list -> list.children("profile"))
        .filter(
            profile -> profile.child("id").map(Span::content).orElse("default").trim().equals(id))
        .findFirst();
  }

  private static boolean mayName(Span dependency, ArtifactKey key) {
    String written = dependency.child("artifactId").map(Span::content).orElse("").trim();
    boolean needsEvaluation =
        written.contains("$") || written.contains("<") || written.contains("&");
    return needsEvaluation || written.equals(key.artifactId);
  }
}
