package io.github.shadeoptional.project.graph.poms;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import java.util.List;
import java.util.Optional;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.DependencyManagement;
import org.eclipse.aether.collection.DependencyManager;
import org.eclipse.aether.collection.DependencySelector;
import org.eclipse.aether.graph.Dependency;

/** What holds for the dependencies of one POM on a path, by Maven's own manager and selector. */
public final class PathContext {
  public final Repositories repositories;
  private final RepositorySystemSession session;
  private final DependencyManager manager;
  final DependencySelector selector;

  private PathContext(
      CollectionContext context,
      DependencyManager manager,
      DependencySelector selector,
      Repositories repositories) {
    this.session = context.getSession();
    this.manager = manager.deriveChildManager(context);
    this.selector = selector.deriveChildSelector(context);
    this.repositories = repositories;
  }

  public static PathContext of(ReactorModule module, MavenReactor reactor) {
    RepositorySystemSession session = reactor.session.getRepositorySession();
    return new PathContext(
        CollectionContext.of(
            session,
            reactor.conversions.artifact(module.coordinates),
            null,
            reactor.managedDependencies(module)),
        session.getDependencyManager(),
        session.getDependencySelector(),
        new Repositories(reactor.project(module).getRemoteProjectRepositories()));
  }

  /** Empty where Maven does not look beneath the dependency, as with a war. */
  public Optional<PathContext> beneath(
      Dependency owner, Descriptor descriptor, DescriptorReader descriptors) {
    return descriptor.dependencies.isEmpty()
            || !session.getDependencyTraverser().traverseDependency(owner)
        ? Optional.empty()
        : Optional.of(
            new PathContext(
                CollectionContext.of(session, owner.getArtifact(), owner, descriptor.managed),
                manager,
                selector,
                descriptors.beneath(owner.getArtifact(), repositories)));
  }

  public Dependency manage(Dependency declared) {
    DependencyManagement management = manager.manageDependency(declared);
    if (management == null) {
      return declared;
    }
    Dependency managed = declared;
    if (management.getVersion() != null) {
      managed = managed.setArtifact(managed.getArtifact().setVersion(management.getVersion()));
    }
    if (management.getScope() != null) {
      managed = managed.setScope(management.getScope());
    }
    if (management.getOptional() != null) {
      managed = managed.setOptional(management.getOptional());
    }
    return management.getExclusions() == null
        ? managed
        : managed.setExclusions(management.getExclusions());
  }

  /**
   * Whether a dependency's own management counts beneath it. By default it does from Maven 4 on.
   */
  public static boolean inheritsManagement(RepositorySystemSession session) {
    Artifact probe = new org.eclipse.aether.artifact.DefaultArtifact("shade-optional:probe:1");
    Dependency declared = new Dependency(probe, Scopes.COMPILE);
    List<Dependency> raising = singletonList(declared.setArtifact(probe.setVersion("2")));
    DependencyManager manager =
        session
            .getDependencyManager()
            .deriveChildManager(CollectionContext.of(session, probe, null, emptyList()));
    for (int depth = 1; depth <= 3; depth++) {
      manager = manager.deriveChildManager(CollectionContext.of(session, probe, declared, raising));
    }
    return manager.manageDependency(declared) != null;
  }
}
