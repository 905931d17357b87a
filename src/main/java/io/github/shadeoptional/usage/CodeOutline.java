package io.github.shadeoptional.usage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Answers two questions about a module's code, far faster than {@link Folders} reads all of it. */
public final class CodeOutline {
  private static final Pattern SOURCE = Pattern.compile("([^/.]+)\\.(java|scala|kt|groovy)$");
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)");

  /** Each file with its path in its folder. */
  private final Map<Path, String> classFiles = new LinkedHashMap<>();

  private final Map<Path, String> sources = new LinkedHashMap<>();
  private final Supplier<Set<String>> classNames = new Lazy<>(this::findClassNames);

  public CodeOutline(Collection<Path> roots) {
    Folders.filesIn(roots)
        .forEach(
            (file, path) -> {
              if (JarReader.isClass(path)) {
                classFiles.put(file, path);
              } else if (SOURCE.matcher(path).find()) {
                sources.put(file, path);
              }
            });
  }

  /** Until it is compiled, each source file stands for the class of its name. */
  public Set<String> classNames() {
    return classNames.get();
  }

  private Set<String> findClassNames() {
    Set<String> names = Lists.mapToSet(classFiles.values(), JarReader::className);
    if (names.isEmpty()) {
      sources.forEach((file, path) -> names.add(nameOf(path, text(file))));
    }
    return names;
  }

  private static String nameOf(String path, String text) {
    Matcher declared = PACKAGE.matcher(text);
    String file = path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
    return declared.find() ? declared.group(1).replace('.', '/') + '/' + file : file;
  }

  /** See {@link CodeIndex#links}. Sources count only until they are compiled. */
  public Map<String, Collection<String>> links() {
    Map<String, Collection<String>> links = new HashMap<>();
    classFiles.forEach(
        (file, path) -> links.put(JarReader.className(path), Bytecode.links(bytes(file))));
    if (links.isEmpty()) {
      sources.forEach(
          (file, path) -> {
            String text = text(file);

            links.put(
                nameOf(path, text),
                (path.endsWith(".java") ? SourceFile.ofJava(text) : SourceFile.ofScript(text))
                    .referred);
          });
    }
    return links;
  }

  private static String text(Path file) {
    return new String(bytes(file), ISO_8859_1);
  }

  private static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new FileAccessException("Cannot read " + file + ": " + e, e);
    }
  }
}
