package io.github.shadeoptional.inspection;

import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.bundler.jar.Execution;
import java.util.List;
import java.util.Set;

/** A jar with the class paths before and after bundling. */
final class Comparison {
  final ClassPathEntry jar;
  final Provenance origins;
  final List<Execution> executions;

  /** The module's own classes, and its dependencies outside test scope. */
  final ClassPath before;

  /** The jar, with what its users receive and what they provide. */
  final ClassPath after;

  /** What only the users provide. Its faults are not those of this jar. */
  final Set<ClassPathEntry> provided;

  final Set<ClassPathEntry> taken;

  Comparison(
      ClassPathEntry jar,
      Provenance origins,
      List<Execution> executions,
      ClassPath before,
      ClassPath after,
      Set<ClassPathEntry> provided,
      Set<ClassPathEntry> taken) {
    this.taken = taken;
    this.jar = jar;
    this.origins = origins;
    this.executions = executions;
    this.before = before;
    this.after = after;
    this.provided = provided;
  }

  /** Whether an execution takes the library, even if it lets none of its classes through. */
  boolean isBundled(ClassPathEntry library) {
    return library.library == null
        || taken.contains(library)
        || origins.libraries.containsKey(library);
  }

  /** Whether no filter explains why a class is gone, but minimizeJar does. */
  boolean isMinimizedAway(ClassPathEntry library, String className) {
    return library.library != null
        && executions.stream()
            .noneMatch(
                each ->
                    each.rewrite.drops(requireNonNull(library.library).key(), className + ".class"))
        && executions.stream()
            .anyMatch(each -> each.rewrite.trims.stream().anyMatch(trim -> !trim.predictable));
  }
}
