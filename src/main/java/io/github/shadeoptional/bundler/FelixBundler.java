package io.github.shadeoptional.bundler;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.model.Bundling;
import io.github.shadeoptional.model.Lazy;
import io.github.shadeoptional.model.Output;
import io.github.shadeoptional.model.Rewrite;
import io.github.shadeoptional.model.Selection;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The {@code bundle} goal of maven-bundle-plugin, which packaging {@code bundle} also runs. */
final class FelixBundler implements Bundler {
  @Override
  public String plugin() {
    return "org.apache.felix:maven-bundle-plugin";
  }

  @Override
  public String goal() {
    return "bundle";
  }

  @Override
  public String defaultPhase() {
    return "package";
  }

  @Override
  public void read(BoundExecution execution, PackagingBuilder packaging) {
    Configuration config = execution.configuration;
    Configuration types = config.child("supportedProjectTypes");
    boolean supported =
        (types.exists() ? types.texts() : asList("jar", "bundle"))
            .contains(execution.project.getArtifact().getType());
    if (!supported
        || (execution.isAtLeast("5.1.9") && config.child("skip", "bundle.skip").flag(false))) {
      return;
    }
    String classifier = config.child("classifier").textOr("").trim();
    boolean main =
        classifier.isEmpty() && config.child("packaging").textOr("jar").trim().equals("jar");
    // The bundle is made from the class folder, so it replaces whatever the main jar held.
    Output output = execution.output(main, classifier, false);
    Configuration.Item embed = new BndInstructions(execution).get("Embed-Dependency");
    boolean hasMacro =
        embed.text.matches(".*\\$[{(\\[<].*")
            || (embed.text.isEmpty()
                && config.child("instructions").child("Embed-Dependency").isSet());
    if (hasMacro) {
      packaging.cannotInterpret(
          execution.name,
          output.main,
          embed.location,
          "has a bnd macro or an undefined property in Embed-Dependency");
    }
    boolean reduces = config.child("createDependencyReducedPom").flag(false);
    packaging.add(
        new Bundling(
            execution.name,
            output,
            hasMacro || !embed.text.contains("inline")
                ? Selection.NOTHING
                : selection(execution, embed),
            reduces ? Bundling.Reduction.REMOVE_BUNDLED : Bundling.Reduction.NONE,
            embed.text.matches(".*inline\\s*=\\s*(?!true|false)\\S.*")
                ? new Rewrite(emptyList(), singletonList(Rewrite.Trim.unpredictable()))
                : Rewrite.NONE));
  }

  private static Selection selection(BoundExecution execution, Configuration.Item embed) {
    PluginLibrary bnd = new PluginLibrary(execution);
    boolean transitive =
        Boolean.parseBoolean(new BndInstructions(execution).get("Embed-Transitive").text);
    Configuration exclude =
        execution.configuration.child("excludeDependencies", "excludeDependencies");
    String excluding = exclude.textOr("").replaceFirst("(?i)^true$", "*");
    Supplier<EmbedClauses> embedded =
        new Lazy<>(() -> new EmbedClauses(embed.text, embed.location, bnd));
    Supplier<EmbedClauses> excluded =
        new Lazy<>(() -> new EmbedClauses(excluding, exclude.location(), bnd));
    return new Selection(
        dependency ->
            (transitive || dependency.route.isDirect())
                && !dependency.key().isPom()
                && embedded.get().taking(dependency).stream().anyMatch(FelixBundler::inlinesClasses)
                && excluded.get().taking(dependency).isEmpty(),
        emptyList());
  }

  /** The value is true, false, or the paths to copy. */
  private static boolean inlinesClasses(String inline) {
    Predicate<String> resourcesOnly =
        path -> path.startsWith("META-INF") || path.matches(".*\\.(?!class)\\w+");
    return !inline.equalsIgnoreCase("false")
        && !Arrays.stream(inline.split("\\|", -1)).allMatch(resourcesOnly);
  }
}
