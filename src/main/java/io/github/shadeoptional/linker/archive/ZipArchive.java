package io.github.shadeoptional.linker.archive;

import static java.lang.String.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A jar, which is open only from its first use until it is closed. */
final class ZipArchive extends Archive {
  private final boolean isTemporary;
  private @Nullable ZipFile open;

  ZipArchive(Path file, boolean isTemporary) {
    super(file);
    this.isTemporary = isTemporary;
  }

  private synchronized ZipFile zip() {
    if (open != null) {
      return open;
    }
    try {
      ZipFile zip = new ZipFile(file.toFile());
      if (zip.size() > MOST_ENTRIES) {
        zip.close();
        throw new IOException(
            format("it has more than the %s entries that are read", MOST_ENTRIES));
      }
      open = zip;
      return zip;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  @Override
  public List<String> entries() {
    List<String> names = new ArrayList<>();
    try {
      for (Enumeration<? extends ZipEntry> all = zip().entries(); all.hasMoreElements(); ) {
        ZipEntry entry = all.nextElement();
        if (!entry.isDirectory()) {
          names.add(entry.getName());
        }
      }
    } catch (IllegalArgumentException malformedName) {
      throw unreadable(malformedName);
    }
    return names;
  }

  @Override
  public boolean has(String entry) {
    ZipEntry found = zip().getEntry(entry);
    return found != null && !found.isDirectory();
  }

  @Override
  public InputStream stream(String entry) throws IOException {
    return zip().getInputStream(zip().getEntry(entry));
  }

  @Override
  public long size(String entry) {
    return zip().getEntry(entry).getSize();
  }

  @Override
  public long packedSize(String entry) {
    return zip().getEntry(entry).getCompressedSize();
  }

  @Override
  public long checksum(String entry) {
    return zip().getEntry(entry).getCrc();
  }

  @Override
  public synchronized void close() {
    try {
      if (open != null) {
        open.close();
        open = null;
      }
      if (isTemporary) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
  }
}
