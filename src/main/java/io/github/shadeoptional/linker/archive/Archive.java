package io.github.shadeoptional.linker.archive;

import static java.lang.String.format;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lazy;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** A jar, a folder or a jar inside a jar. An entry's name is text, and never becomes a path. */
public abstract class Archive implements AutoCloseable {
  public static final int MOST_ENTRIES = 1_000_000;

  /** The most that is held in memory of one entry. Streams have no limit. */
  public static final int LARGEST_ENTRY = 64 << 20;

  public final Path file;

  private final Supplier<Attributes> manifest = new Lazy<>(this::readManifest);

  Archive(Path file) {
    this.file = file;
  }

  public static Archive open(Path file) {
    return Files.isDirectory(file) ? new FolderArchive(file) : new ZipArchive(file, false);
  }

  /** Opens a jar among the entries. It lies in a temporary file until it is closed. */
  public Archive nested(String entry) {
    try (InputStream in = stream(entry)) {
      Path copy = Files.createTempFile("shade-optional", ".jar");
      copy.toFile().deleteOnExit();
      Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
      return new ZipArchive(copy, true);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** The names of its files, in its own order. */
  public abstract List<String> entries();

  public abstract boolean has(String entry);

  public abstract InputStream stream(String entry) throws IOException;

  public abstract long size(String entry);

  /** What the entry adds to the jar's size. */
  public abstract long packedSize(String entry);

  /** Equal for entries with equal content. A jar knows it without reading the entry. */
  public abstract long checksum(String entry);

  /** Gives the file handle back. The archive is opened again if it is read afterwards. */
  @Override
  public abstract void close();

  public byte[] read(String entry) {
    long size = size(entry);
    if (size > LARGEST_ENTRY || size < 0) {
      throw unreadable(
          new IOException(
              format(
                  "its entry %s is larger than the %s MB that are read",
                  entry, LARGEST_ENTRY >> 20)));
    }
    try (DataInputStream in = new DataInputStream(stream(entry))) {
      byte[] bytes = new byte[(int) size];
      in.readFully(bytes);
      return bytes;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  public String text(String entry) {
    return new String(read(entry), UTF_8);
  }

  /** An attribute of the manifest's main section; empty if it is not there. */
  public String attribute(String name) {
    return Objects.toString(manifest.get().getValue(name), "").trim();
  }

  /** Why the JVM cannot parse the manifest. Such a manifest counts as having no attributes. */
  public Optional<String> flawOfManifest() {
    try {
      parseManifest();
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private Attributes readManifest() {
    try {
      return parseManifest();
    } catch (IOException flawed) {
      return new Attributes();
    }
  }

  private Attributes parseManifest() throws IOException {
    if (!has(JarFile.MANIFEST_NAME)) {
      return new Attributes();
    }
    return new Manifest(new ByteArrayInputStream(read(JarFile.MANIFEST_NAME))).getMainAttributes();
  }

  public FileAccessException unreadable(Exception cause) {
    return new FileAccessException(
        format("The jar %s cannot be read: %s.", file, cause.getMessage()), cause);
  }
}
