package io.github.shadeoptional.usage;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** What one class, source file or resource leads to. Many are kept, so it is small. */
public final class ClassUses {
  /** How the code deals with services. */
  enum Loading {
    NONE,
    /** It asks for services that it names itself. */
    OWN,
    /** It asks for whatever service its caller names. */
    ANY
  }

  /** The classes that the JVM looks for. */
  public final List<String> links;

  /** Its superclass and interfaces, which the compiler reads too. */
  final List<String> parents;

  /** Those that only its strings spell. */
  public final List<String> spelt;

  /** The class literals, any of which may be handed to a loader of services. */
  final List<String> literals;

  /** The services whose files it names. */
  final List<String> serviceFiles;

  final Loading loading;

  ClassUses(
      List<String> links,
      List<String> spelt,
      List<String> literals,
      List<String> serviceFiles,
      Loading loading,
      List<String> parents) {
    this.parents = parents;
    this.links = links;
    this.spelt = spelt;
    this.literals = literals;
    this.serviceFiles = serviceFiles;
    this.loading = loading;
  }

  /** For a class that has several versions. */
  public ClassUses and(ClassUses other) {
    return new ClassUses(
        Lists.concat(links, other.links),
        Lists.concat(spelt, other.spelt),
        Lists.concat(literals, other.literals),
        Lists.concat(serviceFiles, other.serviceFiles),
        Collections.max(asList(loading, other.loading)),
        Lists.concat(parents, other.parents));
  }

  public List<String> all() {
    return spelt.isEmpty() ? links : Lists.concat(links, spelt);
  }

  /** Without the strings of a class file. Text does not tell the two apart. */
  public List<String> certain() {
    return links.isEmpty() ? spelt : links;
  }

  /** For text, which says nothing of how a name is used. */
  public static ClassUses ofNames(Collection<String> names) {
    return new ClassUses(
        emptyList(), new ArrayList<>(names), emptyList(), emptyList(), Loading.NONE, emptyList());
  }
}
