package io.github.shadeoptional.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.shadeoptional.linker.archive.Archive;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Small programs, compiled in this JVM. The first part of a class's package names its library. */
public final class Compiled {
  private static final Pattern HEAD =
      Pattern.compile("package ([\\w.]+);.*?(?:class|interface) (\\w+)", Pattern.DOTALL);

  /** By library, its entries. */
  public final Map<String, Map<String, byte[]>> jars = new TreeMap<>();

  public Compiled(Path scratch, String... sources) throws IOException {
    Path out = Files.createTempDirectory(scratch, "classes");
    List<JavaFileObject> files = Stream.of(sources).map(Compiled::source).toList();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    null,
                    null,
                    null,
                    List.of(
                        "-proc:none",
                        "-nowarn",
                        "-Xlint:-options",
                        "-cp",
                        out.toString(),
                        "-d",
                        out.toString(),
                        "-source",
                        "8",
                        "-target",
                        "8"),
                    null,
                    files)
                .call())
        .isTrue();
    try (Archive classes = Archive.open(out)) {
      classes.entries().forEach(entry -> put(entry.split("/")[0], entry, classes.read(entry)));
    }
  }

  private static JavaFileObject source(String text) {
    Matcher head = HEAD.matcher(text);
    assertThat(head.find()).isTrue();
    return new SimpleJavaFileObject(
        URI.create("string:///" + head.group(1).replace('.', '/') + '/' + head.group(2) + ".java"),
        JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean lenient) {
        return text;
      }
    };
  }

  public Compiled put(String library, String entry, byte[] content) {
    jars.computeIfAbsent(library, unused -> new TreeMap<>()).put(entry, content);
    return this;
  }

  public Compiled put(String library, String entry, String text) {
    return put(library, entry, text.getBytes(UTF_8));
  }

  public Path write(String library, Path folder) throws IOException {
    return zip(jars.get(library), folder.resolve(library + ".jar"));
  }

  public static Path zip(Map<String, byte[]> entries, Path file) throws IOException {
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new ZipEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return file;
  }
}
