package io.github.shadeoptional.project.bundler.shade;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.bundler.config.BoundExecution;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.reactor.Declaration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.maven.model.Activation;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Profile;

/** From version 1.4.0 on, flatten-maven-plugin replaces the POM from which shade starts. */
final class Flattening {
  private Flattening() {}

  /** Tests whether the POM that shade finds still has the parent or profile with a declaration. */
  static Predicate<Declaration> before(BoundExecution shade) {
    Plugin plugin = shade.project.getPlugin("org.codehaus.mojo:flatten-maven-plugin");
    List<BoundExecution> all =
        plugin == null
            ? emptyList()
            : BoundExecution.all(
                shade.project, shade.configuration.reader, plugin, singletonList("flatten"), null);
    return all.stream()
        .filter(each -> BoundExecution.BUILD_ORDER.compare(each, shade) < 0 && replacesModel(each))
        .map(Flattening::keptBy)
        .reduce(Predicate::and)
        .orElse(declaration -> true);
  }

  private static boolean replacesModel(BoundExecution flatten) {
    Configuration config = flatten.configuration;
    return flatten.isAtLeast("1.4.0")
        && config.child("updatePomFile", "updatePomFile").flag(true)
        && !config.child("skipFlatten", "flatten.flatten.skip").flag(false)
        && !config.child("skip", "flatten.skip").flag(false);
  }

  private static Predicate<Declaration> keptBy(BoundExecution flatten) {
    Configuration config = flatten.configuration;
    String byMode =
        config.child("flattenMode", "flatten.mode").textOr("").equals("resolveCiFriendliesOnly")
            ? "keep"
            : "flatten";
    String parent = config.child("pomElements").child("parent").textOr(byMode);
    String profiles = config.child("pomElements").child("profiles").textOr(byMode);
    Set<Location> forConsumers = new HashSet<>();
    for (Profile profile : flatten.project.getModel().getProfiles()) {
      Activation activation = profile.getActivation();
      if (activation != null && (activation.getJdk() != null || activation.getOs() != null)) {
        profile
            .getDependencies()
            .forEach(each -> forConsumers.add(config.reader.locations.of(each, config.reader.pom)));
      }
    }
    return declaration ->
        declaration.origin != Declaration.Origin.OWN_PROFILE
            ? !parent.matches("flatten|remove")
            : !profiles.equals("remove")
                && (!profiles.equals("flatten") || forConsumers.contains(declaration.location));
  }
}
