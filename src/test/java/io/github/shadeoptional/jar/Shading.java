package io.github.shadeoptional.jar;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.jar.trial.TestBench;
import io.github.shadeoptional.leak.rule.Rule;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.project.bundler.config.ClassFilters;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.bundler.jar.Bundling;
import io.github.shadeoptional.project.bundler.jar.EntryPattern;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.BuiltFiles;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.testing.Compiled;
import io.github.shadeoptional.testing.PlainModule;
import io.github.shadeoptional.testing.PlainProject;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.maven.plugins.shade.DefaultShader;
import org.apache.maven.plugins.shade.ShadeRequest;
import org.apache.maven.plugins.shade.filter.Filter;
import org.apache.maven.plugins.shade.filter.SimpleFilter;
import org.apache.maven.plugins.shade.relocation.Relocator;
import org.apache.maven.plugins.shade.relocation.SimpleRelocator;
import org.apache.maven.plugins.shade.resource.AppendingTransformer;
import org.apache.maven.plugins.shade.resource.ManifestResourceTransformer;
import org.apache.maven.plugins.shade.resource.ResourceTransformer;
import org.apache.maven.plugins.shade.resource.ServicesResourceTransformer;
import org.codehaus.plexus.util.ReflectionUtils;

/** The module client, bundled in this JVM by shade's own code, and then inspected. */
final class Shading implements BuiltFiles {
  final PlainProject project;
  final PlainModule client;
  final Map<String, Path> libraries = new HashMap<>();
  final Path jar;
  final List<String> allowed = new ArrayList<>();
  final JarSettings.Builder settings = JarSettings.of(this::wouldLeak);
  final List<String> ignored = new ArrayList<>();
  final List<BuiltJar> furtherJars = new ArrayList<>();
  private final List<String> bundled = new ArrayList<>(List.of("client"));
  private final Compiled code;
  private final Map<String, byte[]> untouched = new HashMap<>();
  private final List<Relocator> relocators = new ArrayList<>();
  private final List<Filter> filters = new ArrayList<>();
  private final List<ResourceTransformer> transformers = new ArrayList<>();

  Shading(Path scratch, Compiled code, String... graph) throws IOException {
    this.code = code;
    Path folder = Files.createTempDirectory(scratch, "build");
    for (String name : code.jars.keySet()) {
      libraries.put(name, code.write(name, folder));
    }
    jar = folder.resolve("shaded.jar");
    project = new PlainProject(graph);
    client = project.module("client");
    client.context.isDeployed = false;
  }

  static List<EntryPattern> patterns(String... texts) {
    return ClassFilters.patterns(
        Lists.map(
            List.of(texts),
            text -> new Configuration.Item(text, new Location("client/pom.xml", null, 80, 1))));
  }

  Shading needs(String... shorthand) {
    client.needs(shorthand);
    return this;
  }

  Shading bundles(String... names) {
    client.bundles(names);
    return secretlyBundles(names);
  }

  /** As a bundler does that the check does not know. */
  Shading secretlyBundles(String... names) {
    bundled.addAll(List.of(names));
    return this;
  }

  Shading relocates(String library, String... excludes) {
    client.renames(library);
    return secretlyRelocates(library, excludes);
  }

  Shading secretlyRelocates(String library, String... excludes) {
    relocators.add(
        new SimpleRelocator(library + ".", "shaded." + library + ".", null, List.of(excludes)));
    return this;
  }

  Shading filtersOut(String entry) {
    client.filters("*:*", List.of(), List.of(entry));
    return secretlyDrops(entry);
  }

  Shading minimizesAway(String entry) {
    client.minimizes();
    return secretlyDrops(entry);
  }

  /** Relocates the library's classes, and not this class's references to them. */
  Shading withUntouched(String library, String entry) {
    untouched.put(entry, code.jars.get(library).get(entry));
    return this;
  }

  /** As a plugin does that runs after shade. */
  Shading adds(String entry, byte[] content) {
    untouched.put(entry, content);
    return this;
  }

  Shading secretlyDrops(String entry) {
    filters.add(
        new SimpleFilter(
            Lists.mapToSet(libraries.values(), Path::toFile), Set.of(), Set.of(entry)));
    return this;
  }

