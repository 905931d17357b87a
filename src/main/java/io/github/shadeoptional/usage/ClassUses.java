package io.github.shadeoptional.usage;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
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

  /** Those that only its strings spell. */
  public final List<String> spelt;

  /** The class literals, any of which may be handed to a loader of services. */
  final List<String> literals;

  /** The services whose files it names. */
  final List<String> serviceFiles;

  final Loading loading;

  ClassUses(
      Collection<String> links,
      Collection<String> spelt,
      Collection<String> literals,
      Collection<String> serviceFiles,
      Loading loading) {
    this.links = compact(links);
    this.spelt = compact(spelt);
    this.literals = compact(literals);
    this.serviceFiles = compact(serviceFiles);
    this.loading = loading;
  }

  private static List<String> compact(Collection<String> names) {
    String[] kept =
        names.stream()
            .filter(name -> !name.startsWith("java/lang/"))
            .map(String::intern)
            .toArray(String[]::new);
    return kept.length == 0 ? emptyList() : asList(kept);
  }

  /** For a class that has several versions. */
  public ClassUses and(ClassUses other) {
    return new ClassUses(
        Lists.concat(links, other.links),
        Lists.concat(spelt, other.spelt),
        Lists.concat(literals, other.literals),
        Lists.concat(serviceFiles, other.serviceFiles),
        Collections.max(asList(loading, other.loading)));
  }

  public List<String> all() {
    return Lists.concat(links, spelt);
  }

  /** For text, which says nothing of how a name is used. */
  static ClassUses ofNames(Collection<String> names) {
    return new ClassUses(emptyList(), names, emptyList(), emptyList(), Loading.NONE);
  }
}
