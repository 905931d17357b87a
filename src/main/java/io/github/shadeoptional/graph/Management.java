package io.github.shadeoptional.graph;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.model.Scopes;
import java.util.List;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.DependencyManager;
import org.eclipse.aether.graph.Dependency;

/** Asks the running Maven how far dependencyManagement reaches. */
final class Management {
  private Management() {}

  /**
   * Whether a dependency's own management counts beneath it. By default it does from Maven 4 on.
   */
  static boolean isTransitive(RepositorySystemSession session) {
    Artifact probe = new DefaultArtifact("shade-optional:probe:1");
    Dependency declared = new Dependency(probe, Scopes.COMPILE);
    List<Dependency> raising = singletonList(declared.setArtifact(probe.setVersion("2")));
    DependencyManager manager =
        session
            .getDependencyManager()
            .deriveChildManager(new CollectionContext(session, probe, null, emptyList()));
    for (int depth = 1; depth <= 3; depth++) {
      manager =
          manager.deriveChildManager(new CollectionContext(session, probe, declared, raising));
    }
    return manager.manageDependency(declared) != null;
  }
}
