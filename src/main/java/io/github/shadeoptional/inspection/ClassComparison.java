package io.github.shadeoptional.inspection;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.usage.Archive;
import io.github.shadeoptional.usage.ClassFile;
import io.github.shadeoptional.usage.Member;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Tries the references of one class, and holds each that fails against the class as it was. */
final class ClassComparison {
  private final Comparison jar;
  private final ClassFile now;
  private final String name;
  private final String entry;
  private final ClassPathEntry part;
  private final LinkCauses causes;
  private final Supplier<Optional<ClassFile>> was = new Lazy<>(this::original);
  private final List<BrokenReference> found = new ArrayList<>();

  ClassComparison(Comparison jar, ClassFile now, String entry, ClassPathEntry part) {
    this.jar = jar;
    this.now = now;
    this.entry = entry;
    this.part = part;
    name = now.shape().name;
    causes = new LinkCauses(jar);
  }

  List<BrokenReference> breaks() {
    addMissing(now.links, file -> file.links, "refers to ", true);
    addMissing(
        Lists.filter(now.spelt(), each -> !now.links.contains(each)),
        ClassFile::spelt,
        "has a string that names ",
        false);
    for (String parent :
        Lists.filter(now.shape().parents, each -> jar.after.isHidden(each, name))) {
      counterpart(parent, file -> file.links)
          .filter(old -> !jar.before.isHidden(old, oldName()))
          .ifPresent(
              old ->
                  add(
                      causes.ofSplit(old),
                      parent,
                      old,
                      "may no longer extend " + Words.javaName(parent),
                      true));
    }
    now.used.forEach(this::tryMember);
    tryInherited();
    return found;
  }

  /** A class that is there in a version only has its cause among the findings of multi-release. */
  private boolean isGone(String target, String old) {
    return jar.before.has(old)
        && jar.jar.versioned.stream()
            .map(Archive::className)
            .noneMatch(each -> each.equals(target) || each.equals(old));
  }

  private void tryMember(Member member) {
    ClassPath.Link link = jar.after.link(member, name);
    if (link == ClassPath.Link.MISSING || link == ClassPath.Link.INACCESSIBLE) {
      counterpart(member, file -> file.used)
          .filter(old -> jar.before.link(old, oldName()) == ClassPath.Link.HOLDS)
          .ifPresent(
              old ->
                  add(
                      link == ClassPath.Link.MISSING
                          ? causes.ofMember(member, old, part)
                          : causes.ofSplit(old.owner()),
                      member.owner(),
                      old.owner(),
                      "uses " + member,
                      true));
    }
  }

  private void tryInherited() {
    List<Member> open = jar.after.unimplementedIn(now.shape());
    if (!open.isEmpty()
        && was.get()
            .map(ClassFile::shape)
            .filter(
                old ->
                    old.parents.stream().allMatch(jar.before::has)
                        && jar.before.unimplementedIn(old).isEmpty())
            .isPresent()) {
      Member method = open.get(0);
      add(
          causes.ofOverride(method, part),
          method.owner(),
          method.owner(),
          "no longer implements " + method,
          true);
    }
  }

  private void addMissing(
      Collection<String> targets,
      Function<ClassFile, Collection<String>> names,
      String verb,
      boolean isLink) {
    for (String target : Lists.filter(targets, each -> !jar.after.has(each))) {
      counterpart(target, names)
          .filter(old -> isGone(target, old))
          .ifPresent(
              old ->
                  add(
                      causes.ofMissing(target, old, part),
                      target,
                      old,
                      verb + Words.javaName(target),
                      isLink));
    }
  }

  private void add(
      FaultCause cause, String target, String oldTarget, String predicate, boolean isCertain) {
    found.add(
        BrokenReference.of(
            cause,
            asList(target + ".class", oldTarget + ".class", entry),
            Words.javaName(name) + ' ' + predicate,
            isCertain));
  }

  private String oldName() {
    return was.get().map(file -> file.shape().name).orElse(name);
  }

  private Optional<ClassFile> original() {
    if (!part.equals(jar.jar)) {
      return jar.before.read(name);
    }
    Provenance.Origin origin = jar.origins.of(name);
    if (origin == null) {
      return Optional.empty();
    }
    String sameRelease = entry.replace(name, origin.name());
    Archive source = origin.part().archive;
    return ClassFile.read(
        source.has(sameRelease) ? source.read(sameRelease) : origin.part().read(origin.name()));
  }

  /** What a reference was before. A bundler renames references, and keeps their order. */
  private <T> Optional<T> counterpart(T reference, Function<ClassFile, Collection<T>> references) {
    Collection<T> these = references.apply(now);
    Collection<T> those = was.get().map(references).orElse(emptyList());
    if (those.contains(reference)) {
      return Optional.of(reference);
    }
    return these.size() == those.size()
        ? Optional.of(new ArrayList<>(those).get(new ArrayList<>(these).indexOf(reference)))
        : Lists.first(
            those,
            each -> !these.contains(each) && unqualified(each).equals(unqualified(reference)));
  }

  private static String unqualified(Object reference) {
    return reference.toString().replaceAll("[\\w$]+[./]", "");
  }
}
