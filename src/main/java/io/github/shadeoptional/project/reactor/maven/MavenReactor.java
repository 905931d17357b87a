package io.github.shadeoptional.project.reactor.maven;

import static java.util.Collections.emptyList;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.DebugLog;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.Reactor;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.maven.artifact.versioning.DefaultArtifactVersion;
import org.apache.maven.artifact.versioning.InvalidVersionSpecificationException;
import org.apache.maven.artifact.versioning.VersionRange;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.eclipse.aether.graph.Dependency;

/** The reactor of a Maven session. Modules are read when first asked for, by any thread. */
public final class MavenReactor implements Reactor {
  public final MavenSession session;
  public final Conversions conversions;
  private final Set<String> selected;
  private final LocationReader locations;
  private final ModuleReader reader;
  public final OtherProjects others;
  public final AuthorsDependencies authors;
  public final DebugLog debug;
  private final Map<String, MavenProject> inSession = new LinkedHashMap<>();
  private final Set<String> inactive = new HashSet<>();
  private final Supplier<Map<String, MavenProject>> projects;
  private final Supplier<Map<String, List<MavenProject>>> projectsByName;
  private final Supplier<Map<String, List<ReactorModule>>> dependents =
      new Lazy<>(this::findDependents);
  private final Supplier<Set<String>> parents;
  private final Map<String, ReactorModule> modules = new ConcurrentHashMap<>();
  private final Map<org.apache.maven.model.Dependency, Dependency> converted =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final Map<String, List<Dependency>> managed = new ConcurrentHashMap<>();
  private final Supplier<Path> outermostRoot = new Lazy<>(this::findOutermostRoot);

  /** {@code withInactive} adds the modules that only an inactive profile lists. */
  public MavenReactor(
      MavenSession session, ProjectBuilder builder, boolean withInactive, DebugLog debug) {
    this.session = session;
    this.debug = debug;
    authors = new AuthorsDependencies(session);
    selected = Lists.mapToSet(session.getProjects(), MavenReactor::id);
    conversions = new Conversions(session.getRepositorySession().getArtifactTypeRegistry());

    locations = new LocationReader(session);
    others = new OtherProjects(session, builder, locations, debug);
    reader = new ModuleReader(others, locations, conversions, authors);
    session.getAllProjects().forEach(project -> inSession.put(id(project), project));
    projects = new Lazy<>(() -> findProjects(withInactive));
    projectsByName =
        new Lazy<>(
            () ->
                projects.get().values().stream()
                    .collect(groupingBy(each -> each.getGroupId() + ':' + each.getArtifactId())));
    parents =
        new Lazy<>(
            () ->
                Lists.mapToSet(
                    projects.get().values(),
                    each -> each.getParent() == null ? "" : id(each.getParent())));
  }

  private Map<String, MavenProject> findProjects(boolean withInactive) {
    Map<String, MavenProject> all = new LinkedHashMap<>(inSession);
    Optional<Path> above = others.pomAbove();
    if (above.isPresent()
        && all.values().stream()
            .noneMatch(
                each ->
                    LocationReader.sourcePom(each).equals(above.get())
                        && session.getRequest().isRecursive())) {
      others.reactorOf(above.get()).forEach(project -> all.putIfAbsent(id(project), project));
    }
    Set<Path> known =
        all.values().stream().map(LocationReader::sourcePom).collect(toCollection(HashSet::new));
    for (Deque<MavenProject> open = new ArrayDeque<>(all.values());
        withInactive && !open.isEmpty(); ) {
      for (MavenProject project : others.inactiveModulesOf(open.remove(), known)) {
        if (all.putIfAbsent(id(project), project) == null) {
          inactive.add(id(project));
          open.add(project);
        }
      }
    }
    return all;
  }

  /** Why some modules are missing, if any are. */
  public List<String> unseen() {
    return projects.get().isEmpty() ? emptyList() : others.unseen;
  }

  /** The module with one more profile; empty where Maven could not build it that way either. */
  public Optional<ReactorModule> variant(MavenProject project, String profile) {
    try {
      return Optional.of(
          reader.read(others.variant(project, OtherProjects.switching(profile, true))));
    } catch (CannotJudgeException e) {
      debug.log("The profile " + profile + " of " + project.getArtifactId() + " is left out.", e);
      return Optional.empty();
    }
  }

  @Override
  public boolean isActive(ReactorModule module) {
    return inSession.containsKey(module.id())
        || (projects.get().containsKey(module.id()) && !inactive.contains(module.id()));
  }

  @Override
  public List<ReactorModule> dependents(ReactorModule module) {
    return dependents.get().getOrDefault(module.id(), emptyList());
  }