  Shading mergesServices() {
    client.with("services");
    transformers.add(new ServicesResourceTransformer());
    return this;
  }

  /** Names and values in turn. */
  Shading manifest(String... attributes) {
    Map<String, Object> entries = new HashMap<>(Map.of("Manifest-Version", "1.0"));
    for (int i = 0; i < attributes.length; i += 2) {
      entries.put(attributes[i], attributes[i + 1]);
    }
    ManifestResourceTransformer manifest = new ManifestResourceTransformer();
    manifest.setManifestEntries(entries);
    transformers.add(manifest);
    return this;
  }

  Shading appends(String file) {
    AppendingTransformer appending = new AppendingTransformer();
    try {
      ReflectionUtils.setVariableValueInObject(appending, "resource", file);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    transformers.add(appending);
    return this;
  }

  private boolean wouldLeak(BuiltJar built, Resolved library) {
    return built.isMain && Rule.leaks(project.build("client"), library, Settings.DEFAULTS);
  }

  InspectedJar inspect() throws Exception {
    ShadeRequest request = new ShadeRequest();
    request.setJars(new LinkedHashSet<>(Lists.map(bundled, name -> libraries.get(name).toFile())));
    request.setUberJar(jar.toFile());
    request.setFilters(filters);
    request.setRelocators(relocators);
    request.setResourceTransformers(transformers);
    new DefaultShader().shade(request);
    try (FileSystem entries = FileSystems.newFileSystem(jar)) {
      for (Map.Entry<String, byte[]> entry : untouched.entrySet()) {
        Path path = entries.getPath("/", entry.getKey());
        Files.createDirectories(path.getParent());
        Files.write(path, entry.getValue());
      }
    }
    return inspectAsItIs().get(0);
  }

  List<InspectedJar> inspectAsItIs() {
    JarSettings rules =
        settings
            .allowedPackages(allowed)
            .ignoredEntries(patterns(ignored.toArray(String[]::new)))
            .build();
    return jarsOf(project.build("client").module).stream()
        .flatMap(
            each ->
                JarInspector.inspect(each, project.build("client"), project.builds(), this, rules)
                    .stream())
        .toList();
  }

  @Override
  public List<BuiltJar> jarsOf(ReactorModule module) {
    Bundling bundling = project.build("client").jars;
    if (bundling.intoSideJars().isEmpty()) {
      return Lists.concat(List.of(BuiltJar.main(jar, bundling.intoMainJar())), furtherJars);
    }
    return List.of(
        BuiltJar.side(jar, "shaded", bundling.intoSideJars()),
        BuiltJar.main(libraries.get("client"), List.of()));
  }

  @Override
  public Optional<Path> classFolder(ReactorModule module, boolean ofTests) {
    return Optional.ofNullable(libraries.get(ofTests ? "tests" : "client"));
  }

  @Override
  public boolean hasSource(ReactorModule module, String className) {
    return className.startsWith("client/");
  }

  @Override
  public Optional<Path> jarOf(Coordinates dependency, ReactorModule user) {
    return Optional.ofNullable(libraries.get(dependency.key().artifactId));
  }

  @Override
  public String nameOf(Path file) {
    return file.getFileName().toString();
  }

  @Override
  public Function<Coordinates, Optional<Coordinates>> asInBuild(ReactorModule module) {
    return Optional::of;
  }

  /** Others may depend on the jar. */
  Shading published() {
    client.context.isDeployed = true;
    return this;
  }

  TriedJar tryTests(TestBench bench) throws Exception {
    List<Finding> read = inspect().findings();
    return JarInspector.tryTests(
        jarsOf(project.build("client").module).get(0),
        project.build("client"),
        project.builds(),
        this,
        settings.ignoredEntries(patterns(ignored.toArray(String[]::new))).build(),
        bench,
        () -> read);
  }

  boolean isWorthTrying() {
    return JarInspector.isWorthTrying(
        jarsOf(project.build("client").module).get(0),
        project.build("client"),
        project.builds(),
        this);
  }
}
