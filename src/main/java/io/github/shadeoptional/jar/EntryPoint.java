package io.github.shadeoptional.jar;

import static java.lang.String.format;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.jar.needs.Provenance;
import io.github.shadeoptional.linker.archive.ClassNames;
import java.util.List;

/** A class, or with {@code .*} the classes of a package, that a jar's users start from. */
public final class EntryPoint {
  final String text;
  final Location location;

  private final String path;

  public EntryPoint(String text, Location location) {
    if (!text.matches("\\p{javaJavaIdentifierPart}+(\\.\\p{javaJavaIdentifierPart}+)*(\\.\\*)?")) {
      throw new UserMistakeException(
          format(
              "%s  entryPoints: '%s' is neither a class, such as com.acme.Api, nor a package, such as com.acme.*.",
              location, text));
    }
    this.text = text;
    this.location = location;
    path = text.replace('.', '/');
  }

  /** It may be written with the name in the jar, or with that before the relocation. */
  List<String> classesIn(OpenJar jar) {
    return Lists.filter(
        jar.content.classes(),
        name -> {
          Provenance.Origin origin = jar.origins.of(name);
          return matches(name) || (origin != null && matches(origin.name));
        });
  }

  private boolean matches(String className) {
    if (path.endsWith("*")) {
      return path.equals(ClassNames.packageOf(className) + '*');
    }
    return className.equals(path) || className.replace('$', '/').equals(path);
  }

  /** What ignoreEntries has to match to accept its absence. */
  String entry() {
    return path + ".class";
  }
}
