package io.github.shadeoptional.project.bundler.shade;

import static java.lang.String.format;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.bundler.config.BoundExecution;
import io.github.shadeoptional.project.bundler.config.Bundler;
import io.github.shadeoptional.project.bundler.config.BundlingBuilder;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.bundler.config.WatchedIncludes;
import io.github.shadeoptional.project.bundler.jar.ArtifactPattern;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.Output;
import io.github.shadeoptional.project.bundler.jar.Reduction;
import io.github.shadeoptional.project.bundler.jar.Selection;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.reactor.Scopes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.codehaus.plexus.util.SelectorUtils;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.jspecify.annotations.Nullable;

/**
 * The {@code shade} goal of maven-shade-plugin 3.2.4 and later, and of its forks in other groups.
 */
public final class ShadeBundler {
  public static final Bundler BUNDLER =
      new Bundler("*:maven-shade-plugin", singletonList("shade"), "package", ShadeBundler::read);

  private ShadeBundler() {}

  private static void read(BoundExecution execution, BundlingBuilder jars) {
    Configuration config = execution.configuration;
    if (execution.isAtLeast("3.3.0") && config.child("skip").flag(false)) {
      return;
    }
    List<ArtifactPattern> includes = patterns(config.child("artifactSet").child("includes"));
    List<ArtifactPattern> excludes = patterns(config.child("artifactSet").child("excludes"));
    Predicate<Resolved> included = included(execution, includes);
    Predicate<Resolved> selected =
        included.and(each -> excludes.stream().noneMatch(exclude -> exclude.matches(each)));
    Resolved own = execution.ownArtifact();
    Selection selection =
        new Selection(
            each ->
                Scopes.isCompileOrRuntime(each.scope) && !each.key().isPom() && selected.test(each),
            Lists.filter(
                WatchedIncludes.among(
                    config.child("artifactSet").child("includes"),
                    item -> ShadePattern.of(item)::matches),
                include -> !include.matches(own)),
            null,
            extraArtifacts(execution));
    Output output = output(execution, selected.test(own));
    if (output.main) {
      jars.create(BundlingBuilder.backupOf(execution.mainJarFile()));
    }
    jars.add(
        new Execution(
            execution.name,
            output,
            selection,
            reduction(execution, output, selection),
            ShadeRewrite.read(execution)));
  }

  private static List<ArtifactPattern> patterns(Configuration list) {
    return Lists.map(list.items(), ShadePattern::of);
  }

  private static Predicate<Resolved> included(
      BoundExecution execution, List<ArtifactPattern> includes) {
    String groupPrefix = execution.configuration.child("shadedGroupFilter").textOr("");
    if (includes.isEmpty() && groupPrefix.isEmpty()) {
      return each -> true;
    }
    ArtifactKey own = execution.ownArtifact().key();
    return each ->
        each.key().equals(own)
            || includes.stream().anyMatch(include -> include.matches(each))
            || (!groupPrefix.isEmpty()
                && SelectorUtils.match(groupPrefix + '*', each.key().groupId));
  }

  private static Output output(BoundExecution execution, boolean containsMainJar) {
    Configuration config = execution.configuration;
    String outputFile = config.child("outputFile").textOr("");
    if (!outputFile.isEmpty()) {
      Path file = execution.file(outputFile);
      return execution.output(file.equals(execution.mainJarFile()), "", containsMainJar).at(file);
    }
    String buildName = execution.project.getBuild().getFinalName();
    String finalName = config.child("finalName").textOr(buildName);
    boolean isRenamed = !finalName.equals(buildName);
    String classifier = config.child("shadedClassifierName").textOr("shaded");
    String artifactId = config.child("shadedArtifactId").textOr(execution.project.getArtifactId());
    String name =
        isRenamed
            ? finalName
            : artifactId + '-' + execution.project.getVersion() + '-' + classifier;
    Path file = execution.outputDirectory().resolve(name + '.' + execution.extension());
    if (config.child("shadedArtifactAttached").flag(false)) {
      return Output.sideJar(classifier, containsMainJar).at(file);
    }
    // Unless it is renamed, the jar takes the place of the main artifact, wherever that lies.
    return execution.output(!isRenamed, "", containsMainJar).at(isRenamed ? file : null);
  }

  private static @Nullable Reduction reduction(
      BoundExecution execution, Output output, Selection selection) {
    Configuration config = execution.configuration;
    boolean reduces =
        config.child("createDependencyReducedPom").flag(true)
            && (output.main || execution.isAtLeast("3.3.0"))
            && execution.hasMainJar();
    return reduces
        ? Reduction.of(
            selection.takes,
            config.child("promoteTransitiveDependencies").flag(false),
            config.child("keepDependenciesWithProvidedScope").flag(false),
            Flattening.before(execution))
        : null;
  }

  private static List<Resolved> extraArtifacts(BoundExecution execution) {
    List<Resolved> extras = new ArrayList<>();
    if (execution.isAtLeast("3.6.0")) {
      for (Configuration.Item item : execution.configuration.child("extraArtifacts").items()) {
        try {
          Artifact extra = new DefaultArtifact(item.text);
          ArtifactKey key =
              new ArtifactKey(
                  extra.getGroupId(),
                  extra.getArtifactId(),
                  extra.getExtension(),
                  extra.getClassifier(),
                  extra.getExtension());
          extras.add(
              BoundExecution.outsideTheTree(
                  Coordinates.of(key, extra.getBaseVersion()), item.location));
        } catch (IllegalArgumentException e) {
          throw new CannotJudgeException(
              format(
                  "%s  extraArtifacts: '%s' is not"
                      + " group:artifact[:extension[:classifier]]:version.",
                  item.location, item.text),
              e);
        }
      }
    }
    return extras;
  }
}
