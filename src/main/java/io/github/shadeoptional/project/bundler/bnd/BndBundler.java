package io.github.shadeoptional.project.bundler.bnd;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.project.bundler.config.BoundExecution;
import io.github.shadeoptional.project.bundler.config.Bundler;
import io.github.shadeoptional.project.bundler.config.BundlingBuilder;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.Output;
import io.github.shadeoptional.project.bundler.jar.Reduction;
import io.github.shadeoptional.project.bundler.jar.Rewrite;
import io.github.shadeoptional.project.bundler.jar.Selection;
import io.github.shadeoptional.project.graph.Resolved;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The {@code bundle} goal of maven-bundle-plugin, which packaging {@code bundle} also runs. */
public final class BndBundler {
  public static final Bundler BUNDLER =
      new Bundler(
          "org.apache.felix:maven-bundle-plugin",
          singletonList("bundle"),
          "package",
          BndBundler::read);

  private BndBundler() {}

  private static void read(BoundExecution execution, BundlingBuilder jars) {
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
    BndInstructions instructions =
        new BndInstructions(
            execution,
            (where, what) -> jars.cannotInterpret(execution.name, output.main, where, what));
    Configuration.Item embed = instructions.get("Embed-Dependency");
    boolean hasMacro =
        embed.text.matches(".*\\$[{(\\[<].*")
            || (embed.text.isEmpty()
                && config.child("instructions").child("Embed-Dependency").isSet());
    if (hasMacro) {
      jars.cannotInterpret(
          execution.name,
          output.main,
          embed.location,
          "has a bnd macro or an undefined property in Embed-Dependency");
    }
    boolean reduces =
        execution.isAtLeast("3.0.1")
            && config.child("createDependencyReducedPom").flag(false)
            && !hasMacro
            && !embed.text.isEmpty();
    jars.add(
        new Execution(
            execution.name,
            output,
            hasMacro || !embed.text.contains("inline")
                ? Selection.NOTHING
                : new Selection(
                    embedded(execution, instructions, BndBundler::inlinesClasses), emptyList()),
            // Whatever the plugin's manual says, its reduced POM drops the nested jars only.
            reduces
                ? Reduction.of(
                    embedded(execution, instructions, "false"::equalsIgnoreCase), false, false)
                : null,
            embed.text.matches(".*inline\\s*=\\s*(?!true|false)\\S.*")
                ? new Rewrite(emptyList(), emptyList(), true, null)
                : Rewrite.NONE));
    if (output.main) {
      takeClassFolder(execution, instructions, jars);
    }
  }

  /**
   * Without instructions on packages, the bundle takes all that other executions have put there.
   */
  private static void takeClassFolder(
      BoundExecution execution, BndInstructions instructions, BundlingBuilder jars) {
    Configuration.Item packages = instructions.get("Private-Package");
    if (packages.text.isEmpty()) {
      jars.inClassFolder().forEach(jars::add);
    } else if (!jars.inClassFolder().isEmpty()) {
      jars.cannotInterpret(
          execution.name,
          true,
          packages.location,
          "picks packages from a class folder that holds libraries");
    }
  }

  /** The dependencies that Embed-Dependency takes with such a value of {@code inline}. */
  private static Predicate<Resolved> embedded(
      BoundExecution execution, BndInstructions instructions, Predicate<String> inline) {
    Configuration.Item embed = instructions.get("Embed-Dependency");
    boolean transitive = Boolean.parseBoolean(instructions.get("Embed-Transitive").text);
    Configuration exclude =
        execution.configuration.child("excludeDependencies", "excludeDependencies");
    String excluding = exclude.textOr("").replaceFirst("(?i)^true$", "*");
    Supplier<EmbedClauses> embedded =
        new Lazy<>(() -> new EmbedClauses(embed.text, embed.location, execution));
    Supplier<EmbedClauses> excluded =
        new Lazy<>(() -> new EmbedClauses(excluding, exclude.location(), execution));
    return dependency ->
        (transitive || dependency.route.isDirect())
            && !dependency.key().isPom()
            && embedded.get().taking(dependency).stream().anyMatch(inline)
            && excluded.get().taking(dependency).isEmpty();
  }

  /** The value is true, false, or the paths to copy. */
  private static boolean inlinesClasses(String inline) {
    Predicate<String> resourcesOnly =
        path -> path.startsWith("META-INF") || path.matches(".*\\.(?!class)\\w+");
    return !inline.equalsIgnoreCase("false")
        && !Arrays.stream(inline.split("\\|", -1)).allMatch(resourcesOnly);
  }
}
