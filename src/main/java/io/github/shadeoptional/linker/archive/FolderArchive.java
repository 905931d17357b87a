package io.github.shadeoptional.linker.archive;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/** A folder of classes and resources. */
final class FolderArchive extends Archive {
  private final Map<String, Path> files = new TreeMap<>();

  FolderArchive(Path folder) {
    super(folder);
    FileTree.forEachFile(folder, any -> true, (path, name) -> files.put(name, path));
  }

  @Override
  public List<String> entries() {
    return new ArrayList<>(files.keySet());
  }

  @Override
  public boolean has(String entry) {
    return files.containsKey(entry);
  }

  @Override
  public InputStream stream(String entry) throws IOException {
    return Files.newInputStream(requireNonNull(files.get(entry)));
  }

  @Override
  public long size(String entry) {
    try {
      return Files.size(requireNonNull(files.get(entry)));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  @Override
  public long packedSize(String entry) {
    return size(entry);
  }

  @Override
  public long checksum(String entry) {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[8192];
    try (InputStream in = stream(entry)) {
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        checksum.update(buffer, 0, length);
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
    return checksum.getValue();
  }

  @Override
  public void close() {}
}
