package io.github.shadeoptional.usage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Arrays.asList;
import static java.util.Collections.emptyMap;
import static java.util.Collections.singleton;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.BadInputException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a module's own code: sources and resources, and classes where they are built. */
public final class Folders {
  private static final long LARGEST_CONFIGURATION = 256 * 1024;
  private static final List<String> SCRIPTS = asList("scala", "kt", "kts", "groovy");
  private static final List<String> CONFIGURATION =
      asList("xml", "properties", "yaml", "yml", "conf", "json", "factories", "imports");

  /** What code that is generated from such a file will need; a fresh checkout does not show it. */
  private static final Map<String, String> GENERATED = new HashMap<>();

  static {
    GENERATED.put("proto", "com/google/protobuf/*");
    GENERATED.put("avsc", "org/apache/avro/*");
    GENERATED.put("avdl", "org/apache/avro/*");
    GENERATED.put("avpr", "org/apache/avro/*");
    GENERATED.put("thrift", "org/apache/thrift/*");
    GENERATED.put("g4", "org/antlr/v4/runtime/*");
  }

  /** A logger is named after a class that need not be there. */
  private static final Pattern LOGGER_NAME =
      Pattern.compile("(?im)<logger\\s+name=\"[^\"]*\"|^(log4j\\.)?logger\\..*");

  private final Set<String> classes = ConcurrentHashMap.newKeySet();
  private final Map<String, List<String>> references = new ConcurrentHashMap<>();
  private final Set<String> annotations = ConcurrentHashMap.newKeySet();
  private volatile boolean hasResources;

  private Folders() {}

  public static Code read(Collection<Path> roots) {
    Folders code = new Folders();
    Set<Path> seen = new HashSet<>();
    for (Path root : roots) {
      if (Files.isDirectory(root)) {
        try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
          files.filter(Files::isRegularFile).filter(seen::add).collect(toList()).parallelStream()
              .forEach(
                  file -> {
                    try {
                      code.add(
                          file, root.relativize(file).toString().replace(File.separatorChar, '/'));
                    } catch (IOException e) {
                      throw new UncheckedIOException(e);
                    }
                  });
        } catch (IOException | UncheckedIOException e) {
          throw new BadInputException("Cannot read the code in " + root + ": " + e, e);
        }
      }
    }
    return new Code(
        code.classes,
        () -> code.references,
        new Code.Traits(0, code.hasResources, emptyMap(), () -> false),
        code.annotations);
  }

  private void add(Path file, String path) throws IOException {
    String extension = path.substring(path.lastIndexOf('.') + 1);
    if (extension.equals("java") || SCRIPTS.contains(extension)) {
      SourceFile source =
          extension.equals("java")
              ? SourceFile.ofJava(text(file))
              : SourceFile.ofScript(text(file));
      classes.addAll(source.defined);
      annotations.addAll(source.annotations);
      refer(source.defined.isEmpty() ? singleton(path) : source.defined, source.referred);
    } else if (Jar.isClass(path)) {
      classes.add(Jar.className(path));
      refer(singleton(Jar.className(path)), Bytecode.neededToCompile(Files.readAllBytes(file)));
    } else {
      hasResources = true;
      String generated = GENERATED.get(extension);
      if (generated != null) {
        refer(singleton(path), singleton(generated));
      } else if ((CONFIGURATION.contains(extension) || path.contains("META-INF/services/"))
          && Files.size(file) <= LARGEST_CONFIGURATION) {
        refer(singleton(path), SourceFile.namedIn(LOGGER_NAME.matcher(text(file)).replaceAll("")));
      }
    }
  }

  private void refer(Set<String> referrers, Set<String> referred) {
    List<String> shared = new ArrayList<>(referred);
    for (String referrer : referrers) {
      references.merge(
          referrer,
          shared,
          (some, more) -> Stream.concat(some.stream(), more.stream()).distinct().collect(toList()));
    }
  }

  /** Package names are ASCII in practice, so every encoding but UTF-16 gives the same. */
  private static String text(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
    return new String(bytes, wide ? java.nio.charset.StandardCharsets.UTF_16 : UTF_8)
        .replace("\uFEFF", "");
  }
}
