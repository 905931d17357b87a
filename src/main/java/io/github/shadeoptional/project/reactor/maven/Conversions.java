package io.github.shadeoptional.project.reactor.maven;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.Exclusion;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.Collection;
import java.util.List;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.ArtifactProperties;
import org.eclipse.aether.artifact.ArtifactType;
import org.eclipse.aether.artifact.ArtifactTypeRegistry;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.artifact.DefaultArtifactType;
import org.eclipse.aether.graph.Dependency;

/** Translates between our values and those of Maven's model and resolver. */
public final class Conversions {
  private final ArtifactTypeRegistry types;

  Conversions(ArtifactTypeRegistry types) {
    this.types = types;
  }

  public static ArtifactKey key(Artifact artifact) {
    return new ArtifactKey(
        artifact.getGroupId(),
        artifact.getArtifactId(),
        artifact.getProperty(ArtifactProperties.TYPE, artifact.getExtension()),
        artifact.getClassifier(),
        artifact.getExtension());
  }

  public static Coordinates coordinates(Artifact artifact) {
    return Coordinates.of(key(artifact), artifact.getBaseVersion());
  }

  public static List<org.apache.maven.model.Dependency> managedIn(MavenProject project) {
    return project.getDependencyManagement() == null
        ? emptyList()
        : project.getDependencyManagement().getDependencies();
  }

  public static String scope(Dependency dependency) {
    return dependency.getScope().isEmpty() ? Scopes.COMPILE : dependency.getScope();
  }

  public static List<Exclusion> exclusions(
      Collection<org.eclipse.aether.graph.Exclusion> exclusions) {
    return Lists.map(exclusions, each -> Exclusion.of(each.getGroupId(), each.getArtifactId()));
  }

  public Artifact artifact(Coordinates coordinates) {
    ArtifactKey key = coordinates.key();
    ArtifactType type = types.get(key.type);
    return new DefaultArtifact(
        key.groupId,
        key.artifactId,
        key.classifier,
        key.extension,
        coordinates.version(),
        null,
        type != null ? type : new DefaultArtifactType(key.type));
  }

  public Dependency dependency(org.apache.maven.model.Dependency written) {
    return RepositoryUtils.toDependency(written, types);
  }

  public ArtifactKey key(org.apache.maven.model.Dependency written) {
    return key(dependency(written).getArtifact());
  }

  public Dependency dependency(Declaration declaration) {
    return dependency(written(declaration));
  }

  public static org.apache.maven.model.Dependency written(Declaration declaration) {
    org.apache.maven.model.Dependency written = new org.apache.maven.model.Dependency();
    ArtifactKey key = declaration.key();
    written.setGroupId(key.groupId);
    written.setArtifactId(key.artifactId);
    written.setVersion(declaration.coordinates.version());
    written.setType(key.type);
    written.setClassifier(key.classifier.isEmpty() ? null : key.classifier);
    written.setScope(declaration.scope);
    written.setSystemPath(declaration.systemPath);
    if (declaration.optional) {
      written.setOptional(true);
    }
    for (Exclusion exclusion : declaration.exclusions) {
      org.apache.maven.model.Exclusion copy = new org.apache.maven.model.Exclusion();
      copy.setGroupId(exclusion.groupId());
      copy.setArtifactId(exclusion.artifactId());
      written.addExclusion(copy);
    }
    return written;
  }
}
