package io.github.shadeoptional.project.bundler.assembly;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.bundler.config.BoundExecution;
import io.github.shadeoptional.project.bundler.config.Configuration;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Finds the descriptors of one assembly execution, and their components. */
final class AssemblyDescriptors {
  private static final List<String> BUILT_IN_WITHOUT_DEPENDENCIES = asList("bin", "src", "project");

  private final BoundExecution execution;
  private final Configuration config;
  private final BiConsumer<Location, String> doubts;
  private final boolean mayBeMissing;

  AssemblyDescriptors(BoundExecution execution, BiConsumer<Location, String> doubts) {
    this.execution = execution;
    this.config = execution.configuration;
    this.doubts = doubts;
    this.mayBeMissing = flag(execution, "ignoreMissingDescriptor", false);
  }

  static boolean flag(BoundExecution execution, String name, boolean fallback) {
    return execution
        .configuration
        .child(name, (execution.isAtLeast("2.2") ? "assembly." : "") + name)
        .flag(fallback);
  }

  /** In the order in which the plugin builds them. */
  List<Configuration> all() {
    List<Configuration> assemblies = new ArrayList<>();
    for (Configuration.Item descriptor : named("descriptor", "descriptors")) {
      Optional<Path> file = find(descriptor.text, execution.file("."));
      if (file.isPresent()) {
        assemblies.add(DescriptorFile.read(file.get(), "assembly", config.reader));
      } else if (!mayBeMissing
          && (execution.isAtLeast("3.0.0") || !mayComeFromPlugin(descriptor))) {
        throw missing(descriptor, "assembly descriptor");
      }
    }
    for (Configuration.Item reference : named("descriptorId", "descriptorRefs")) {
      if (reference.text.equals("jar-with-dependencies")) {
        assemblies.add(jarWithDependencies(reference.location));
      } else if (!BUILT_IN_WITHOUT_DEPENDENCIES.contains(reference.text)
          && !mayComeFromPlugin(reference)
          && !mayBeMissing) {
        throw missing(reference, "descriptorRef");
      }
    }
    if (config.child("descriptorSourceDirectory").isSet()) {
      xmlFiles(execution.file(config.child("descriptorSourceDirectory").textOr("")))
          .forEach(file -> assemblies.add(DescriptorFile.read(file, "assembly", config.reader)));
    }
    if (execution.isAtLeast("3.7.0")) {
      assemblies.addAll(config.child("inlineDescriptors").children());
    }
    return assemblies;
  }

  private List<Configuration.Item> named(String oldSingle, String list) {
    List<Configuration.Item> items = new ArrayList<>(config.child(list).items());
    String single =
        execution.isAtLeast("3.0.0") ? "" : config.child(oldSingle, oldSingle).textOr("");
    if (!single.isEmpty()) {
      items.add(0, new Configuration.Item(single, config.child(oldSingle).location()));
    }
    return items;
  }

  /** The plugin appends even an absolute name to each folder, and then takes it as it is. */
  private static Optional<Path> find(String name, Path... folders) {
    return Stream.concat(
            Stream.of(folders).map(folder -> new File(folder.toFile(), name)),
            Stream.of(new File(name)))
        .filter(File::isFile)
        .findFirst()
        .map(file -> file.toPath().toAbsolutePath().normalize());
  }

  List<Configuration> withComponents(Configuration assembly) {
    List<Configuration> parts = new ArrayList<>(singletonList(assembly));
    Path descriptor = assembly.location().source;
    boolean inline =
        config.child("inlineDescriptors").children().stream()
            .anyMatch(each -> each.location().equals(assembly.location()));
    // The plugin does not read the components of an inline descriptor.
    for (Configuration.Item component :
        inline
            ? Collections.<Configuration.Item>emptyList()
            : assembly.child("componentDescriptors").items()) {
      Optional<Path> file =
          find(component.text, requireNonNull(descriptor).resolveSibling("."), execution.file("."));
      if (file.isPresent()) {
        parts.add(DescriptorFile.read(file.get(), "component", config.reader));
      } else if (!mayComeFromPlugin(component)) {
        throw missing(component, "component descriptor");
      }
    }
    return parts;
  }

  private boolean mayComeFromPlugin(Configuration.Item descriptor) {
    if (execution.plugin.getDependencies().isEmpty()) {
      return false;
    }
    doubts.accept(
        descriptor.location,
        "takes the descriptor '"
            + descriptor.text
            + "' from a plugin dependency, which is not read");
    return true;
  }

  private static CannotJudgeException missing(Configuration.Item descriptor, String kind) {
    return new CannotJudgeException(
        descriptor.location + "  the " + kind + " '" + descriptor.text + "' does not exist.");
  }

  private Configuration jarWithDependencies(Location named) {
    Xpp3Dom set = element("dependencySet", text("unpack", "true"));
    return new Configuration(
        config.reader,
        element(
            "assembly",
            text("id", "jar-with-dependencies"),
            text("formats", "jar"),
            text("includeBaseDirectory", "false"),
            element("dependencySets", set)),
        named);
  }

  private static Xpp3Dom element(String name, Xpp3Dom... children) {
    Xpp3Dom element = new Xpp3Dom(name);
    asList(children).forEach(element::addChild);
    return element;
  }

  private static Xpp3Dom text(String name, String value) {
    Xpp3Dom element = new Xpp3Dom(name);
    element.setValue(value);
    return element;
  }

  private static List<Path> xmlFiles(Path directory) {
    if (!Files.isDirectory(directory)) {
      return emptyList();
    }
    try (Stream<Path> files = Files.walk(directory)) {
      return files.filter(file -> file.toString().endsWith(".xml")).sorted().collect(toList());
    } catch (IOException e) {
      throw new CannotJudgeException("Cannot list " + directory + ": " + e, e);
    }
  }
}