  private Map<String, List<ReactorModule>> findDependents() {
    Map<String, List<ReactorModule>> found = new HashMap<>();
    for (ReactorModule module : Lists.filter(modules(), this::isActive)) {
      for (String sibling : Lists.mapDistinct(declaredSiblings(module), ReactorModule::id)) {
        found.computeIfAbsent(sibling, unused -> new ArrayList<>()).add(module);
      }
    }
    return found;
  }

  /** The one that Maven was started on, also under {@code -pl}. */
  public Optional<MavenProject> rootProject() {
    return Lists.first(
        inSession.values(),
        each -> locations.root().equals(LocationReader.sourcePom(each).getParent()));
  }

  /** That of the whole reactor, also if Maven was started in the folder of one module. */
  public Path outermostRoot() {
    return outermostRoot.get();
  }

  public LocationReader locations() {
    return locations;
  }

  public ReactorModule module(MavenProject project) {
    return Lazy.in(modules, id(project), () -> reader.read(original(project)));
  }

  /** A forked lifecycle runs on a copy of the project, and siblings see the original. */
  public MavenProject original(MavenProject project) {
    return inSession.getOrDefault(id(project), project);
  }

  public List<org.apache.maven.model.Dependency> dependenciesAsWritten(MavenProject project) {
    return reader.authorsDependencies(project);
  }

  public MavenProject project(ReactorModule module) {
    MavenProject project = inSession.get(module.id());
    return project != null ? project : requireNonNull(projects.get().get(module.id()));
  }

  @Override
  public List<ReactorModule> modules() {
    // Maven 4 lists all projects as it found them, not in build order.
    Map<String, ReactorModule> ordered = new LinkedHashMap<>();
    Set<String> visited = new HashSet<>();
    projects.get().values().forEach(project -> addAfterSiblings(module(project), visited, ordered));
    return new ArrayList<>(ordered.values());
  }

  private void addAfterSiblings(
      ReactorModule module, Set<String> visited, Map<String, ReactorModule> ordered) {
    if (visited.add(module.id())) {
      declaredSiblings(module).forEach(sibling -> addAfterSiblings(sibling, visited, ordered));
      ordered.put(module.id(), module);
    }
  }

  @Override
  public Optional<ReactorModule> find(Coordinates artifact) {
    return Optional.ofNullable(projects.get().get(artifact.pomId())).map(this::module);
  }

  @Override
  public List<ReactorModule> declaredSiblings(ReactorModule module) {
    List<ReactorModule> siblings = new ArrayList<>();
    for (Declaration declaration : module.declarations) {
      String version = declaration.coordinates.version();
      for (MavenProject project : named(declaration.key().groupId, declaration.key().artifactId)) {
        if (project.getVersion().equals(version) || Coordinates.isRange(version)) {
          siblings.add(module(project));
        }
      }
    }
    return siblings;
  }

  @Override
  public boolean isParent(ReactorModule module) {
    return parents.get().contains(module.id());
  }

  @Override
  public Set<String> groups() {
    return Lists.mapToSet(projects.get().values(), MavenProject::getGroupId);
  }

  public boolean isSelected(ReactorModule module) {
    return selected.contains(module.id());
  }

  /** The module with this version, or with one in this range. */
  public Optional<ReactorModule> matching(String groupId, String artifactId, String version) {
    for (MavenProject project : named(groupId, artifactId)) {
      if (project.getVersion().equals(version)
          || (Coordinates.isRange(version) && isIn(version, project.getVersion()))) {
        return Optional.of(module(project));
      }
    }
    return Optional.empty();
  }

  private boolean isIn(String range, String version) {
    try {
      return VersionRange.createFromVersionSpec(range)
          .containsVersion(new DefaultArtifactVersion(version));
    } catch (InvalidVersionSpecificationException e) {
      debug.log("No module is taken to lie in the range " + range + '.', e);
      return false;
    }
  }

  public List<MavenProject> named(String groupId, String artifactId) {
    return projectsByName.get().getOrDefault(groupId + ':' + artifactId, emptyList());
  }

  public List<Dependency> managedDependencies(ReactorModule module) {
    return managed.computeIfAbsent(
        module.id(),
        unused ->
            Lists.map(
                Conversions.managedIn(project(module)),
                entry -> converted.computeIfAbsent(entry, conversions::dependency)));
  }

  private static String id(MavenProject project) {
    return project.getGroupId() + ':' + project.getArtifactId() + ':' + project.getVersion();
  }

  @Override
  public Optional<ReactorModule> asPackaged(ReactorModule module) {
    MavenProject project = project(module);
    File jar = project.getArtifact().getFile();
    return ReducedFile.of(project)
        .filter(pom -> pom.isFile() && jar != null && jar.isFile())
        .map(pom -> reader.asGenerated(module, project, pom));
  }

  private Path findOutermostRoot() {
    return others.pomAbove().map(Path::getParent).orElse(locations().root());
  }
}
