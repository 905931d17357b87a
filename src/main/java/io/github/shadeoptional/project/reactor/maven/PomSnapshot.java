package io.github.shadeoptional.project.reactor.maven;

import io.github.shadeoptional.common.FileAccessException;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.util.Arrays;
import org.apache.maven.model.building.FileModelSource;
import org.apache.maven.model.building.ModelSource2;
import org.jspecify.annotations.Nullable;

/**
 * A POM as it was at one moment. Maven 4 caches a file by its path, and takes it for a module in
 * its folder; this is cached by its content, and read as a POM from a repository is.
 */
public final class PomSnapshot implements ModelSource2 {
  final File file;
  private final byte[] content;

  public PomSnapshot(File file) {
    this.file = file.getAbsoluteFile();
    try {
      content = Files.readAllBytes(file.toPath());
    } catch (IOException e) {
      throw FileAccessException.unreadable(file, e);
    }
  }

  @Override
  public InputStream getInputStream() {
    return new ByteArrayInputStream(content);
  }

  @Override
  public String getLocation() {
    return file.getPath();
  }

  @Override
  public URI getLocationURI() {
    return file.toURI();
  }

  @Override
  public @Nullable ModelSource2 getRelatedSource(String relativePath) {
    return new FileModelSource(file).getRelatedSource(relativePath);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PomSnapshot
        && file.equals(((PomSnapshot) other).file)
        && Arrays.equals(content, ((PomSnapshot) other).content);
  }

  @Override
  public int hashCode() {
    return file.hashCode();
  }
}
