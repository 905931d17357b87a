package io.github.shadeoptional.jar;

import static java.util.Arrays.asList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.linker.archive.Archive;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.Reference;
import io.github.shadeoptional.linker.program.ClassPath;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Declared;
import io.github.shadeoptional.linker.program.Lineage;
import io.github.shadeoptional.linker.program.Linker;
import io.github.shadeoptional.linker.program.Roots;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;

/**
 * What the JVM does with a jar's manifest: the classes that it starts, and the jars that it adds.
 */
final class Launcher {
  private static final String MAIN_CLASS = "Main-Class";

  /** From each attribute to the method that is called in its class. */
  private static final Map<String, List<String>> METHODS =
      Words.table(
          "Main-Class main",
          "Premain-Class premain",
          "Agent-Class agentmain",
          "Launcher-Agent-Class agentmain");

  /** Since Java 25, a main method may belong to an instance, and may take no arguments. */
  private static final List<String> OF_MAIN = asList("([Ljava/lang/String;)V", "()V");

  private static final List<String> OF_AGENT =
      asList(
          "(Ljava/lang/String;Ljava/lang/instrument/Instrumentation;)V", "(Ljava/lang/String;)V");

  /** By attribute, the classes that the manifest names. */
  final Map<String, String> classes = new TreeMap<>();

  /** The items of the Class-Path that are neither on disk nor a dependency's jar. */
  final Set<String> unknownJars = new TreeSet<>();

  private final OpenJar jar;

  Launcher(OpenJar jar) {
    this.jar = jar;
    for (String attribute : METHODS.keySet()) {
      String value = jar.content.archive.attribute(attribute);
      if (!value.isEmpty()) {
        classes.put(attribute, value.replace('.', '/'));
      }
    }
  }

  /** Whether the manifest names a class to start, or cannot be parsed. */
  static boolean isNamedIn(Archive archive) {
    return archive.flawOfManifest().isPresent()
        || METHODS.keySet().stream().anyMatch(attribute -> !archive.attribute(attribute).isEmpty());
  }

  /** The jars are often put beside this one only when it is installed, so their names count too. */
  List<ClassPathEntry> classPath(Linker linker) {
    Archive archive = jar.content.archive;
    List<ClassPathEntry> entries = new ArrayList<>();
    for (String item :
        (archive.attribute("Class-Path") + ' ' + archive.attribute("Boot-Class-Path"))
            .trim()
            .split("\\s+", -1)) {
      Optional<ClassPathEntry> dependency =
          Lists.first(jar.before.entries, each -> isNamedBy(item, each));
      File beside = new File(jar.built.file.toFile().getParentFile(), item);
      if (dependency.isPresent()) {
        entries.add(dependency.get());
      } else if (item.endsWith(".jar") && beside.isFile()) {
        entries.add(linker.open(null, beside.toPath().normalize()));
      } else if (item.endsWith(".jar")) {
        unknownJars.add(item);
      }
    }
    return entries;
  }

  private boolean isNamedBy(String item, ClassPathEntry library) {
    if (library.library == null) {
      return false;
    }
    String classifier = library.library.key().classifier;
    String name =
        Pattern.quote(library.library.key().artifactId)
            + "(-(\\d[^/]*|"
            + Pattern.quote(library.library.version())
            + "))?";
    return item.matches(
        "(.*[/.])?"
            + name
            + (classifier.isEmpty() ? "" : '-' + Pattern.quote(classifier))
            + "\\.jar");
  }

  /** Adds what the JVM calls in the class. False if no JDK's launcher would accept the class. */
  static boolean addStart(String attribute, ClassFile file, ClassPath path, Roots roots) {
    boolean isMain = attribute.equals(MAIN_CLASS);
    String name = requireNonNull(METHODS.get(attribute)).get(0);
    for (String descriptor : isMain ? OF_MAIN : OF_AGENT) {
      long signature = ClassFile.signature(name, descriptor);
      Declared method = path.resolve(file, signature);
      if (method == null || method.is(Opcodes.ACC_PRIVATE)) {
        continue;
      }
      if (method.is(Opcodes.ACC_STATIC)) {
        roots.calls.add(new Reference(Reference.Kind.LOADS_BY_NAME, file.name, 0, 0));
        roots.calls.add(new Reference(Reference.Kind.CALLS_STATIC, file.name, signature, 0));
        return true;
      }
      if (isMain && canBeMade(file)) {
        roots.calls.add(new Reference(Reference.Kind.CREATES_BY_NAME, file.name, 0, 0));
        roots.calls.add(new Reference(Reference.Kind.CALLS_VIRTUALLY, file.name, signature, 0));
        return true;
      }
    }
    // A superclass that is missing may have the method, as JavaFX's Application stands in for one.
    roots.calls.add(new Reference(Reference.Kind.CREATES_BY_NAME, file.name, 0, 0));
    Lineage lineage = path.lineageOf(file);
    return !lineage.isComplete() || (isMain && lineage.contains("javafx/application/Application"));
  }

  private static boolean canBeMade(ClassFile file) {
    int constructor = file.indexOf(ClassFile.CONSTRUCTOR);
    return !file.is(Opcodes.ACC_ABSTRACT)
        && constructor >= 0
        && !file.memberIs(constructor, Opcodes.ACC_PRIVATE);
  }

  static String methodOf(String attribute) {
    return requireNonNull(METHODS.get(attribute)).get(0);
  }
}
