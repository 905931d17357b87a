package io.github.shadeoptional.linker.program;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.classes.ClassFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds classes and files as a JVM does: in the JDK, and then in the first entry that has them. */
public final class ClassPath {
  private static final int CLASSES_KEPT = 1 << 15;

  public final List<ClassPathEntry> entries;

  private final Jdk jdk;
  private final Map<String, List<ClassPathEntry>> byPackage = new HashMap<>();

  // By the hash of a class's name. An entry for each class of a huge jar would not fit the heap.
  // Threads share these without a lock: each hit is checked, and the values have only final fields.
  private final @Nullable ClassFile[] recentClasses = new ClassFile[CLASSES_KEPT];
  private final @Nullable Lineage[] recentLineages = new Lineage[CLASSES_KEPT];

  ClassPath(Jdk jdk, List<ClassPathEntry> entries) {
    this.jdk = jdk;
    this.entries = entries;
    for (ClassPathEntry entry : entries) {
      for (String folder : entry.packages) {
        byPackage.computeIfAbsent(folder, unused -> new ArrayList<>(1)).add(entry);
      }
    }
  }

  /** Null for a class of the JDK, and for one that is missing. */
  public @Nullable ClassPathEntry entryWith(String className) {
    for (ClassPathEntry entry : entriesWithPackage(ClassNames.packageOf(className))) {
      if (entry.has(className)) {
        return jdk.has(className) ? null : entry;
      }
    }
    return null;
  }

  public List<ClassPathEntry> entriesWithPackage(String folder) {
    return byPackage.getOrDefault(folder, emptyList());
  }

  public boolean isInJdk(String className) {
    return jdk.has(className);
  }

  public boolean has(String className) {
    return entryWith(className) != null || jdk.has(className);
  }

  /** Null for a class that is missing or damaged, or whose file holds a class of another name. */
  public @Nullable ClassFile find(String className) {
    int slot = slotOf(className);
    ClassFile file = recentClasses[slot];
    if (file == null || !file.name.equals(className)) {
      file = search(className);
      recentClasses[slot] = file;
    }
    return file;
  }

  private static int slotOf(String className) {
    return Math.floorMod(className.hashCode(), CLASSES_KEPT);
  }

  private @Nullable ClassFile search(String className) {
    ClassPathEntry entry = entryWith(className);
    if (entry == null) {
      return jdk.has(className) ? jdk.classFile(className) : null;
    }
    ClassFile file = entry.classFile(className);
    return file != null && file.name.equals(className) ? file : null;
  }

  /** The bytes of a class that was found here. */
  public byte[] read(ClassFile file) {
    ClassPathEntry entry = entryWith(file.name);
    return entry == null ? jdk.read(file.name) : entry.read(file.name);
  }

  public Lineage lineageOf(ClassFile file) {
    int slot = slotOf(file.name);
    Lineage lineage = recentLineages[slot];
    if (lineage == null || !lineage.classes.get(0).equals(file)) {
      lineage = new Lineage(this, file);
      recentLineages[slot] = lineage;
    }
    return lineage;
  }

  /** What a reference to a member means. Null if the member or a class on the way is missing. */
  public @Nullable Declared resolve(String owner, long signature) {
    ClassFile file = find(owner);
    return file == null ? null : resolve(file, signature);
  }

  public @Nullable Declared resolve(ClassFile file, long signature) {
    int member = file.indexOf(signature);
    return member >= 0 ? new Declared(file, member) : lineageOf(file).inherited(signature);
  }

  public List<String> providersOf(String service) {
    return Lists.flatMap(entries, entry -> entry.services().getOrDefault(service, emptyList()));
  }

  public List<ClassPathEntry> entriesWithFile(String file) {
    return Lists.filter(entries, entry -> entry.archive.has(file));
  }
}
