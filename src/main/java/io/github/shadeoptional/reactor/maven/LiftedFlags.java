package io.github.shadeoptional.reactor.maven;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.reactor.Declaration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;

/** Takes optional flags off Maven's model of a module, and remembers that the author set them. */
public final class LiftedFlags {
  private static final String CONTEXT_KEY = "shade-optional.lifted";

  private LiftedFlags() {}

  public static void lift(
      MavenProject project, Collection<Declaration> declarations, Locations locations) {
    Set<Location> chosen = Lists.mapToSet(declarations, each -> each.location);
    List<Dependency> dependencies = new ArrayList<>();
    List<String> lifted = new ArrayList<>();
    for (Dependency each : project.getDependencies()) {
      Dependency copy = each.clone();
      if (chosen.contains(locations.of(each, locations.pom(project)))) {
        copy.setOptional(false);
        lifted.add(each.getManagementKey());
      }
      dependencies.add(copy);
    }
    project.setContextValue(CONTEXT_KEY, lifted);
    project.setDependencies(dependencies);
  }

  /** The declarations as the author wrote them. */
  static List<Declaration> restore(
      MavenProject project,
      List<Dependency> dependencies,
      Function<Dependency, Declaration> reader) {
    Object lifted = project.getContextValue(CONTEXT_KEY);
    return Lists.map(
        dependencies,
        each ->
            lifted instanceof List && ((List<?>) lifted).contains(each.getManagementKey())
                ? reader.apply(each).asOptional()
                : reader.apply(each));
  }
}
