package io.github.shadeoptional.jar.needs;

import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.jar.conventions.Convention;
import io.github.shadeoptional.jar.conventions.Trigger;
import io.github.shadeoptional.linker.classes.Bytecode;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.Member;
import io.github.shadeoptional.linker.program.Declared;
import io.github.shadeoptional.linker.program.Program;
import io.github.shadeoptional.linker.program.Reached;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The class whose use makes a convention apply to a program. */
final class ConventionUse {
  final Convention convention;
  final User user;

  /** Certain, since the convention says that this use needs what it lists. */
  final Reached reached;

  private ConventionUse(Convention convention, User user, Reached reached) {
    this.convention = convention;
    this.user = user;
    this.reached = reached.asCertain();
  }

  static Optional<ConventionUse> of(Convention convention, Comparison comparison) {
    Optional<ConventionUse> use = first(convention.when, convention, comparison);
    return use.isPresent() && first(convention.unless, convention, comparison).isPresent()
        ? Optional.empty()
        : use;
  }

  private static Optional<ConventionUse> first(
      List<Trigger> triggers, Convention convention, Comparison comparison) {
    for (Trigger trigger : triggers) {
      ClassFile file = comparison.after.path.find(comparison.origins.newName(trigger.className));
      if (file != null) {
        Reached reached =
            trigger.isOfMethod()
                ? ofCalling(trigger, file, comparison)
                : comparison.after.ofNaming(file);
        if (reached.isAtAll()) {
          return Optional.of(new ConventionUse(convention, User.of(comparison, file), reached));
        }
      }
    }
    return Optional.empty();
  }

  /** By a method that runs, outside the library. */
  private static Reached ofCalling(Trigger trigger, ClassFile called, Comparison comparison) {
    Program program = comparison.after;
    Map<Long, Member> members = Bytecode.memberNames(program.path.read(called));
    Set<Long> wanted =
        new HashSet<>(
            Lists.filter(
                members.keySet(), each -> trigger.matches(requireNonNull(members.get(each)))));
    for (String name : program.certainClasses()) {
      ClassFile caller = requireNonNull(program.path.find(name));
      if (!caller.links().contains(called.name)
          || Objects.equals(comparison.sourceOf(caller), comparison.sourceOf(called))) {
        continue;
      }
      for (int member = 0; member < caller.memberCount(); member++) {
        Reached running = program.ofRunning(new Declared(caller, member));
        boolean calls =
            caller.referencesOf(member).stream()
                .anyMatch(
                    each -> each.target.equals(called.name) && wanted.contains(each.signature));
        if (calls && running.isCertain()) {
          return running;
        }
      }
    }
    return Reached.NOT;
  }
}
