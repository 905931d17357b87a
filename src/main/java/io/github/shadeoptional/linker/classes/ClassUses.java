package io.github.shadeoptional.linker.classes;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** What one class, source file or resource leads to as a whole, whichever of its methods runs. */
public final class ClassUses {
  static final String SERVICES = "META-INF/services";

  private static final Pattern CLASS_NAME = Pattern.compile("(?:[a-z_]\\w*+\\.)++[A-Z][\\w$]*+");

  /** How the code deals with services. */
  public enum Loading {
    NONE,
    /** It asks for services that it names itself. */
    OWN,
    /** It asks for whatever service its caller names. */
    ANY
  }

  /** The classes that the JVM looks for. */
  public final List<String> links;

  /** Its superclass and interfaces, which the compiler reads too. */
  public final List<String> parents;

  /** The classes that its strings spell. */
  public final List<String> spelt;

  /** The class literals, any of which may be handed to a loader of services. */
  public final List<String> literals;

  /** The services whose files it names. */
  public final List<String> serviceFiles;

  public final Loading loading;

  public ClassUses(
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

  public static ClassUses of(ClassFile file) {
    List<String> spelt = new ArrayList<>(0);
    List<String> serviceFiles = new ArrayList<>(0);
    for (String text : file.texts()) {
      if (text.contains(SERVICES)) {
        serviceFiles.add(serviceNamedIn(text));
      } else if (looksLikeClassName(text)) {
        spelt.add(text.replace('.', '/'));
      }
    }
    return new ClassUses(
        file.links(), spelt, file.literals(), serviceFiles, file.loading, file.parents());
  }

  /** For text, which says nothing of how a name is used. */
  public static ClassUses ofNames(Collection<String> names) {
    return new ClassUses(
        emptyList(), new ArrayList<>(names), emptyList(), emptyList(), Loading.NONE, emptyList());
  }

  public static boolean looksLikeClassName(String text) {
    return text.indexOf('.') > 0 && CLASS_NAME.matcher(text).matches();
  }

  static String serviceNamedIn(String text) {
    return text.substring(text.indexOf(SERVICES) + SERVICES.length())
        .replace("/", "")
        .replace('.', '/');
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
  public List<String> withoutStrings() {
    return links.isEmpty() && parents.isEmpty() ? spelt : links;
  }
}
