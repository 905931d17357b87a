package io.github.shadeoptional.run.workspace;

import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import io.github.shadeoptional.project.reactor.maven.WrittenPoms;
import java.util.Optional;
import org.apache.maven.model.Build;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;

/** Finds a configuration of maven-shade-plugin in a module's own POM that no build of it runs. */
public final class ShadeWithoutExecution {
  private ShadeWithoutExecution() {}

  public static Optional<Location> in(MavenProject project, MavenReactor reactor) {
    Plugin shade = project.getPlugin("org.apache.maven.plugins:maven-shade-plugin");
    if (shade == null
        || shade.getConfiguration() == null
        || runs(shade)
        || project.getPackaging().equals("pom")) {
      return Optional.empty();
    }
    Build own = project.getOriginalModel().getBuild();
    boolean isConfiguredHere =
        own != null
            && own.getPlugins().stream()
                .anyMatch(each -> isShade(each) && each.getConfiguration() != null);
    boolean isCalled =
        reactor.session.getGoals().stream().anyMatch(goal -> goal.matches(".*:shade(@.*)?"));
    if (!isConfiguredHere || isCalled || runsInProfile(project)) {
      return Optional.empty();
    }
    return Optional.of(reactor.locations().of(shade, reactor.locations().pom(project)));
  }

  private static boolean runsInProfile(MavenProject project) {
    for (MavenProject level = project; level != null; level = level.getParent()) {
      for (Profile profile : level.getModel().getProfiles()) {
        if (profile.getBuild() != null
            && WrittenPoms.plugins(profile.getBuild())
                .anyMatch(each -> isShade(each) && runs(each))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isShade(Plugin plugin) {
    return plugin.getArtifactId().equals("maven-shade-plugin");
  }

  private static boolean runs(Plugin shade) {
    return shade.getExecutions().stream().anyMatch(each -> !each.getGoals().isEmpty());
  }
}
