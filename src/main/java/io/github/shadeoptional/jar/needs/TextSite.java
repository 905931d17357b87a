package io.github.shadeoptional.jar.needs;

import io.github.shadeoptional.linker.classes.Reference;
import io.github.shadeoptional.linker.program.Declared;
import io.github.shadeoptional.linker.program.Lookup;
import io.github.shadeoptional.linker.program.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A string in a method that may be reached. */
final class TextSite {
  final User user;
  final Declared method;
  final Reference reference;

  private TextSite(User user, int member, Reference reference) {
    this.user = user;
    this.method = user.method(member);
    this.reference = reference;
  }

  static List<TextSite> in(User user, Predicate<String> isWanted) {
    List<TextSite> sites = new ArrayList<>();
    for (int member = 0; member < user.now.memberCount(); member++) {
      for (Reference reference : user.now.referencesOf(member)) {
        if (reference.kind == Reference.Kind.TEXT && isWanted.test(reference.target)) {
          sites.add(new TextSite(user, member, reference));
        }
      }
    }
    return sites;
  }

  String text() {
    return reference.target;
  }

  /** The string before a relocation rewrote it. */
  Optional<String> oldText() {
    return user.oldReference(method.member, reference).map(old -> old.target);
  }

  List<Lookup> lookups(Program program) {
    return program.values.lookupsOf(method, reference);
  }
}
