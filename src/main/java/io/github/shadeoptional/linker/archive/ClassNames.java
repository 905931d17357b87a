package io.github.shadeoptional.linker.archive;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parts of a name as bytecode has it, such as {@code a/b/C$D}. */
public final class ClassNames {

  private static final Pattern RELEASE = Pattern.compile("^META-INF/versions/(\\d{1,9})/");

  private ClassNames() {}

  /** With its final slash. */
  public static String packageOf(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  public static String simpleName(String name) {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  public static String outermost(String name) {
    return name.indexOf('$') < 0 ? name : name.substring(0, name.indexOf('$'));
  }

  /** Descriptors are no classes, and neither is what no JVM finds under META-INF. */
  public static boolean isClass(String entry) {
    return entry.endsWith(".class")
        && !entry.endsWith("-info.class")
        && !ofEntry(entry).startsWith("META-INF/");
  }

  public static boolean isModuleDescriptor(String entry) {
    return entry.endsWith("module-info.class") && ofEntry(entry).equals("module-info");
  }

  /** The Java release from which a versioned entry is used, and 0 for any other entry. */
  public static int releaseOf(String entry) {
    if (!entry.startsWith("META-INF")) {
      return 0;
    }
    Matcher release = RELEASE.matcher(entry);
    return release.find() ? Integer.parseInt(release.group(1)) : 0;
  }

  public static boolean isVersioned(String entry) {
    return releaseOf(entry) > 0;
  }

  /** The name under which the JVM looks for this entry. */
  public static String ofEntry(String entry) {
    String plain = isVersioned(entry) ? RELEASE.matcher(entry).replaceFirst("") : entry;
    return plain.substring(0, plain.length() - ".class".length());
  }

  public static boolean inOnePackage(String one, String other) {
    int end = one.lastIndexOf('/');
    return end == other.lastIndexOf('/') && one.regionMatches(0, other, 0, Math.max(end, 0));
  }
}
