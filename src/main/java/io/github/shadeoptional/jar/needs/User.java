package io.github.shadeoptional.jar.needs;

import static java.util.Collections.emptyList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.classes.Assignment;
import io.github.shadeoptional.linker.classes.Bytecode;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.Member;
import io.github.shadeoptional.linker.classes.Reference;
import io.github.shadeoptional.linker.classes.Verification;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Declared;
import io.github.shadeoptional.linker.program.Reached;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A class whose needs are tried, and the class as it was before bundling. A bundler renames
 * references and keeps their order, so each has its counterpart at the same position.
 */
final class User {
  final ClassFile now;
  final ClassPathEntry holder;
  final String entry;

  private final Comparison comparison;
  private final Supplier<Optional<Provenance.Origin>> origin = new Lazy<>(this::findOrigin);
  private final Supplier<Optional<ClassFile>> was = new Lazy<>(this::findOriginal);
  private final Supplier<Map<Long, Member>> names = new Lazy<>(this::readNames);
  private final Supplier<List<Assignment>> assignments = new Lazy<>(this::verify);

  private User(Comparison comparison, ClassFile now, ClassPathEntry holder, String entry) {
    this.comparison = comparison;
    this.now = now;
    this.holder = holder;
    this.entry = entry;
  }

  /** For a class that the program has found outside the JDK. */
  static User of(Comparison comparison, ClassFile file) {
    ClassPathEntry holder = requireNonNull(comparison.after.path.entryWith(file.name));
    return new User(comparison, file, holder, holder.entryOf(file.name));
  }

  /** The version that this JVM takes, and in a multi-release jar those that others would. */
  static List<User> allVersions(Comparison comparison, ClassPathEntry holder, String className) {
    List<User> all = new ArrayList<>(1);
    ClassFile taken = comparison.after.path.find(className);
    if (taken != null) {
      all.add(new User(comparison, taken, holder, holder.entryOf(className)));
    }
    if (holder.isMultiRelease && holder.equals(comparison.jar)) {
      for (String entry : holder.otherVersionsOf(className)) {
        ClassFile other = holder.parse(entry);
        if (other != null && other.name.equals(className)) {
          all.add(new User(comparison, other, holder, entry));
        }
      }
    }
    return all;
  }

  boolean isInJar() {
    return holder.equals(comparison.jar);
  }

  String javaName() {
    return Words.javaName(now.name);
  }

  Declared method(int member) {
    return new Declared(now, member);
  }

  /** Empty for a class that comes from nowhere, which has nothing to be compared with. */
  Optional<ClassFile> was() {
    return was.get();
  }

  private Optional<Provenance.Origin> findOrigin() {
    if (isInJar()) {
      return Optional.ofNullable(comparison.origins.of(now.name));
    }
    return Optional.ofNullable(comparison.before.entryWith(now.name))
        .map(former -> new Provenance.Origin(former, now.name));
  }

  private Optional<ClassFile> findOriginal() {
    return origin
        .get()
        .map(
            from -> {
              String old = oldEntry(from);
              return old.equals(from.entry.entryOf(from.name))
                  ? from.entry.classFile(from.name)
                  : from.entry.parse(old);
            });
  }

  /** The same version of the class, if the library has it. */
  private String oldEntry(Provenance.Origin from) {
    String sameRelease = entry.replace(now.name, from.name);
    return from.entry.archive.has(sameRelease) ? sameRelease : from.entry.entryOf(from.name);
  }

  /** What one of its links was before. */
  Optional<String> oldLink(String link) {
    return was()
        .flatMap(
            old ->
                counterpart(
                    link, now.links(), old.links(), String::equals, ClassNames::simpleName));
  }

  Optional<Reference> oldReference(int member, Reference reference) {
    ClassFile old = was().orElse(null);
    if (old == null) {
      return Optional.empty();
    }
    int oldMember =
        old.memberCount() == now.memberCount() ? member : old.indexOf(now.signatureOf(member));
    if (oldMember < 0) {
      return Optional.empty();
    }
    Predicate<Reference> isAlike = each -> each.kind == reference.kind;
    return counterpart(
        reference,
        Lists.filter(now.referencesOf(member), isAlike),
        Lists.filter(old.referencesOf(oldMember), isAlike),
        Reference::hasTargetOf,
        each -> ClassNames.simpleName(each.target.replace('.', '/')));
  }

  /** Itself if it was there, or else what stood at its position, or else what ends like it. */
  private static <T> Optional<T> counterpart(
      T item, List<T> these, List<T> those, BiPredicate<T, T> isSame, Function<T, String> ending) {
    Optional<T> unchanged = Lists.first(those, each -> isSame.test(item, each));
    if (unchanged.isPresent()) {
      return unchanged;
    }
    for (int at = 0; these.size() == those.size() && at < these.size(); at++) {
      if (isSame.test(item, these.get(at))) {
        return Optional.of(those.get(at));
      }
    }
    return Lists.first(
        those,
        old ->
            ending.apply(old).equals(ending.apply(item))
                && these.stream().noneMatch(each -> isSame.test(each, old)));
  }

  /** A member that it declares or uses, now or before, with its name and descriptor. */
  Member named(String owner, long signature) {
    Member member = requireNonNull(names.get().get(signature));
    return Member.of(owner, member.name(), member.descriptor());
  }

  private Map<Long, Member> readNames() {
    Map<Long, Member> all = Bytecode.memberNames(holder.archive.read(entry));
    origin
        .get()
        .ifPresent(
            from -> all.putAll(Bytecode.memberNames(from.entry.archive.read(oldEntry(from)))));
    return all;
  }

  /** What the verifier checks when it links the class. */
  List<Assignment> assignments() {
    return assignments.get();
  }

  private List<Assignment> verify() {
    return Bytecode.tree(holder.archive.read(entry)).map(Verification::of).orElse(emptyList());
  }

  /** Completes a need of this class. {@code predicate} says what it does, as in "refers to X". */
  Unmet lacking(Unmet.Builder need, String predicate, Reached reached) {
    return need.user(entry)
        .userSource(origin.get().map(from -> from.entry).orElse(holder))
        .example(javaName() + ' ' + predicate)
        .reached(reached)
        .build();
  }
}
