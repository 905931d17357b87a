package io.github.shadeoptional.jar.needs;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.linker.classes.Assignment;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.ClassUses;
import io.github.shadeoptional.linker.classes.Failure;
import io.github.shadeoptional.linker.classes.Reference;
import io.github.shadeoptional.linker.classes.Sink;
import io.github.shadeoptional.linker.program.Declared;
import io.github.shadeoptional.linker.program.Lookup;
import io.github.shadeoptional.linker.program.Program;
import io.github.shadeoptional.linker.program.Reached;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;

/** Finds the classes that a class names, and that were there before bundling and are gone. */
final class ClassNeeds {
  private final Comparison comparison;
  private final Program program;

  ClassNeeds(Comparison comparison) {
    this.comparison = comparison;
    program = comparison.after;
  }

  List<Unmet> of(User user) {
    Map<String, String> oldNames = new LinkedHashMap<>(0);
    for (String link : user.now.links()) {
      if (!comparison.finds(user.holder, link)) {
        user.oldLink(link).filter(comparison.before::has).ifPresent(old -> oldNames.put(link, old));
      }
    }
    List<Unmet> found = oldNames.isEmpty() ? new ArrayList<>(0) : ofLinks(user, oldNames);
    if (user.now.texts().stream().anyMatch(text -> isMissingName(user, text))) {
      for (TextSite site : TextSite.in(user, text -> isMissingName(user, text))) {
        ofString(site).ifPresent(found::add);
      }
    }
    return found;
  }

  private List<Unmet> ofLinks(User user, Map<String, String> oldNames) {
    Map<String, Reached> reached = new HashMap<>();
    Map<String, List<Reference>> oldReferences = new HashMap<>();
    Set<String> probed = new HashSet<>();
    for (String parent : user.now.parents()) {
      reached.put(parent, program.ofLoading(user.now));
    }
    for (int member = 0; member < user.now.memberCount(); member++) {
      for (Reference reference : user.now.referencesOf(member)) {
        if (reference.kind == Reference.Kind.TEXT || !oldNames.containsKey(reference.target)) {
          continue;
        }
        Reached use = reachOf(user.method(member), reference);
        reached.merge(reference.target, use, Reached::or);
        if (reference.kind.isByName()
            && !use.isCertain()
            && program.ofRunning(user.method(member)).isCertain()) {
          probed.add(reference.target);
        }
        if (use.isCertain()) {
          user.oldReference(member, reference)
              .ifPresent(
                  oldReferences.computeIfAbsent(reference.target, unused -> new ArrayList<>())
                      ::add);
        }
      }
    }
    List<Unmet> found = new ArrayList<>();
    oldNames.forEach(
        (name, old) -> {
          Reached best = reached.getOrDefault(name, Reached.NOT).or(program.ofNaming(user.now));
          if (!best.isCertain()
              && program.ofLinking(user.now).isCertain()
              && isLoadedByVerifier(user, name)) {
            best = program.ofLinking(user.now);
          }
          Unmet.Builder need =
              missing(name, old)
                  .isProbe(probed.contains(name))
                  .oldReferences(oldReferences.getOrDefault(name, emptyList()));
          found.add(user.lacking(need, "refers to " + Words.javaName(name), best));
        });
    return found;
  }

  private Reached reachOf(Declared method, Reference reference) {
    if (reference.kind == Reference.Kind.CATCHES) {
      return program.ofLinking(method.owner);
    }
    return program.ofMethod(
        method,
        reference.caught,
        reference.kind.isByName() ? Failure.CLASS_NOT_FOUND : Failure.NO_CLASS_DEF_FOUND);
  }

  /** It loads the expected type, and unless that is an interface, also that of the value. */
  private boolean isLoadedByVerifier(User user, String className) {
    for (Assignment check : user.assignments()) {
      if (check.to.equals(className)) {
        return true;
      }
      ClassFile expected = check.from.equals(className) ? program.path.find(check.to) : null;
      if (expected != null && !expected.is(Opcodes.ACC_INTERFACE)) {
        return true;
      }
    }
    return false;
  }

  private boolean isMissingName(User user, String text) {
    if (!ClassUses.looksLikeClassName(text)) {
      return false;
    }
    String name = text.replace('.', '/');
    return !comparison.finds(user.holder, name) && !user.now.links().contains(name);
  }

  /** A string is certain only where it is seen to reach a class loader. */
  private Optional<Unmet> ofString(TextSite site) {
    Reached reached = program.ofNaming(site.user.now);
    String old = reached.isAtAll() ? site.oldText().orElse("").replace('.', '/') : "";
    if (!comparison.before.has(old)) {
      return Optional.empty();
    }
    boolean isLoaded = false;
    for (Lookup lookup : site.lookups(program)) {
      if (lookup.sink == Sink.LOADS_CLASS && lookup.isWhole) {
        reached = reached.or(program.ofLookup(site.method, lookup, Failure.CLASS_NOT_FOUND));
        isLoaded |= program.ofLookup(site.method, lookup, Failure.WRONG_RESULT).isCertain();
      }
    }
    return Optional.of(
        site.user.lacking(
            missing(site.text().replace('.', '/'), old).isProbe(isLoaded && !reached.isCertain()),
            "has a string that names " + site.text(),
            reached));
  }

  private Unmet.Builder missing(String name, String oldName) {
    return Unmet.ofClass(Unmet.Kind.MISSING_CLASS, name, oldName)
        .source(comparison.before.entryWith(oldName));
  }
}
