package io.github.shadeoptional.leak.fix.needs;

import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;

import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.classes.ClassUses;
import io.github.shadeoptional.linker.program.PossibleReach;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class path of jars and sources, as the linker walks it. The first to have a class counts. */
final class CodePath implements PossibleReach.Classes {
  private final Map<String, List<Code>> byPackage = new HashMap<>();
  private final Map<String, List<String>> providers = new HashMap<>();
  private final List<Map<String, String>> oldNames;

  /**
   * Each of {@code oldNames} leads from the new names of a relocated library to the original ones.
   */
  CodePath(List<Code> entries, List<Map<String, String>> oldNames) {
    this.oldNames = oldNames;
    for (Code code : entries) {
      for (String folder : code.packages()) {
        byPackage.computeIfAbsent(folder, unused -> new ArrayList<>(1)).add(code);
      }
      code.providers()
          .forEach(
              (service, its) ->
                  providers.computeIfAbsent(service, unused -> new ArrayList<>()).addAll(its));
    }
  }

  /** {@link Code#NONE} if nothing has the class under this name. */
  Code ownerOf(String className) {
    for (Code code : byPackage.getOrDefault(ClassNames.packageOf(className), emptyList())) {
      if (code.classes.contains(className)) {
        return code;
      }
    }
    return Code.NONE;
  }

  Set<String> services() {
    return providers.keySet();
  }

  private @Nullable String oldNameOf(String className) {
    for (Map<String, String> library : oldNames) {
      String old = library.get(className);
      if (old != null) {
        return old;
      }
    }
    return null;
  }

  @Override
  public boolean has(String className) {
    return !ownerOf(className).equals(Code.NONE) || oldNameOf(className) != null;
  }

  @Override
  public void prepare(String className) {
    ownerOf(className).usesOf(className);
  }

  @Override
  public @Nullable ClassUses usesOf(String className) {
    Code owner = ownerOf(className);
    if (!owner.equals(Code.NONE)) {
      return owner.usesOf(className);
    }
    String old = oldNameOf(className);
    return old == null ? null : ClassUses.ofNames(singleton(old));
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
