package io.github.shadeoptional.testing;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.bundler.config.ClassFilters;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.bundler.jar.ArtifactPattern;
import io.github.shadeoptional.project.bundler.jar.Bundling;
import io.github.shadeoptional.project.bundler.jar.EntryPattern;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.ExecutionId;
import io.github.shadeoptional.project.bundler.jar.Fetched;
import io.github.shadeoptional.project.bundler.jar.Filter;
import io.github.shadeoptional.project.bundler.jar.Output;
import io.github.shadeoptional.project.bundler.jar.Reduction;
import io.github.shadeoptional.project.bundler.jar.Rewrite;
import io.github.shadeoptional.project.bundler.jar.Selection;
import io.github.shadeoptional.project.bundler.jar.ShadeOptions;
import io.github.shadeoptional.project.bundler.jar.Transformer;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.PomProfile;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import io.github.shadeoptional.project.reactor.Spelling;
import io.github.shadeoptional.project.reactor.WrittenDependency;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A module under construction for a {@link PlainProject}, in the words of {@link Pom}. */
public final class PlainModule {
  public final PlainPomContext context = new PlainPomContext();
  final String name;
  final List<String> declared = new ArrayList<>();
  final List<String> used = new ArrayList<>();
  final List<String> usedByTests = new ArrayList<>();
  final List<String> tools = new ArrayList<>();
  PlainModule parent;
  private final List<String> bundled = new ArrayList<>();
  private final List<Rewrite.Relocation> relocations = new ArrayList<>();

  private final List<Filter> filters = new ArrayList<>();
  private final Set<String> options = new HashSet<>();

  PlainModule(String name) {
    this.name = name;
  }

  public PlainModule needs(String... shorthand) {
    declared.addAll(List.of(shorthand));
    return this;
  }

  public PlainModule parent(PlainModule other) {
    parent = other;
    return this;
  }

  public PlainModule uses(String... names) {
    used.addAll(List.of(names));
    return this;
  }

  public PlainModule testsUse(String... names) {
    usedByTests.addAll(List.of(names));
    return this;
  }

  /** Has its build run a module as an annotation processor. */
  public PlainModule runs(String module) {
    tools.add(module);
    return this;
  }

  public PlainModule bundles(String... names) {
    bundled.addAll(List.of(names));
    return this;
  }

  public PlainModule relocates(String... names) {
    return bundles(names).renames(names);
  }

  /** Relocates these libraries' packages, whether it bundles them or not. */
  public PlainModule renames(String... names) {
    for (String library : names) {
      relocations.add(
          new Rewrite.Relocation(
              library,
              "shaded." + library,
              line(97),
              path -> path.startsWith(library + "/"),
              each -> "shaded/" + each));
    }
    return this;
  }

  public PlainModule filtersOut(String className) {
    return filters("*:*", List.of(), List.of(className + ".class"));
  }

  public PlainModule filters(String artifact, List<String> includes, List<String> excludes) {
    Predicate<ArtifactKey> appliesTo =
        key -> artifact.equals("*:*") || artifact.equals("g:" + key.artifactId);
    Function<List<String>, List<EntryPattern>> patterns =
        texts ->
            ClassFilters.patterns(Lists.map(texts, text -> new Configuration.Item(text, line(96))));

    filters.add(
        new Filter(
            artifact, line(95), appliesTo, patterns.apply(includes), patterns.apply(excludes)));
    return this;
  }

  public PlainModule minimizes() {
    return with("minimize");
  }

  /** Any of attached, promote, keepProvided, unreduced, and services. */
  public PlainModule with(String... shadeOptions) {
    options.addAll(List.of(shadeOptions));
    return this;
  }

  /** Gives its nth declaration this text for a version, in a profile or none. */
  public PlainModule written(int nth, String version, PomProfile profile) {
    Spelling text =
        Spelling.of("g", Dep.parse(declared.get(nth - 1)).name(), version, "", "", Map.of());
    context.written.put(line(nth), new WrittenDependency(text, line(nth), profile, List.of()));
    return this;
  }

  public PomProfile profile(PomProfile.Activation activation) {
    return PomProfile.of("p", line(50), activation);
  }

  private Location line(int line) {
    return new Location(name + "/pom.xml", null, line, 1);
  }

  private List<Declaration> declarations(Declaration.Origin origin) {
    return IntStream.range(0, declared.size())
        .mapToObj(i -> PlainWorld.declaration(declared.get(i), origin, line(i + 1)))
        .toList();
  }

  ReactorModule module() {
    List<Declaration> inherited =
        parent == null ? List.of() : parent.declarations(Declaration.Origin.INHERITED);
    List<Declaration> all = new ArrayList<>(declarations(Declaration.Origin.OWN));
    inherited.stream()
        .filter(each -> all.stream().noneMatch(own -> own.key().equals(each.key())))
        .forEach(all::add);
    return new ReactorModule(
        Coordinates.of(ArtifactKey.jar("g", name), "1"),
        line(1),
        all,
        () -> inherited,
        key -> Optional.empty());
  }

  Bundling jars() {
    Selection selection =
        new Selection(
            each ->
                Scopes.isCompileOrRuntime(each.scope) && bundled.contains(each.key().artifactId),
            List.of());
    Execution shade =
        new Execution(
            new ExecutionId("maven-shade-plugin", "default", line(98), 0),
            options.contains("attached") ? Output.sideJar("shaded", true) : Output.mainJar(true),
            selection,
            options.contains("unreduced")
                ? null
                : Reduction.of(
                    selection.takes, options.contains("promote"), options.contains("keepProvided")),
            new Rewrite(relocations, allFilters(), options.contains("minimize"), shadeOptions()));
    return new Bundling(
        bundled.isEmpty() && relocations.isEmpty() ? List.of() : List.of(shade),
        List.of(),
        List.of(),
        new Fetched(),
        true);
  }

  private List<Filter> allFilters() {
    List<Filter> all = new ArrayList<>(filters);
    for (String option : Lists.filter(options, each -> each.startsWith("drops "))) {
      String regex = option.substring("drops ".length());
      all.add(
          new Filter(
              "*:*",
              line(95),
              key -> true,
              List.of(),
              List.of(new EntryPattern(regex, line(96), path -> path.matches(regex)))));
    }
    return all;
  }

  private ShadeOptions shadeOptions() {
    List<Transformer> transformers = new ArrayList<>();
    if (options.contains("main")) {
      transformers.add(new Transformer("shade.ManifestResourceTransformer", "", line(94), true));
    }
    if (options.contains("notices")) {
      transformers.add(
          new Transformer("shade.ApacheNoticeResourceTransformer", "", line(94), false));
    }
    if (options.contains("services")) {
      transformers.add(new Transformer("shade.ServicesResourceTransformer", "", line(94), false));
    }
    return new ShadeOptions(
        transformers,
        Lists.map(
            Lists.concat(List.of(name), bundled),
            each ->
                new ArtifactPattern("g:" + each, line(93), it -> it.key().artifactId.equals(each))),
        List.of(),
        options.contains("minimize") ? line(92) : null,
        version -> true);
  }
}
