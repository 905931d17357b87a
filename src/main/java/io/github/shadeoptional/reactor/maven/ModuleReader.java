package io.github.shadeoptional.reactor.maven;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.reactor.Declaration;
import io.github.shadeoptional.reactor.ReactorModule;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Reads a module's declarations as its author wrote them, at any phase of the build. */
final class ModuleReader {
  private final OtherProjects others;
  private final Locations locations;
  private final Conversions conversions;

  ModuleReader(OtherProjects others, Locations locations, Conversions conversions) {
    this.others = others;
    this.locations = locations;
    this.conversions = conversions;
  }

  ReactorModule read(MavenProject project) {
    Location pom = locations.pom(project);
    Set<Location> inProfiles = new HashSet<>();
    for (Profile profile : project.getOriginalModel().getProfiles()) {
      profile.getDependencies().forEach(each -> inProfiles.add(locations.of(each, pom)));
    }
    Function<Dependency, Declaration> reader =
        dependency -> declaration(dependency, pom, inProfiles);
    MavenProject parent = project.getParent();

    return new ReactorModule(
        Conversions.coordinates(RepositoryUtils.toArtifact(project.getArtifact())),
        pom,
        LiftedFlags.restore(project, authorsDependencies(project), reader),
        parent == null
            ? emptyList()
            : LiftedFlags.restore(parent, parent.getDependencies(), reader),
        key ->
            Lists.first(Conversions.managedIn(project), entry -> manages(entry, key)).map(reader));
  }

  /** Maven matches a declaration to its management by the type as written, not by extension. */
  private boolean manages(Dependency entry, ArtifactKey key) {
    return key.artifactId.equals(entry.getArtifactId())
        && key.type.equals(entry.getType())
        && key.equals(Conversions.key(conversions.dependency(entry).getArtifact()));
  }

  /** Shade before 3.4 changes scopes in the live model under keepDependenciesWithProvidedScope. */
  static boolean mayLoseItsScopes(MavenProject project) {
    Plugin shade = project.getPlugin("org.apache.maven.plugins:maven-shade-plugin");
    return shade != null
        && shade.getExecutions().stream()
            .map(execution -> (Xpp3Dom) execution.getConfiguration())
            .anyMatch(
                config ->
                    config != null && config.getChild("keepDependenciesWithProvidedScope") != null);
  }

  private List<Dependency> authorsDependencies(MavenProject project) {
    Path source = Locations.sourcePom(project);
    if (!mayLoseItsScopes(project)
        || source.equals(project.getFile().toPath().toAbsolutePath().normalize())) {
      return project.getDependencies();
    }
    return others.variant(project, request -> {}).getDependencies();
  }

  private Declaration declaration(Dependency written, Location pom, Set<Location> inProfiles) {
    org.eclipse.aether.graph.Dependency dependency = conversions.dependency(written);
    Location at = locations.of(written, pom);
    Declaration.Origin origin = Declaration.Origin.INHERITED;
    if (at.inSameFileAs(pom)) {
      origin = inProfiles.contains(at) ? Declaration.Origin.OWN_PROFILE : Declaration.Origin.OWN;
    }
    return new Declaration(
        new Coordinates(
            Conversions.key(dependency.getArtifact()), dependency.getArtifact().getVersion()),
        Conversions.scope(dependency),
        written.isOptional(),
        Conversions.exclusions(dependency.getExclusions()),
        written.getSystemPath(),
        origin,
        at);
  }
}
