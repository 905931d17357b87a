package io.github.shadeoptional.inspection;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.usage.Archive;
import io.github.shadeoptional.usage.ClassFile;
import io.github.shadeoptional.usage.ClassUses;
import io.github.shadeoptional.usage.Reachability;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the references that linked before bundling, and no longer do. */
final class Linkage implements Reachability.Program {

  private final Comparison jar;

  private final Map<String, Optional<ClassUses>> uses = new ConcurrentHashMap<>();
  private final Map<String, List<BrokenReference>> breaks = new ConcurrentHashMap<>();
  final Set<String> unreadable = ConcurrentHashMap.newKeySet();

  Linkage(Comparison jar) {
    this.jar = jar;

    new ArrayList<>(jar.jar.classes)
        .parallelStream().forEach(name -> uses.put(name, read(name, jar.jar)));
    for (String entry :
        jar.jar.isMultiRelease ? jar.jar.versioned : Collections.<String>emptyList()) {
      String name = Archive.className(entry);
      if (!entry.equals(jar.jar.entryOf(name))) {
        examine(name, entry, jar.jar)
            .ifPresent(
                more ->
                    uses.put(
                        name,
                        Optional.of(
                            Optional.ofNullable(usesOf(name)).map(more::and).orElse(more))));
      }
    }
  }

  /** A class outside the jar is read only once it is reached. */
  @Override
  public @Nullable ClassUses usesOf(String className) {
    ClassPathEntry part = jar.after.partWith(className);
    return (part == null
            ? uses.getOrDefault(className, Optional.empty())
            : uses.computeIfAbsent(className, name -> read(name, part)))
        .orElse(null);
  }

  @Override
  public Collection<String> providersOf(String service) {
    return jar.after.providersOf(service);
  }

  private Optional<ClassUses> read(String name, ClassPathEntry part) {
    return examine(name, part.entryOf(name), part);
  }

  private Optional<ClassUses> examine(String name, String entry, ClassPathEntry part) {
    ClassFile file = ClassFile.read(part.archive.read(entry)).orElse(null);
    if (file == null) {
      unreadable.add(entry);
      return Optional.empty();
    }
    if (file.shape().name.equals(name) && !jar.provided.contains(part)) {
      if (entry.equals(part.entryOf(name))) {
        jar.after.remember(file.shape());
      }
      List<BrokenReference> found = new ClassComparison(jar, file, entry, part).breaks();
      if (!found.isEmpty()) {
        breaks.merge(name, found, Lists::concat);
      }
    }
    return Optional.of(file.uses());
  }

  /** Outside the jar, and in a string, only what is reached counts. */
  void report(Reachability reachable, FaultCollector faults) {
    new TreeMap<>(breaks)
        .forEach(
            (name, all) -> {
              List<String> chain = reachable.chainTo(name);
              for (BrokenReference each : all) {
                if (!chain.isEmpty() || (each.isCertain() && jar.jar.classes.contains(name))) {
                  faults.add(
                      each.cause(),
                      !chain.isEmpty() && each.isCertain(),
                      each.entries(),
                      each.example(),
                      chain);
                }
              }
            });
  }
}
