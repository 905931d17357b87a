package io.github.shadeoptional.linker.program;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.classes.Reference;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Where a program starts. */
public final class Roots {
  /** Classes of which any method may run. */
  public final Set<String> wholeClasses = new LinkedHashSet<>();

  /** Classes whose public and protected methods users call. */
  public final Set<String> publicClasses = new LinkedHashSet<>();

  /** What a launcher does, such as calling a main method. */
  public final List<Reference> calls = new ArrayList<>();

  public boolean contains(String className) {
    return wholeClasses.contains(className) || publicClasses.contains(className);
  }

  public List<String> classes() {
    List<String> all = Lists.map(calls, call -> call.target);
    all.addAll(wholeClasses);
    all.addAll(publicClasses);
    return all;
  }
}
