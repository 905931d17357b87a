package io.github.shadeoptional.project.reactor.maven;

import static java.util.Collections.emptySet;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.io.File;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;

/** Reads a module's declarations as its author wrote them, at any phase of the build. */
final class ModuleReader {
  private final OtherProjects others;
  private final LocationReader locations;
  private final Conversions conversions;
  private final AuthorsDependencies authors;

  ModuleReader(
      OtherProjects others,
      LocationReader locations,
      Conversions conversions,
      AuthorsDependencies authors) {
    this.authors = authors;
    this.others = others;
    this.locations = locations;
    this.conversions = conversions;
  }

  ReactorModule read(MavenProject project) {
    Location pom = locations.pom(project);
    Set<Location> inProfiles = new HashSet<>();
    for (Profile profile : others.withOriginalModels(project).getOriginalModel().getProfiles()) {
      profile.getDependencies().forEach(each -> inProfiles.add(locations.of(each, pom)));
    }
    Function<Dependency, Declaration> reader =
        dependency -> declaration(dependency, pom, inProfiles);
    return new ReactorModule(
        Conversions.coordinates(RepositoryUtils.toArtifact(project.getArtifact())),
        pom,
        Lists.map(authorsDependencies(project), reader),
        new Lazy<>(() -> irreducible(project, reader)),
        key ->
            Lists.first(Conversions.managedIn(project), entry -> manages(entry, key)).map(reader));
  }

  /**
   * With the declarations that consumers find in a generated POM, at the places of the author's.
   */
  ReactorModule asGenerated(ReactorModule module, MavenProject project, File pom) {
    List<Dependency> generated =
        others.asConsumersRead(project, new PomSnapshot(pom)).getDependencies();
    List<Declaration> read =
        Lists.map(generated, each -> declaration(each, module.pom, emptySet()));
    return module.declaring(
        Lists.map(
            read,
            each ->
                each.at(
                    module.declarationOf(each.key()).map(own -> own.location).orElse(module.pom))));
  }

  private List<Declaration> irreducible(
      MavenProject project, Function<Dependency, Declaration> reader) {
    MavenProject read =
        others.mayDifferForConsumers(project)
            ? others.asConsumersRead(
                project, new PomSnapshot(LocationReader.sourcePom(project).toFile()))
            : project;
    List<Declaration> declarations = Lists.map(authors.of(read), reader);
    declarations.removeIf(each -> each.origin != Declaration.Origin.OWN_PROFILE);
    if (read.getParent() != null) {
      declarations.addAll(Lists.map(authors.of(read.getParent()), reader));
    }
    return declarations;
  }

  /** Maven matches a declaration to its management by the type as written, not by extension. */
  private boolean manages(Dependency entry, ArtifactKey key) {
    return key.artifactId.equals(entry.getArtifactId())
        && key.type.equals(entry.getType())
        && key.equals(conversions.key(entry));
  }

  /**
   * Shade before 3.4.1 changes scopes and adds exclusions in the live model while it reduces the
   * POM.
   */
  private static boolean hasShadeThatEditsTheModel(MavenProject project) {
    return project.getBuildPlugins().stream()
        .filter(
            plugin ->
                plugin.getArtifactId().equals("maven-shade-plugin") && plugin.getVersion() != null)
        .anyMatch(
            plugin ->
                new ComparableVersion(plugin.getVersion()).compareTo(new ComparableVersion("3.4.1"))
                    < 0);
  }

  List<Dependency> authorsDependencies(MavenProject project) {
    if (!hasShadeThatEditsTheModel(project) || !LocationReader.hasGeneratedPom(project)) {
      return authors.of(project);
    }
    return others.variant(project, request -> {}).getDependencies();
  }

  private Declaration declaration(Dependency written, Location pom, Set<Location> inProfiles) {
    org.eclipse.aether.graph.Dependency dependency = conversions.dependency(written);
    ArtifactKey key = Conversions.key(dependency.getArtifact());
    Location at = locations.of(written, pom);
    Declaration.Origin origin = Declaration.Origin.INHERITED;
    if (at.inSameFileAs(pom)) {
      origin = inProfiles.contains(at) ? Declaration.Origin.OWN_PROFILE : Declaration.Origin.OWN;
    }
    return new Declaration(
        Coordinates.of(
            written.getClassifier() == null || written.getClassifier().isEmpty()
                ? key
                : key.withClassifierWritten(),
            dependency.getArtifact().getVersion()),
        Conversions.scope(dependency),
        written.isOptional(),
        Conversions.exclusions(dependency.getExclusions()),
        written.getSystemPath(),
        origin,
        at);
  }
}
