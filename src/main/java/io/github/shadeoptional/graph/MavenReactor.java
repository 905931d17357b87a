package io.github.shadeoptional.graph;

import static java.util.Collections.emptyList;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.library.LibraryModels;
import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.Declaration;
import io.github.shadeoptional.model.Reactor;
import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.model.Resolver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.RepositoryCache;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;

/** The reactor of a Maven session. Modules are read when first asked for, by any thread. */
public final class MavenReactor implements Reactor {
  final MavenSession session;
  final MavenServices services;
  final Conversions conversions;
  final Descriptors descriptors;
  final DescriptorMemo memo;
  final Optional<LibraryModels> libraries;
  final SiblingPoms siblingPoms;
  private final Locations locations;
  private final ModuleReader reader;
  private final Map<String, MavenProject> projects = new LinkedHashMap<>();
  private final Map<String, List<MavenProject>> projectsByName = new HashMap<>();
  private final Map<String, ReactorModule> modules = new ConcurrentHashMap<>();
  private final Map<org.apache.maven.model.Dependency, Dependency> converted =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final Resolver resolver;

  public MavenReactor(MavenSession session, MavenServices services) {
    this.session = session;
    this.services = services;
    conversions = new Conversions(session.getRepositorySession().getArtifactTypeRegistry());
    boolean transitiveManagement = Management.isTransitive(session.getRepositorySession());
    memo = new DescriptorMemo(transitiveManagement);
    libraries =
        transitiveManagement
            ? Optional.empty()
            : LibraryModels.on(services.container, session.getRepositorySession(), this::builds);
    siblingPoms = new SiblingPoms(transitiveManagement);
    locations = new Locations(session);
    reader = new ModuleReader(session, services.projectBuilder, locations, conversions);
    for (MavenProject project : session.getAllProjects()) {
      projects.put(id(project), project);
      projectsByName
          .computeIfAbsent(
              project.getGroupId() + ':' + project.getArtifactId(), unused -> new ArrayList<>())
          .add(project);
    }
    RepositoryCache cache = new DefaultRepositoryCache();
    resolver = new MavenResolver(this, cache);
    descriptors =
        new Descriptors(
            services,
            MavenResolver.sessionOver(this, new SiblingWorkspace(this, module -> module), cache),
            memo);
  }

  public Locations locations() {
    return locations;
  }

  public ReactorModule module(MavenProject project) {
    ReactorModule known = modules.get(id(project));
    if (known == null) {
      // Reading may call back into Maven, so it must not happen under the map's lock.
      ReactorModule read = reader.read(project);
      return modules.computeIfAbsent(id(project), unused -> read);
    }
    return known;
  }

  public MavenProject project(ReactorModule module) {
    return requireNonNull(projects.get(module.id()));
  }

  @Override
  public List<ReactorModule> modules() {
    // Maven 4 lists all projects as it found them, not in build order.
    Map<String, ReactorModule> ordered = new LinkedHashMap<>();
    Set<String> visited = new HashSet<>();
    projects.values().forEach(project -> addAfterSiblings(module(project), visited, ordered));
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
    return Optional.ofNullable(projects.get(artifact.pomId())).map(this::module);
  }

  @Override
  public List<ReactorModule> declaredSiblings(ReactorModule module) {
    List<ReactorModule> siblings = new ArrayList<>();
    for (Declaration declaration : module.declarations) {
      String version = declaration.coordinates.version;
      for (MavenProject project : named(declaration.key().groupId, declaration.key().artifactId)) {
        if (project.getVersion().equals(version) || Descriptors.isRange(version)) {
          siblings.add(module(project));
        }
      }
    }
    return siblings;
  }

  @Override
  public boolean isParent(ReactorModule module) {
    return projects.values().stream()
        .anyMatch(
            project -> project.getParent() != null && id(project.getParent()).equals(module.id()));
  }

  @Override
  public Resolver resolver() {
    return resolver;
  }

  boolean builds(Artifact artifact) {
    return projects.containsKey(Conversions.coordinates(artifact).pomId());
  }

  List<MavenProject> named(String groupId, String artifactId) {
    return projectsByName.getOrDefault(groupId + ':' + artifactId, emptyList());
  }

  List<Dependency> managedDependencies(ReactorModule module) {
    return ModuleReader.managed(project(module)).stream()
        .map(entry -> converted.computeIfAbsent(entry, conversions::dependency))
        .collect(toList());
  }

  private static String id(MavenProject project) {
    return project.getGroupId() + ':' + project.getArtifactId() + ':' + project.getVersion();
  }
}
