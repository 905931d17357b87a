package io.github.shadeoptional.leak.usage;

import static java.util.Collections.emptySet;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.Archive;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.classes.ClassUses;
import io.github.shadeoptional.linker.classes.ModuleDescriptor;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;

/** Reads a library's jar: its entries at once, and each class when that is asked for. */
public final class JarReader {
  private static final Pattern PAPERWORK =
      Pattern.compile("(?i)META-INF/(maven/.*|[^/]*)|(.*/)?(license|notice|readme|about)[^/]*");

  private JarReader() {}

  public static Code read(ClassPathEntry jar) {
    Code.Contents found =
        new Code.Contents(
            jar.versioned.isEmpty()
                ? jar.classes()
                : new HashSet<>(Lists.concat(jar.classes(), jar.versioned.keySet())));
    Archive archive = jar.archive;
    for (String name : jar.files) {
      if (ClassNames.isModuleDescriptor(name)) {
        found.addDescriptor(new ModuleDescriptor(archive.read(name)));
      } else if (ServiceFiles.isAnnouncement(name)) {
        found.services.addAnnouncement(name, archive.text(name));
      } else if (!found.hasResources) {
        found.hasResources = !name.endsWith(".class") && !PAPERWORK.matcher(name).matches();
      }
    }
    if (found.javaModules.isEmpty()) {
      String named = archive.attribute("Automatic-Module-Name");
      found.javaModules.add(Code.javaModule(named.isEmpty() ? automaticName(archive.file) : named));
    }
    found.bytes = archive.file.toFile().length();
    found.parser = name -> found.classes.contains(name) ? usesOf(name, jar) : null;
    found.isAnnotation =
        name ->
            Optional.ofNullable(jar.classFile(name))
                .filter(file -> file.is(Opcodes.ACC_ANNOTATION))
                .isPresent();
    // Of the hundreds of jars on a reactor's class paths, many are never read again.
    archive.close();
    return new Code(found);
  }

  /** A class that is damaged counts as using whatever it names. */
  private static ClassUses usesOf(String className, ClassPathEntry jar) {
    ClassUses parsed = jar.usesOf(className);
    if (parsed != null) {
      return parsed;
    }
    return ClassUses.ofNames(
        jar.has(className) ? TextNames.inClassFile(jar.read(className)) : emptySet());
  }

  /** The module that the JDK makes of a jar which names none. */
  private static String automaticName(Path jar) {
    return String.valueOf(jar.getFileName())
        .replaceFirst("(-\\d+(\\..*)?)?\\.jar$", "")
        .replaceAll("[^A-Za-z0-9]+", ".")
        .replaceAll("^\\.|\\.$", "");
  }
}
