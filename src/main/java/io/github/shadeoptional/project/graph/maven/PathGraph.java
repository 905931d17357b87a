package io.github.shadeoptional.project.graph.maven;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.graph.Library;
import io.github.shadeoptional.project.graph.Step;
import io.github.shadeoptional.project.graph.poms.Descriptor;
import io.github.shadeoptional.project.graph.poms.DescriptorReader;
import io.github.shadeoptional.project.graph.poms.PathContext;
import io.github.shadeoptional.project.graph.poms.ServedPoms;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import io.github.shadeoptional.project.reactor.maven.Conversions;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.Dependency;

/**
 * One module's graph before conflict resolution, built as far as it is walked. The graph inside
 * Maven's collector will not do: where it cuts cycles and skips duplicates depends on the order of
 * declarations.
 */
final class PathGraph {
  private final MavenReactor reactor;
  private final DescriptorReader descriptors;
  private final UnaryOperator<ReactorModule> state;
  private final PathContext root;
  private final Map<Coordinates, Library> libraries = new HashMap<>();

  PathGraph(
      MavenReactor reactor,
      DescriptorReader descriptors,
      UnaryOperator<ReactorModule> state,
      ReactorModule module) {
    this.reactor = reactor;
    this.descriptors = descriptors;
    this.state = state;
    root = PathContext.of(module, reactor);
  }

  Step firstStep(Declaration declaration) {
    Dependency dependency = reactor.conversions.dependency(declaration);
    return new Step(
        declaration.key(),
        declaration.optional,
        declaration.exclusions,
        new Lazy<>(() -> targets(dependency, root)));
  }

  private List<Library> targets(Dependency dependency, PathContext parent) {
    Artifact artifact = dependency.getArtifact();
    if (!Coordinates.isRange(artifact.getVersion())) {
      return library(dependency, parent);
    }
    List<Library> candidates = new ArrayList<>();
    for (Artifact version : descriptors.versionsInRange(artifact, parent.repositories)) {
      candidates.addAll(library(dependency.setArtifact(version), parent));
    }
    if (candidates.isEmpty()) {
      return singletonList(
          new Library(
              Conversions.coordinates(artifact),
              emptyList(),
              descriptors.whyEmpty(artifact, parent.repositories)));
    }
    // A broken version somewhere in a range matters only if Maven picks it, which the tree shows.
    List<Library> sound = Lists.filter(candidates, each -> each.trouble == null);
    return sound.isEmpty() ? candidates : sound;
  }

  private List<Library> library(Dependency dependency, PathContext parent) {
    Artifact artifact = dependency.getArtifact();
    Coordinates coordinates = Conversions.coordinates(artifact);
    Library known = libraries.get(coordinates);
    if (known != null) {
      return singletonList(known);
    }
    Descriptor descriptor = describe(artifact, coordinates, parent);
    Artifact moved = descriptor.relocatedTo;
    if (moved != null) {
      Dependency relocated =
          dependency.setArtifact(
              new DefaultArtifact(
                  moved.getGroupId(),
                  moved.getArtifactId(),
                  artifact.getClassifier(),
                  artifact.getExtension(),
                  moved.getVersion(),
                  artifact.getProperties(),
                  (File) null));
      boolean renamed = !Conversions.key(relocated.getArtifact()).equals(coordinates.key());
      Dependency managed = renamed ? parent.manage(relocated) : relocated;
      boolean leftThePath =
          !managed.getScope().equals(relocated.getScope())
              && !Scopes.isCompileOrRuntime(Conversions.scope(managed));
      return leftThePath ? emptyList() : targets(managed, parent);
    }
    Library library =
        new Library(coordinates, steps(dependency, descriptor, parent), descriptor.trouble());
    libraries.put(coordinates, library);
    return singletonList(library);
  }

  private Descriptor describe(Artifact artifact, Coordinates coordinates, PathContext parent) {
    Optional<ReactorModule> sibling = reactor.find(coordinates).map(state);
    if (!sibling.isPresent() || ServedPoms.isRelocated(reactor.project(sibling.get()))) {
      return descriptors.read(artifact, parent.repositories);
    }
    List<Dependency> declared =
        Lists.map(sibling.get().passedOn(), reactor.conversions::dependency);
    return new Descriptor(null, declared, reactor.managedDependencies(sibling.get()));
  }

  private List<Step> steps(Dependency owner, Descriptor descriptor, PathContext parent) {
    PathContext context = parent.beneath(owner, descriptor, descriptors).orElse(null);
    if (context == null) {
      return emptyList();
    }
    List<Step> steps = new ArrayList<>();
    for (Dependency declared : descriptor.dependencies) {
      // Maven drops these before management has its say.
      if (declared.isOptional() || !Scopes.isPassedOn(Conversions.scope(declared))) {
        continue;
      }
      Dependency managed = context.manage(declared);
      if (Scopes.isCompileOrRuntime(Conversions.scope(managed))) {
        steps.add(
            new Step(
                Conversions.key(managed.getArtifact()),
                managed.isOptional(),
                Conversions.exclusions(managed.getExclusions()),
                new Lazy<>(() -> targets(managed, context))));
      }
    }
    return steps;
  }
}
