package io.github.shadeoptional.project.bundler.bnd;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.bundler.config.BoundExecution;
import io.github.shadeoptional.project.bundler.config.Configuration;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Looks up an instruction of maven-bundle-plugin in all the places that it may come from. */
final class BndInstructions {
  private final BoundExecution execution;
  private final Configuration instructions;

  /** What the included files set, where that overrides the POM and where it does not. */
  private final Map<String, Configuration.Item> overriding = new HashMap<>();

  private final Map<String, Configuration.Item> yielding = new HashMap<>();
  private final Set<Path> included = new HashSet<>();
  private final BiConsumer<Location, String> doubts;

  BndInstructions(BoundExecution execution, BiConsumer<Location, String> doubts) {
    this.execution = execution;
    this.doubts = doubts;
    this.instructions = execution.configuration.child("instructions");
    Configuration include = instructions.child("_include");
    include(include.textOr(""), execution.file("."), include.location(), true);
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
    Configuration.Item inPom =
        new Configuration.Item(
            value.replaceAll("[ \\t]*[\\r\\n][ \\t]*", ""), configured.location());
    Configuration.Item inFile =
        overriding.getOrDefault(name, value.isEmpty() ? yielding.get(name) : null);
    return inFile == null
        ? inPom
        : new Configuration.Item(evaluate(inFile.text, inFile.location), inFile.location);
  }

  private String evaluate(String text, Location at) {
    return Objects.toString(instructions.reader.evaluate(text, at), text);
  }

  private void include(String list, Path folder, Location where, boolean mayOverride) {
    for (String entry : list.trim().split("\\s*,\\s*", -1)) {
      // "-" allows the file to be missing, and "~" keeps it from overriding.
      String name = entry.replaceFirst("^[-~\\s]+", "");
      boolean overrides = mayOverride && !entry.matches("-?~.*");
      if (name.matches("(?!file:)\\w{2,}:.*")) {
        doubts.accept(where, "includes " + name + ", which is not read");
      } else {
        read(
            name.startsWith("file:")
                ? fileOf(name)
                : folder.resolve(name.replace('\\', '/')).normalize(),
            overrides);
      }
    }
  }

  /** As any URL is opened: a relative one starts at the working folder. */
  private static Path fileOf(String url) {
    return new File(url.replaceFirst("^file:(//(localhost)?(?=/))?", "").replace("%20", " "))
        .toPath()
        .toAbsolutePath()
        .normalize();
  }

  private void read(Path file, boolean overrides) {
    if (!Files.isRegularFile(file) || !included.add(file)) {
      return;
    }
    Location at = instructions.reader.locations.in(file, 1);
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      properties.load(in);
    } catch (IOException | IllegalArgumentException e) {
      throw new CannotJudgeException("Cannot read " + at.file + ": " + e.getMessage(), e);
    }
    for (String name : properties.stringPropertyNames()) {
      Configuration.Item value = new Configuration.Item(properties.getProperty(name).trim(), at);
      if (overrides) {
        overriding.put(name, value);
      } else {
        yielding.putIfAbsent(name, value);
      }
    }
    include(
        evaluate(properties.getProperty("-include", ""), at),
        requireNonNull(file.getParent()),
        at,
        overrides);
  }
}
