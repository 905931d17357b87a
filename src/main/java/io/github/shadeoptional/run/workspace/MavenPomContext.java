package io.github.shadeoptional.run.workspace;

import static java.util.Arrays.asList;
import static java.util.Collections.disjoint;
import static java.util.Collections.emptyList;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.project.bundler.BundlingConditions;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.bundler.config.ConfigurationReader;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.BuildTool;
import io.github.shadeoptional.project.prediction.PomContext;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.PomProfile;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import io.github.shadeoptional.project.reactor.WrittenDependency;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import io.github.shadeoptional.project.reactor.maven.WrittenPoms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.SelectorUtils;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Reads what bears on an edit from a module's POMs and its other plugins. */
public final class MavenPomContext implements PomContext {
  private static final String PLUGINS = "org.apache.maven.plugins:";
  private static final List<String> REPACKAGERS =
      asList("org.springframework.boot:spring-boot-maven-plugin", PLUGINS + "maven-war-plugin");

  /**
   * The goals that ship or run a class path: of the assembly, dependency, exec and packaging
   * plugins.
   */
  private static final List<String> CLASS_PATH_GOALS =
      Words.in(
          "single copy-dependencies unpack-dependencies build-classpath java exec assemble generate-daemons build dockerBuild buildTar jlink jpackage");

  private final MavenProject project;
  private final MavenReactor reactor;
  private final ConfigurationReader reader;
  private final Supplier<WrittenPoms> poms;
  private final Supplier<Predicate<ArtifactKey>> providedByHost;
  private final Supplier<BundlingConditions> conditions;
  private final Supplier<List<ReactorModule>> underOtherProfiles =
      new Lazy<>(this::readOtherProfiles);
  private final Supplier<List<BuildTool>> buildTools = new Lazy<>(this::findBuildTools);
  private final Map<Location, Optional<WrittenDependency>> written = new ConcurrentHashMap<>();

  public MavenPomContext(
      MavenProject project,
      MavenReactor reactor,
      Function<MavenProject, ConfigurationReader> readers,
      Supplier<Predicate<ArtifactKey>> providedByHost) {
    this.providedByHost = providedByHost;
    this.project = project;
    this.reactor = reactor;
    reader = readers.apply(project);
    poms =
        new Lazy<>(
            () -> new WrittenPoms(reactor.others.withOriginalModels(project), reactor.locations()));
    conditions = new Lazy<>(() -> new BundlingConditions(project, reactor, readers));
  }

  @Override
  public Optional<WrittenDependency> written(Location entry) {
    return written.computeIfAbsent(entry, poms.get()::entryAt);
  }

  @Override
  public @Nullable String evaluate(String text) {
    return reader.evaluate(text, reactor.locations().pom(project));
  }

  @Override
  public boolean defines(String property) {
    return property.matches("(project|pom|env)\\..*")
        || project.getProperties().containsKey(property);
  }

  @Override
  public Optional<String> defaultOf(String property) {
    return poms.get().defaultOf(property);
  }

  @Override
  public Optional<PomProfile> profileSetting(String property) {
    return poms.get().profileSetting(property);
  }

  @Override
  public List<PomProfile> profiles() {
    return Lists.map(poms.get().ownProfiles(), profile -> poms.get().describe(profile, project));
  }

  @Override
  public List<ReactorModule> underOtherProfiles() {
    return underOtherProfiles.get();
  }

  private List<ReactorModule> readOtherProfiles() {
    List<ReactorModule> variants = new ArrayList<>();
    for (Profile profile : poms.get().ownProfiles()) {
      boolean namesSibling =
          profile.getDependencies().stream()
              .anyMatch(
                  each ->
                      !reactor
                          .named(
                              String.valueOf(evaluate(each.getGroupId())),
                              String.valueOf(evaluate(each.getArtifactId())))
                          .isEmpty());
      if (namesSibling && !WrittenPoms.isActive(profile, project)) {
        reactor.variant(project, profile.getId()).ifPresent(variants::add);
      }
    }
    return variants;
  }

  @Override
  public Optional<PomProfile> bundlesOnlyUnder(Resolved dependency) {
    return conditions.get().profileBundling(dependency);
  }

  @Override
  public boolean packsOnlyNonOptional() {
    return project.getArtifact().getArtifactHandler().isIncludesDependencies()
        || REPACKAGERS.stream()
            .anyMatch(plugin -> !executions(plugin, "repackage", "war").isEmpty());
  }

  @Override
  public boolean usesItsClassPath() {
    for (Plugin plugin : project.getBuildPlugins()) {
      for (PluginExecution execution : plugin.getExecutions()) {
        if (!"none".equals(execution.getPhase())
            && !disjoint(execution.getGoals(), CLASS_PATH_GOALS)) {
          return true;
        }
      }
    }
    return packsOnlyNonOptional()
        || project.getBuildPlugins().stream()
            .flatMap(WrittenPoms::configurations)
            .anyMatch(each -> each.getChild("dependenciesToScan") != null);
  }

