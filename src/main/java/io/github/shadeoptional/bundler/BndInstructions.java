package io.github.shadeoptional.bundler;

import static java.util.stream.Collectors.joining;

import io.github.shadeoptional.model.BadInputException;
import io.github.shadeoptional.model.Location;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;

/** Looks up an instruction of maven-bundle-plugin in all the places that it may come from. */
final class BndInstructions {
  private final BoundExecution execution;
  private final Configuration instructions;

  BndInstructions(BoundExecution execution) {
    this.execution = execution;
    this.instructions = execution.configuration.child("instructions");
  }

  Configuration.Item get(String name) {
    Properties properties = execution.project.getProperties();
    Configuration configured = instructions.child(name);
    String value =
        configured.exists() ? configured.textOr("") : instructions.reader.property(name).textOr("");
    value =
        Stream.of(
                properties.getProperty("BNDPrependExtension-" + name),
                value,
                properties.getProperty("BNDExtension-" + name))
            .filter(part -> part != null && !part.isEmpty())
            .collect(joining(","));
    Configuration.Item found =
        new Configuration.Item(
            value.replaceAll("[ \\t]*[\\r\\n][ \\t]*", ""), configured.location());
    for (String include : instructions.child("_include").textOr("").split("\\s*,\\s*", -1)) {
      // "-" allows the file to be missing, and "~" keeps it from overriding.
      Path file = execution.file(include.replaceFirst("^[-~\\s]+", ""));
      String included = Files.isRegularFile(file) ? load(file).getProperty(name) : null;
      if (included != null && (found.text.isEmpty() || !include.matches("-?~.*"))) {
        Location at = instructions.reader.locations.in(file, 1);
        found =
            new Configuration.Item(
                Objects.toString(instructions.reader.evaluate(included.trim(), at), included), at);
      }
    }
    return found;
  }

  private static Properties load(Path file) {
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      properties.load(in);
      return properties;
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }
}
