package io.github.shadeoptional.linker.archive;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.GoalInterruptedException;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.EnumSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** Lists the files beneath a folder, and follows symbolic links. */
public final class FileTree {
  private FileTree() {}

  /** Each file comes with its path in the folder. */
  public static void forEachFile(
      Path root, Predicate<Path> entered, BiConsumer<Path, String> action) {
    try {
      Files.walkFileTree(
          root,
          EnumSet.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
              GoalInterruptedException.check();
              return entered.test(folder) ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (attributes.isRegularFile()) {
                action.accept(
                    file, root.relativize(file).toString().replace(File.separatorChar, '/'));
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
              // What lies behind a link that loops has been read already.
              if (failure instanceof FileSystemLoopException) {
                return FileVisitResult.CONTINUE;
              }
              throw FileAccessException.unreadable(file, failure);
            }
          });
    } catch (IOException e) {
      throw FileAccessException.unreadable(root, e);
    }
  }
}
