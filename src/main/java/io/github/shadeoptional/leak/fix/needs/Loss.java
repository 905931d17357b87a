package io.github.shadeoptional.leak.fix.needs;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A library that is about to leave some or all of a module's class paths. */
final class Loss {
  /** As the module has had it. */
  final Resolved library;

  final Code jar;

  /** The module without it. */
  final ModuleBuild now;

  private final SiblingCopies copies;
  private final Map<String, List<Copy>> held = new HashMap<>();

  Loss(Resolved library, Code jar, ModuleBuild now, SiblingCopies copies) {
    this.library = library;
    this.jar = jar;
    this.now = now;
    this.copies = copies;
  }

  /** Its copies in the siblings' jars on the class path of a scope. */
  List<Copy> copiesIn(String scope) {
    return held.computeIfAbsent(scope, unused -> copies.onClassPath(now, library.key(), scope));
  }

  /** The names that nothing on the class path of a scope answers any more. */
  private Set<String> missingIn(String scope) {
    return copies.missingFrom(copiesIn(scope), jar);
  }

  /** The same, with the library's name as a Java module. */
  Set<String> namesLostIn(String scope) {
    return new HashSet<>(Lists.concat(missingIn(scope), jar.javaModules()));
  }

  /** Those of the names that nothing answers where both the library and its user have been. */
  Set<String> missingFor(Resolved user, Set<String> names) {
    return names.isEmpty()
        ? names
        : Code.common(names, missingIn(Scopes.intersection(library.scope, user.scope)));
  }
}
