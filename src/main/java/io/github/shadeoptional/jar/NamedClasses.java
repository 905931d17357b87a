package io.github.shadeoptional.jar;

import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.jar.conventions.Convention;
import io.github.shadeoptional.jar.conventions.Conventions;
import io.github.shadeoptional.linker.archive.WordStream;
import io.github.shadeoptional.linker.classes.Bytecode;
import io.github.shadeoptional.linker.classes.ClassUses;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.PossibleReach;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The classes of a jar that its starting points lead to by name. They are counted, and decide
 * nothing.
 */
final class NamedClasses implements PossibleReach.Classes {
  private final OpenJar jar;
  private final List<ClassPathEntry> holders;
  private final Map<String, List<String>> prepared = new ConcurrentHashMap<>();
  private final Map<String, List<String>> providers = new HashMap<>();

  NamedClasses(OpenJar jar) {
    this.jar = jar;
    holders = Lists.concat(singleton(jar.content), jar.nested);
    for (ClassPathEntry holder : holders) {
      holder
          .services()
          .forEach((service, listed) -> providers.merge(service, listed, Lists::concat));
    }
  }

  Set<String> from(List<Run> runs) {
    List<String> roots = Lists.flatMap(runs, run -> run.comparison.after.roots.classes());
    roots.addAll(loadedByConvention());
    // Whoever has the interface of a service, such as the JDK or a host, may load it.
    List<String> ofOthers = Lists.filter(providers.keySet(), service -> !has(service));
    return new PossibleReach(this, ClassUses::all).from(roots, ofOthers).reached();
  }

  private List<String> loadedByConvention() {
    List<String> names = new ArrayList<>();
    for (String file :
        Lists.filter(jar.content.files, each -> Conventions.ofFile(each).isPresent())) {
      try {
        WordStream.read(
            jar.content.archive,
            file,
            (word, isValue) -> {
              // In a binary file, the length that stands before a name may read as a letter.
              names.add(word.replace('.', '/'));
              names.add(word.substring(1).replace('.', '/'));
            });
      } catch (IOException damaged) {
        // The rule that needs the file says so.
      }
    }
    for (Convention convention : Lists.filter(Conventions.ALL, this::isOfBundledLibrary)) {
      for (Pattern loaded : convention.classes) {
        names.addAll(
            Lists.filter(
                jar.content.classes(), name -> loaded.matcher(jar.oldNameOf(name)).matches()));
      }
    }
    return names;
  }

  private boolean isOfBundledLibrary(Convention convention) {
    return convention.when.stream()
        .anyMatch(trigger -> jar.origins.inJar(trigger.className) != null);
  }

  private @Nullable ClassPathEntry holderOf(String className) {
    for (ClassPathEntry holder : holders) {
      if (holder.has(className)) {
        return holder;
      }
    }
    return null;
  }

  @Override
  public boolean has(String className) {
    return holderOf(className) != null;
  }

  @Override
  public void prepare(String className) {
    prepared.put(className, namesIn(className));
  }

  private List<String> namesIn(String className) {
    ClassPathEntry holder = holderOf(className);
    return holder == null
        ? emptyList()
        : Lists.filter(Bytecode.namesIn(holder.read(className)), this::has);
  }

  /** To name a service counts as loading it. */
  @Override
  public ClassUses usesOf(String className) {
    List<String> known = prepared.remove(className);
    List<String> names = known != null ? known : namesIn(className);
    return new ClassUses(
        names, emptyList(), names, emptyList(), ClassUses.Loading.OWN, emptyList());
  }

  @Override
  public Collection<String> providersOf(String service) {
    return providers.getOrDefault(service, emptyList());
  }

  @Override
  public boolean mayBeService(String className) {
    return providers.containsKey(className);
  }
}
