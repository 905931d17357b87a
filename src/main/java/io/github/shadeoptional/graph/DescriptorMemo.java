package io.github.shadeoptional.graph;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.model.Model;
import org.apache.maven.repository.internal.ArtifactDescriptorReaderDelegate;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.WorkspaceRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what Maven reads of a library's POM, and hands it back when Maven asks again. Building
 * models is most of our time, and the collector's own cache is closed to us and forgets.
 *
 * <p>Maven 4 has other hooks, so it fills this only through {@link Descriptors}.
 */
final class DescriptorMemo extends ArtifactDescriptorReaderDelegate {
  private final Map<String, Descriptor> byPom = new ConcurrentHashMap<>();
  private final boolean needsManagement;

  DescriptorMemo(boolean needsManagement) {
    this.needsManagement = needsManagement;
  }

  @Nullable Descriptor get(Artifact artifact) {
    return byPom.get(pomId(artifact));
  }

  /**
   * Returns the descriptor of the artifact that was asked for, which may be a relocation notice.
   */
  Descriptor put(ArtifactDescriptorResult result) {
    Descriptor read =
        new Descriptor(
            result.getRelocations().isEmpty() ? null : result.getArtifact(),
            result.getDependencies(),
            result.getManagedDependencies(),
            result.getRepositories());
    byPom.put(pomId(result.getRequest().getArtifact()), read);
    return read;
  }

  /** A stand-in that spares Maven the building of a model, if the POM is known. */
  @Nullable Model standIn(Artifact pom) {
    Descriptor known = get(pom);
    return known == null || known.relocatedTo != null ? null : new StandIn(known);
  }

  @Override
  public void populateResult(
      RepositorySystemSession session, ArtifactDescriptorResult result, Model model) {
    if (model instanceof StandIn) {
      Descriptor known = ((StandIn) model).descriptor;
      result
          .setDependencies(known.dependencies)
          .setManagedDependencies(known.managed)
          .setRepositories(known.repositories);
    } else {
      if (!needsManagement) {
        model.setDependencyManagement(null);
      }
      super.populateResult(session, result, model);
      // A sibling's POM differs from one resolver to the next.
      if (!(result.getRepository() instanceof WorkspaceRepository)) {
        put(result);
      }
    }
  }

  private static String pomId(Artifact artifact) {
    return artifact.getGroupId() + ':' + artifact.getArtifactId() + ':' + artifact.getVersion();
  }

  @SuppressWarnings("serial") // It never leaves the call that it is made for.
  private static final class StandIn extends Model {
    final Descriptor descriptor;

    StandIn(Descriptor descriptor) {
      this.descriptor = descriptor;
    }
  }
}
