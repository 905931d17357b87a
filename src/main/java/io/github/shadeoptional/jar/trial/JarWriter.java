package io.github.shadeoptional.jar.trial;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.IOUtils;

/**
 * Writes a jar that lasts for one trial, so it is not compressed. It has its folders, for which
 * scanners look.
 */
final class JarWriter implements Closeable {
  private final ZipOutputStream zip;
  private final Set<String> written = new HashSet<>();

  JarWriter(Path file) throws IOException {
    Files.createDirectories(requireNonNull(file.getParent()));
    zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    zip.setLevel(Deflater.NO_COMPRESSION);
  }

  /** Of two entries with one name, the first stays. */
  void add(String entry, InputStream content) throws IOException {
    for (int slash = entry.indexOf('/'); slash >= 0; slash = entry.indexOf('/', slash + 1)) {
      if (written.add(entry.substring(0, slash + 1))) {
        zip.putNextEntry(new ZipEntry(entry.substring(0, slash + 1)));
      }
    }
    if (written.add(entry)) {
      zip.putNextEntry(new ZipEntry(entry));
      IOUtils.copy(content, zip);
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
