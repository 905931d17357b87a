package io.github.shadeoptional.usage;

import io.github.shadeoptional.common.Lists;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;

/** Reads a library's jar: its entries at once, and its bytecode when that is asked for. */
public final class JarReader {
  private static final Pattern PAPERWORK =
      Pattern.compile("(?i)META-INF/(maven/.*|[^/]*)|(.*/)?(license|notice|readme|about)[^/]*");

  private JarReader() {}

  public static Code read(Path file) {
    Code.Contents found = new Code.Contents();
    try (Archive jar = Archive.open(file)) {
      for (String name : jar.entries()) {
        if (Archive.isClass(name)) {
          found.classes.add(Archive.className(name).intern());

        } else if (Archive.isModuleDescriptor(name)) {
          ClassFile.withoutCode(jar.read(name)).ifPresent(found::addDescriptor);
        } else if (ServiceFiles.isAnnouncement(name)) {
          found.services.addAnnouncement(name, jar.text(name));
        } else if (!found.hasResources) {
          found.hasResources = !name.endsWith(".class") && !PAPERWORK.matcher(name).matches();
        }
      }
      if (found.javaModules.isEmpty()) {
        String named = jar.attribute("Automatic-Module-Name");
        found.javaModules.add(Code.javaModule(named.isEmpty() ? automaticName(file) : named));
      }
    }
    found.bytes = file.toFile().length();
    found.uses = () -> eachClass(file, bytes -> Optional.of(usesIn(bytes)), ClassUses::and);
    found.compiledAnnotations =
        () -> eachClass(file, JarReader::ifAnnotation, (one, other) -> one).keySet();
    return new Code(found);
  }

  /** The module that the JDK makes of a jar which names none. */
  private static String automaticName(Path jar) {
    return String.valueOf(jar.getFileName())
        .replaceFirst("(-\\d+(\\..*)?)?\\.jar$", "")
        .replaceAll("[^A-Za-z0-9]+", ".")
        .replaceAll("^\\.|\\.$", "");
  }

  /** A class that is damaged, or too new for ASM, counts as using whatever it names. */
  static ClassUses usesIn(byte[] classFile) {
    return ClassFile.read(classFile)
        .map(ClassFile::uses)
        .orElseGet(() -> ClassUses.ofNames(TextNames.inClassFile(classFile)));
  }

  private static Optional<ClassShape> ifAnnotation(byte[] classFile) {
    return ClassFile.withoutCode(classFile)
        .map(ClassFile::shape)
        .filter(shape -> shape.is(Opcodes.ACC_ANNOTATION));
  }

  private static <T> Map<String, T> eachClass(
      Path file, Function<byte[], Optional<T>> reader, BinaryOperator<T> merger) {
    Map<String, T> found = new ConcurrentHashMap<>();
    try (Archive jar = Archive.open(file)) {
      Lists.filter(jar.entries(), Archive::isClass).parallelStream()
          .forEach(
              entry ->
                  reader
                      .apply(jar.read(entry))
                      .ifPresent(it -> found.merge(Archive.className(entry).intern(), it, merger)));
    }
    return found;
  }
}
