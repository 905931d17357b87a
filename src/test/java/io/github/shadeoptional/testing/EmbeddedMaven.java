package io.github.shadeoptional.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Runs Maven 3 several times in one JVM, as a daemon or an IDE does, and relays what each run
 * prints.
 */
public final class EmbeddedMaven {
  private EmbeddedMaven() {}

  /** Each argument is one run's command line, with its words on separate lines. */
  public static void main(String[] runs) throws ReflectiveOperationException {
    Class<?> cli = Class.forName("org.apache.maven.cli.MavenCli");
    for (String run : runs) {
      ByteArrayOutputStream output = new ByteArrayOutputStream();
      PrintStream stream = new PrintStream(output, true, UTF_8);
      Object exit =
          cli.getMethod(
                  "doMain", String[].class, String.class, PrintStream.class, PrintStream.class)
              .invoke(
                  cli.getConstructor().newInstance(),
                  run.split("\n"),
                  Path.of("").toAbsolutePath().toString(),
                  stream,
                  stream);
      long left =
          Stream.of(new File(System.getProperty("java.io.tmpdir")).list())
              .filter(name -> name.startsWith("shade-optional"))
              .count();
      System.out.println(
          output.toString(UTF_8) + "exit " + exit + ", temporary files " + left + "\n====");
    }
  }
}
