package io.github.shadeoptional.usage;

import static java.lang.String.format;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.FileAccessException;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** An open jar or class folder. An entry's name is text, and never becomes a path. */
public final class Archive implements AutoCloseable {
  static final int MOST_ENTRIES = 1_000_000;
  public static final int LARGEST_ENTRY = 64 << 20;
  private static final Pattern RELEASE = Pattern.compile("^META-INF/versions/\\d+/");

  public final Path file;
  private final @Nullable ZipFile zip;
  private final Map<String, Path> inFolder = new LinkedHashMap<>();

  private Archive(Path file, @Nullable ZipFile zip) {
    this.file = file;
    this.zip = zip;
  }

  public static Archive open(Path file) {
    if (Files.isDirectory(file)) {
      Archive folder = new Archive(file, null);
      Folders.forEachFile(file, any -> true, (path, name) -> folder.inFolder.put(name, path));
      return folder;
    }
    try {
      ZipFile zip = new ZipFile(file.toFile());
      if (zip.size() > MOST_ENTRIES) {
        zip.close();
        throw new IOException(
            format("it has more than the %s entries that are read", MOST_ENTRIES));
      }
      return new Archive(file, zip);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  public static FileAccessException unreadable(Path file, Exception cause) {
    return new FileAccessException(
        format("The jar %s cannot be read: %s.", file, cause.getMessage()), cause);
  }

  /** The names of its files, in its own order. */
  public List<String> entries() {
    try {
      return zip == null
          ? new ArrayList<>(inFolder.keySet())
          : zip.stream()
              .filter(entry -> !entry.isDirectory())
              .map(ZipEntry::getName)
              .collect(toList());
    } catch (IllegalArgumentException malformedName) {
      throw unreadable(file, malformedName);
    }
  }

  public boolean has(String entry) {
    return zip == null ? inFolder.containsKey(entry) : zip.getEntry(entry) != null;
  }

  /** What the entry adds to the jar's size. */
  public long packedSize(String entry) {
    return zip == null ? 0 : zip.getEntry(entry).getCompressedSize();
  }

  public byte[] read(String entry) {
    try (DataInputStream in =
        new DataInputStream(
            zip == null
                ? Files.newInputStream(requireNonNull(inFolder.get(entry)))
                : zip.getInputStream(zip.getEntry(entry)))) {
      long size =
          zip == null
              ? Files.size(requireNonNull(inFolder.get(entry)))
              : zip.getEntry(entry).getSize();
      if (size > LARGEST_ENTRY || size < 0) {
        throw new IOException(
            format(
                "its entry %s is larger than the %s MB that are read", entry, LARGEST_ENTRY >> 20));
      }
      byte[] bytes = new byte[(int) size];
      in.readFully(bytes);
      return bytes;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  public String text(String entry) {
    return new String(read(entry), UTF_8);
  }

  /** An attribute of the manifest's main section; empty if it is not there. */
  public String attribute(String name) {
    try {
      return !has(JarFile.MANIFEST_NAME)
          ? ""
          : Objects.toString(
                  new Manifest(new ByteArrayInputStream(read(JarFile.MANIFEST_NAME)))
                      .getMainAttributes()
                      .getValue(name),
                  "")
              .trim();
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Descriptors are none, and neither is what no JVM finds under META-INF. */
  public static boolean isClass(String entry) {
    return entry.endsWith(".class")
        && !entry.endsWith("-info.class")
        && !className(entry).startsWith("META-INF/");
  }

  public static boolean isVersioned(String entry) {
    return entry.startsWith("META-INF") && RELEASE.matcher(entry).find();
  }

  /** The name under which the JVM looks for this entry. */
  public static String className(String entry) {
    String plain = isVersioned(entry) ? RELEASE.matcher(entry).replaceFirst("") : entry;
    return plain.substring(0, plain.length() - ".class".length());
  }

  public static boolean isModuleDescriptor(String entry) {
    return entry.endsWith("module-info.class") && className(entry).equals("module-info");
  }

  @Override
  public void close() {
    try {
      if (zip != null) {
        zip.close();
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }
}
