package io.github.shadeoptional.jar;

import static java.util.Arrays.asList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.jar.needs.Unmet;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Reached;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that is wrong in a jar. A finding sums up all that have one cause. */
final class Fault {
  final String entry;

  /** Its name before any relocation, which is what a filter sees. */
  final String oldEntry;

  /** The library at fault, or the module's own classes; null for the JDK. */
  final @Nullable ClassPathEntry source;

  final String example;
  final Reached reached;
  final Facts facts;
  final boolean isError;

  /** Whether the jar cannot work without it, now or once its errors are mended. */
  final boolean isNeeded;

  /** What the linker has seen; null for a fault in the jar's layout. */
  final @Nullable Unmet need;

  Fault(Unmet need, Facts facts, boolean isNeeded) {
    this.need = need;
    this.facts = facts;
    isError = facts.isError();
    this.isNeeded = isNeeded;
    entry = need.entry();
    oldEntry = need.oldEntry();
    source = need.kind() == Unmet.Kind.ONE_SIDED ? need.other() : need.source();
    example = need.example();
    reached = need.reached();
  }

  Fault(String entry, @Nullable ClassPathEntry source, String example, Facts facts) {
    this.entry = entry;
    this.source = source;
    this.example = example;
    this.facts = facts;
    isError = facts.isError();
    oldEntry = entry;
    isNeeded = isError;
    reached = Reached.ALWAYS;
    need = null;
  }

  /** A pattern under ignoreEntries that matches any of these accepts it. */
  List<String> entries() {
    List<String> all = new ArrayList<>(asList(entry, oldEntry));
    if (need != null) {
      all.add(need.user());
      all.add(need.oldClass().isEmpty() ? "" : need.oldClass() + ".class");
    }
    all.removeIf(String::isEmpty);
    return all;
  }

  /** What it lacks. One service file may lack several providers, and one file several names. */
  String name() {
    boolean isPartOfEntry =
        need != null && !need.oldClass().isEmpty() && !oldEntry.endsWith(".class");
    return isPartOfEntry
        ? oldEntry + '#' + Words.javaName(requireNonNull(need).oldClass())
        : oldEntry;
  }

  /** One class may lack several members, and several libraries a file of one name. */
  String detail() {
    if (need != null && !need.member().isEmpty()) {
      return name() + '!' + need.member();
    }
    boolean isOfFile = name().equals(oldEntry) && !ClassNames.isClass(oldEntry);
    return isOfFile && source != null && source.library != null
        ? name() + '!' + source.name()
        : name();
  }

  boolean isDangling() {
    return need != null && need.kind() == Unmet.Kind.MISSING_CLASS && need.isRenamed();
  }
}