  @Override
  public Optional<String> readerOfWholeClassPath() {
    return Lists.first(
            project.getBuildPlugins(),
            plugin ->
                plugin.getArtifactId().equals("quarkus-maven-plugin")
                    || WrittenPoms.configurations(plugin)
                        .map(each -> each.getChild("includeDependencySources"))
                        .anyMatch(each -> each != null && Boolean.parseBoolean(each.getValue())))
        .map(Plugin::getArtifactId);
  }

  @Override
  public List<BuildTool> buildTools() {
    return buildTools.get();
  }

  private List<BuildTool> findBuildTools() {
    List<BuildTool> tools = new ArrayList<>();
    for (Plugin plugin : project.getBuildPlugins()) {
      List<MavenProject> named =
          new ArrayList<>(
              modulesNamed(plugin.getGroupId(), plugin.getArtifactId(), plugin.getVersion()));
      plugin
          .getDependencies()
          .forEach(
              each ->
                  named.addAll(
                      modulesNamed(each.getGroupId(), each.getArtifactId(), each.getVersion())));
      processorPathsOf(plugin)
          .forEach(
              path ->
                  named.addAll(
                      modulesNamed(
                          text(path, "groupId"), text(path, "artifactId"), text(path, "version"))));
      named.forEach(
          tool ->
              tools.add(
                  new BuildTool(
                      reactor.module(tool), reactor.module(project), plugin.getArtifactId())));
    }
    return tools;
  }

  /** A version that is left to dependencyManagement, or is a range, may be the module's. */
  private List<MavenProject> modulesNamed(
      String groupId, String artifactId, @Nullable String version) {
    return Lists.filter(
        reactor.named(groupId, artifactId),
        each ->
            version == null
                || version.isEmpty()
                || Coordinates.isRange(version)
                || version.equals(each.getVersion()));
  }

  private static String text(Xpp3Dom parent, String name) {
    Xpp3Dom child = parent.getChild(name);
    return child == null ? "" : Objects.toString(child.getValue(), "").trim();
  }

  @Override
  public boolean failsOnUnused(Declaration declaration) {
    return executions(PLUGINS + "maven-dependency-plugin", "analyze", "analyze-only").stream()
        .anyMatch(analysis -> failsOn(declaration, analysis));
  }

  private static boolean failsOn(Declaration declaration, Configuration analysis) {
    boolean scopeIsIgnored =
        (!declaration.scope.equals(Scopes.COMPILE)
                && analysis.child("ignoreNonCompile", "ignoreNonCompile").flag(false))
            || (declaration.scope.equals(Scopes.RUNTIME)
                && analysis.child("ignoreUnusedRuntime", "ignoreUnusedRuntime").flag(false));
    ArtifactKey key = declaration.key();
    List<String> parts =
        asList(key.groupId, key.artifactId, key.type, declaration.coordinates.version());
    boolean isIgnored =
        Stream.of("ignoredDependencies", "ignoredUnusedDeclaredDependencies", "usedDependencies")
            .flatMap(list -> analysis.child(list).texts().stream())
            .map(pattern -> pattern.split(":", -1))
            .anyMatch(
                pattern ->
                    pattern.length <= parts.size()
                        && IntStream.range(0, pattern.length)
                            .allMatch(
                                i ->
                                    pattern[i].isEmpty()
                                        || SelectorUtils.match(pattern[i], parts.get(i))));
    return analysis.child("failOnWarning", "failOnWarning").flag(false)
        && !analysis.child("skip", "mdep.analyze.skip").flag(false)
        && !scopeIsIgnored
        && !isIgnored;
  }

  @Override
  public boolean isProvidedByHost(Resolved dependency) {
    return dependency.isOrComesWith(providedByHost.get());
  }

  @Override
  public boolean isDeployed() {
    return new Publishing(project, reader).publishesReleases();
  }

  private List<Configuration> executions(String key, String... goals) {
    Plugin plugin = project.getPlugin(key);
    return plugin == null
        ? emptyList()
        : plugin.getExecutions().stream()
            .filter(
                each ->
                    !disjoint(each.getGoals(), asList(goals)) && !"none".equals(each.getPhase()))
            .map(each -> reader.of(plugin, each))
            .collect(toList());
  }

  @Override
  public List<String> processorPaths() {
    return project.getBuildPlugins().stream()
        .flatMap(MavenPomContext::processorPathsOf)
        .map(path -> text(path, "artifactId"))
        .collect(toList());
  }

  private static Stream<Xpp3Dom> processorPathsOf(Plugin plugin) {
    return WrittenPoms.configurations(plugin)
        .flatMap(each -> Stream.of(each.getChildren("annotationProcessorPaths")))
        .flatMap(list -> Stream.of(list.getChildren()));
  }
}
