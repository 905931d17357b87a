package io.github.shadeoptional.usage;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Arrays.asList;
import static java.util.Collections.emptySet;
import static java.util.Collections.singleton;
import static java.util.Comparator.comparing;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lists;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Reads a module's own code: sources and resources, and classes where they are built. */
public final class Folders {
  private static final int PROBE = 4096;
  private static final List<String> SCRIPTS = asList("scala", "kt", "kts", "groovy");

  /**
   * By extension, what code needs that is compiled or generated from a file. No import shows it.
   */
  private static final Map<String, String> RUNTIMES = new HashMap<>();

  static {
    RUNTIMES.put("kt", "kotlin/*");
    RUNTIMES.put("kts", "kotlin/*");
    RUNTIMES.put("scala", "scala/*");
    RUNTIMES.put("groovy", "groovy/lang/*");
    RUNTIMES.put("clj", "clojure/lang/*");
    RUNTIMES.put("proto", "com/google/protobuf/*");
    RUNTIMES.put("avsc", "org/apache/avro/*");
    RUNTIMES.put("avdl", "org/apache/avro/*");
    RUNTIMES.put("avpr", "org/apache/avro/*");
    RUNTIMES.put("thrift", "org/apache/thrift/*");
    RUNTIMES.put("g4", "org/antlr/v4/runtime/*");
  }

  private final Code.Contents found = new Code.Contents();
  private final Map<String, ClassUses> uses = new ConcurrentHashMap<>();

  private Folders() {}

  public static Code read(Collection<Path> roots) {
    Folders code = new Folders();
    filesIn(roots).entrySet().parallelStream()
        .forEach(each -> code.add(each.getKey(), each.getValue()));
    code.found.uses = () -> code.uses;
    return new Code(code.found);
  }

  /** Each with its path in the first folder that has it. */
  private static Map<Path, String> filesIn(Collection<Path> roots) {
    Map<Path, String> files = new HashMap<>();
    Lists.filter(roots, Files::isDirectory).forEach(root -> forEachFile(root, files::putIfAbsent));
    return files;
  }

  /** Each file comes with its path in the folder. */
  static void forEachFile(Path root, BiConsumer<Path, String> action) {
    try {
      Files.walkFileTree(
          root,
          EnumSet.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (attributes.isRegularFile()) {
                action.accept(
                    file, root.relativize(file).toString().replace(File.separatorChar, '/'));
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure)
                throws IOException {
              // What lies behind a link that loops has been read already.
              return failure instanceof FileSystemLoopException
                  ? FileVisitResult.CONTINUE
                  : super.visitFileFailed(file, failure);
            }
          });
    } catch (IOException e) {
      throw new FileAccessException("Cannot read the folder " + root + ": " + e, e);
    }
  }

  private void add(Path file, String path) {
    String extension = path.substring(path.lastIndexOf('.') + 1);
    try {
      if (extension.equals("java")) {
        addSource(SourceFile.ofJava(text(file)), path, extension);
      } else if (SCRIPTS.contains(extension)) {
        addSource(SourceFile.ofScript(text(file)), path, extension);
      } else if (Archive.isClass(path)) {
        addClass(Archive.className(path), Files.readAllBytes(file));
      } else {
        addResource(file, path, extension);
      }
    } catch (IOException e) {
      throw new FileAccessException("Cannot read " + file + ": " + e, e);
    }
  }

  private void addSource(SourceFile source, String path, String extension) {
    found.classes.addAll(source.defined);
    found.annotationsInSources.addAll(source.annotations);
    // One class stands for the file, and the others lead to it.
    String name = '/' + path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
    String first =
        source.defined.stream()
            .min(comparing((String each) -> !each.endsWith(name)).thenComparing(each -> each))
            .orElse(path);
    source.defined.forEach(each -> refer(each, singleton(first)));
    refer(first, source.referred);
    refer(first, source.spelt);
    refer(first, runtimeOf(extension));
  }

  private void addClass(String name, byte[] classFile) {
    found.classes.add(name);
    JarReader.usesIn(classFile).ifPresent(its -> uses.merge(name, its, ClassUses::and));
    refer(name, TextNames.inClassFile(classFile));
  }

  private void addResource(Path file, String path, String extension) throws IOException {
    found.hasResources = true;
    refer(path, runtimeOf(extension));
    Optional<Charset> charset = charsetOf(file);
    if (charset.isPresent()) {
      try (Reader text = new InputStreamReader(Files.newInputStream(file), charset.get())) {
        refer(path, TextNames.in(text));
      }
    }
    if (ServiceFiles.isAnnouncement(path)) {
      found.services.addAnnouncement(path, text(file));
    }
  }

  private static Set<String> runtimeOf(String extension) {
    return RUNTIMES.containsKey(extension) ? singleton(RUNTIMES.get(extension)) : emptySet();
  }

  private void refer(String referrer, Set<String> referred) {
    uses.merge(referrer, ClassUses.ofNames(referred), ClassUses::and);
  }

  /**
   * Empty for a binary file. Class names are ASCII in practice, so every encoding but UTF-16 gives
   * the same.
   */
  private static Optional<Charset> charsetOf(Path file) throws IOException {
    byte[] head = new byte[PROBE];
    try (InputStream in = Files.newInputStream(file)) {
      int length = in.read(head);
      if (length > 1 && (head[0] & 0xFE) == 0xFE && (head[1] & 0xFE) == 0xFE) {
        return Optional.of(UTF_16);
      }
      return IntStream.range(0, length).anyMatch(i -> head[i] == 0)
          ? Optional.empty()
          : Optional.of(UTF_8);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), charsetOf(file).orElse(UTF_8))
        .replace("\uFEFF", "");
  }
}
