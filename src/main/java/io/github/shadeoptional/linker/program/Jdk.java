package io.github.shadeoptional.linker.program;

import static java.util.Collections.emptyList;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.classes.ClassFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** The classes of the JDK that runs Maven, with those of its tools, such as jdk.compiler. */
final class Jdk implements AutoCloseable {
  final Set<String> unreadable = ConcurrentHashMap.newKeySet();

  /** Null on Java 8, which has no module image. */
  private final @Nullable FileSystem image = moduleImage();

  private final Map<String, List<Path>> modulesByPackage = new ConcurrentHashMap<>();
  private final Map<String, Boolean> present = new ConcurrentHashMap<>();
  private final Map<String, Optional<ClassFile>> parsed = new ConcurrentHashMap<>();
  private final @Nullable URLClassLoader java8 = image == null ? withToolsJar() : null;

  private static @Nullable FileSystem moduleImage() {
    try {
      return FileSystems.getFileSystem(URI.create("jrt:/"));
    } catch (ProviderNotFoundException | FileSystemNotFoundException onJava8) {
      return null;
    }
  }

  private static URLClassLoader withToolsJar() {
    try {
      URL tools = new File(System.getProperty("java.home"), "../lib/tools.jar").toURI().toURL();
      return new URLClassLoader(new URL[] {tools}, ClassLoader.getSystemClassLoader().getParent());
    } catch (MalformedURLException e) {
      throw FileAccessException.unreadable("the JDK's tools.jar", e);
    }
  }

  /** A quick test that spares most classes the search. */
  private static boolean mayHave(String className) {
    switch (className.isEmpty() ? ' ' : className.charAt(0)) {
      case 'j':
      case 's':
      case 'n':
        return true;
      default:
        return className.startsWith("com/sun/")
            || className.startsWith("com/oracle/")
            || className.startsWith("org/w3c/")
            || className.startsWith("org/xml/")
            || className.startsWith("org/ietf/")
            || className.startsWith("org/omg/")
            || className.startsWith("org/jcp/");
    }
  }

  boolean has(String className) {
    if (!mayHave(className)) {
      return false;
    }
    if (java8 == null && modulesWith(className).isEmpty()) {
      return false;
    }
    return Lazy.in(present, className, () -> addressOf(className).isPresent());
  }

  /** Without code, since the JDK's own references are none of our business. */
  @Nullable ClassFile classFile(String className) {
    return Lazy.in(parsed, className, () -> parse(className)).orElse(null);
  }

  private Optional<ClassFile> parse(String className) {
    Optional<ClassFile> file = ClassFile.withoutCode(read(className));
    if (!file.isPresent()) {
      unreadable.add(className);
    }
    return file;
  }

  byte[] read(String className) {
    try (InputStream in = addressOf(className).get().openStream()) {
      return IOUtils.toByteArray(in);
    } catch (IOException e) {
      throw FileAccessException.unreadable("the JDK's class " + className, e);
    }
  }

  private Optional<URL> addressOf(String className) {
    if (java8 != null) {
      return Optional.ofNullable(java8.getResource(className + ".class"));
    }
    try {
      for (Path module : modulesWith(className)) {
        Path file = module.resolve(className + ".class");
        if (Files.exists(file)) {
          return Optional.of(file.toUri().toURL());
        }
      }
      return Optional.empty();
    } catch (MalformedURLException | InvalidPathException noClassName) {
      return Optional.empty();
    }
  }

  private List<Path> modulesWith(String className) {
    return modulesByPackage.computeIfAbsent(ClassNames.packageOf(className), this::listModules);
  }

  private List<Path> listModules(String folder) {
    if (!folder.matches("(\\w+/)+")) {
      return emptyList();
    }
    Path links =
        requireNonNull(image)
            .getPath("/packages", Words.javaName(folder.substring(0, folder.length() - 1)));
    if (!Files.isDirectory(links)) {
      return emptyList();
    }
    try (Stream<Path> modules = Files.list(links)) {
      return modules
          .map(
              link -> links.getFileSystem().getPath("/modules", String.valueOf(link.getFileName())))
          .collect(toList());
    } catch (IOException e) {
      throw FileAccessException.unreadable("the JDK's package " + folder, e);
    }
  }

  @Override
  public void close() {
    try {
      if (java8 != null) {
        java8.close();
      }
    } catch (IOException e) {
      throw FileAccessException.unreadable("the JDK's tools.jar", e);
    }
  }
}
