package io.github.shadeoptional.jar.needs;

import io.github.shadeoptional.linker.program.ClassPathEntry;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;

/**
 * What bundling has done to the classes, as the lists of entries show it. No class is parsed for
 * that.
 */
final class CodeChanges {
  /** Whether a class that was there is gone. */
  boolean hasLosses;

  /**
   * Whether any class is gone, has another name or has other bytes. If none has, all still link.
   */
  boolean hasAny;

  private final Comparison comparison;

  CodeChanges(Comparison comparison) {
    this.comparison = comparison;
    Set<ClassPathEntry> beside = new HashSet<>(comparison.after.path.entries);
    for (ClassPathEntry former : comparison.before.entries) {
      boolean staysOutside =
          beside.contains(former)
              && !comparison.host.masks(former)
              && Collections.disjoint(former.packages, comparison.jar.packages);
      if (staysOutside && !comparison.origins.mayRename(former) && !sharesPackage(former)) {
        continue;
      }
      for (Iterator<String> names = former.classes().iterator(); names.hasNext() && !hasLosses; ) {
        compare(names.next(), former);
      }
    }
  }

  private boolean sharesPackage(ClassPathEntry library) {
    return library.packages.stream()
        .anyMatch(folder -> comparison.after.path.entriesWithPackage(folder).size() > 1);
  }

  private void compare(String className, ClassPathEntry former) {
    if (!former.equals(comparison.before.entryWith(className))) {
      return;
    }
    String newName = comparison.origins.newName(className);
    if (!newName.equals(className) || !isSameCopy(className, former)) {
      hasAny = true;
      hasLosses = !comparison.finds(comparison.jar, newName);
    }
  }

  private boolean isSameCopy(String className, ClassPathEntry former) {
    ClassPathEntry holder = comparison.after.path.entryWith(className);
    return holder != null
        && !comparison.host.masks(holder)
        && (holder.equals(former) || holder.checksumOf(className) == former.checksumOf(className));
  }
}
