package io.github.shadeoptional.inspection;

import static java.util.Collections.emptyList;
import static java.util.Objects.requireNonNull;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.bundler.jar.Execution;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.usage.ClassNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Tells where each class of a jar has come from, whatever has put it there. */
final class Provenance {
  /** A package that ends differently needs this many classes in common to count as the same. */
  private static final int CONVINCING = 4;

  /** A class as it was before bundling. */
  @AutoValue
  abstract static class Origin {
    abstract ClassPathEntry part();

    abstract String name();
  }

  private final ClassPathEntry jar;
  private final List<Execution> executions;
  private final Map<String, Origin> byNewName = new HashMap<>();
  private final Map<String, String> newNames = new HashMap<>();

  /** The libraries that have classes in the jar, with their names there. */
  final Map<ClassPathEntry, List<String>> libraries = new LinkedHashMap<>();

  /** Where two {@code candidates} have a class, the first counts. */
  Provenance(
      ClassPathEntry jar,
      List<ClassPathEntry> own,
      List<ClassPathEntry> candidates,
      List<Execution> executions) {
    this.jar = jar;
    this.executions = executions;
    for (ClassPathEntry folder : own) {
      // A library may have been unpacked among the module's own classes.
      Lists.filter(
              folder.classes,
              name ->
                  candidates.stream()
                          .noneMatch(
                              each ->
                                  each.classes.contains(name)
                                      && Arrays.equals(each.read(name), folder.read(name)))
                      && !isRenamedInPlace(name, candidates))
          .forEach(name -> claim(folder, name));
    }
    candidates.forEach(library -> library.classes.forEach(name -> claim(library, name)));
    inferRenamedPackages(Lists.concat(own, candidates));
  }

  /** Jarjar may write the classes that it has renamed into the class folder. */
  private boolean isRenamedInPlace(String name, List<ClassPathEntry> candidates) {
    for (int at = name.indexOf('/');
        at >= 0 && !executions.isEmpty();
        at = name.indexOf('/', at + 1)) {
      String old = name.substring(at + 1);
      if (configuredName(old, 0).equals(name)
          && candidates.stream().anyMatch(each -> each.classes.contains(old))) {
        return true;
      }
    }
    return false;
  }

  /** A class meets the execution that takes it, and all later ones. */
  private void claim(ClassPathEntry part, String name) {
    for (int first = 0; first <= executions.size(); first++) {
      String renamed = configuredName(name, first);
      if (jar.classes.contains(renamed) && !byNewName.containsKey(renamed)) {
        note(renamed, part, name);
        return;
      }
    }
  }

  private String configuredName(String name, int firstExecution) {
    String renamed = name;
    for (Execution execution : executions.subList(firstExecution, executions.size())) {
      renamed = execution.rewrite.rename(renamed);
    }
    return renamed;
  }

  private void note(String renamed, ClassPathEntry part, String name) {
    byNewName.put(renamed, new AutoValue_Provenance_Origin(part, name));
    newNames.putIfAbsent(name, renamed);
    if (part.library != null) {
      libraries.computeIfAbsent(part, unused -> new ArrayList<>()).add(renamed);
    }
  }

  /** For a bundler whose configuration is not known: a package keeps the names of its classes. */
  private void inferRenamedPackages(List<ClassPathEntry> parts) {
    Map<String, List<String>> open = Lists.group(unknown(), ClassNames::packageOf);
    if (open.isEmpty()) {
      return;
    }
    for (ClassPathEntry part : parts) {
      Map<String, List<String>> byFirstClass =
          Lists.group(
              open.keySet(), each -> ClassNames.simpleName(requireNonNull(open.get(each)).get(0)));
      for (String name : part.classes) {
        for (String folder : byFirstClass.getOrDefault(ClassNames.simpleName(name), emptyList())) {
          List<String> classes = open.getOrDefault(folder, emptyList());
          UnaryOperator<String> old =
              each -> ClassNames.packageOf(name) + ClassNames.simpleName(each);
          if ((classes.size() >= CONVINCING || folder.endsWith('/' + ClassNames.packageOf(name)))
              && classes.stream().map(old).allMatch(part.classes::contains)) {
            classes.forEach(each -> note(each, part, old.apply(each)));
            open.remove(folder);
          }
        }
      }
    }
  }

  /** The classes that neither the module nor a dependency has. */
  List<String> unknown() {
    return Lists.filter(jar.classes, name -> !byNewName.containsKey(name));
  }

  @Nullable Origin of(String nameInJar) {
    return byNewName.get(nameInJar);
  }

  /** The name that the class has in the jar; null if it is not there. */
  @Nullable String inJar(String oldName) {
    return newNames.get(oldName);
  }

  /** The name by which the jar's code knows the class, whether it is there or not. */
  String newName(String oldName) {
    return newNames.getOrDefault(oldName, configuredName(oldName, 0));
  }

  boolean isOwn(String nameInJar) {
    Origin origin = of(nameInJar);
    return origin != null && origin.part().library == null;
  }

  /** The libraries that have a class under its old name. */
  List<ClassPathEntry> notRelocated() {
    return Lists.filter(
        libraries.keySet(),
        part ->
            requireNonNull(libraries.get(part)).stream()
                .anyMatch(name -> requireNonNull(of(name)).name().equals(name)));
  }
}
