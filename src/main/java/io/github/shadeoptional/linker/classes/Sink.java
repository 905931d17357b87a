package io.github.shadeoptional.linker.classes;

import org.jspecify.annotations.Nullable;

/** The methods of the JDK that look something up by its name. */
public enum Sink {
  LOADS_CLASS,
  LOADS_SERVICE,
  /** Class.getResource, which takes a name without a leading slash as relative to its class. */
  READS_NEAR_CLASS,
  /** ClassLoader.getResource, which finds the first file of that name. */
  READS_FIRST,
  READS_ALL,
  READS_BUNDLE,
  LOADS_NATIVE_LIBRARY;

  public boolean readsFiles() {
    return this == READS_NEAR_CLASS
        || this == READS_FIRST
        || this == READS_ALL
        || this == READS_BUNDLE;
  }

  /** Null for any other method. */
  public static @Nullable Sink of(String owner, String name, String descriptor) {
    switch (owner) {
      case "java/lang/Class":
        if (name.equals("forName")) {
          return LOADS_CLASS;
        }
        return name.startsWith("getResource") ? READS_NEAR_CLASS : null;
      case "java/lang/invoke/MethodHandles$Lookup":
        return name.equals("findClass") ? LOADS_CLASS : null;
      case "java/util/ServiceLoader":
        return name.startsWith("load") ? LOADS_SERVICE : null;
      case "java/util/ResourceBundle":
        return name.equals("getBundle") ? READS_BUNDLE : null;
      case "java/lang/System":
      case "java/lang/Runtime":
        return name.startsWith("load") ? LOADS_NATIVE_LIBRARY : null;
      default:
        return owner.endsWith("ClassLoader") && descriptor.startsWith("(Ljava/lang/String;")
            ? ofClassLoader(name)
            : null;
    }
  }

  private static @Nullable Sink ofClassLoader(String name) {
    switch (name) {
      case "loadClass":
        return LOADS_CLASS;
      case "getResource":
      case "getResourceAsStream":
      case "getSystemResource":
      case "getSystemResourceAsStream":
        return READS_FIRST;
      case "getResources":
      case "getSystemResources":
      case "resources":
        return READS_ALL;
      default:
        return null;
    }
  }
}
