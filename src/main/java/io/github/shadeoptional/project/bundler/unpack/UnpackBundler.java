package io.github.shadeoptional.project.bundler.unpack;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.project.bundler.config.BoundExecution;
import io.github.shadeoptional.project.bundler.config.Bundler;
import io.github.shadeoptional.project.bundler.config.BundlingBuilder;
import io.github.shadeoptional.project.bundler.config.ClassFilters;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.bundler.jar.EntryPattern;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.bundler.jar.Filter;
import io.github.shadeoptional.project.bundler.jar.Output;
import io.github.shadeoptional.project.bundler.jar.Rewrite;
import io.github.shadeoptional.project.bundler.jar.Selection;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** maven-dependency-plugin, where it unpacks libraries into the folder that becomes the jar. */
public final class UnpackBundler {
  public static final Bundler BUNDLER =
      new Bundler(
          "org.apache.maven.plugins:maven-dependency-plugin",
          asList("unpack", "unpack-dependencies", "copy"),
          "process-sources",
          UnpackBundler::read);
  private static final List<String> INTO_SUBFOLDERS =
      Words.in(
          "useSubDirectoryPerScope useSubDirectoryPerType useSubDirectoryPerArtifact"
              + " useRepositoryLayout");

  private UnpackBundler() {}

  private static void read(BoundExecution execution, BundlingBuilder jars) {
    Configuration config = execution.configuration;
    if (config.child("skip", "mdep.skip").flag(false) || !execution.hasMainJar()) {
      return;
    }
    if (execution.goal.equals("copy")) {
      UnpackedItems.of(execution)
          .forEach(
              (item, artifact) ->
                  jars.fetched.copied.add(() -> UnpackedItems.selection(artifact.get(), item)));
    } else if (execution.runsBeforeJar()) {
      readUnpacking(execution, jars);
    }
  }

  private static void readUnpacking(BoundExecution execution, BundlingBuilder jars) {
    Configuration config = execution.configuration;
    if (execution.goal.equals("unpack")) {
      UnpackedItems.of(execution)
          .forEach(
              (item, artifact) ->
                  add(execution, item, () -> UnpackedItems.selection(artifact.get(), item), jars));
    } else if (INTO_SUBFOLDERS.stream()
            .noneMatch(name -> config.child(name, "mdep." + name).flag(false))
        && config.child("classifier", "classifier").textOr("").isEmpty()) {
      add(execution, config, () -> new Selection(DependencyFilters.of(config), emptyList()), jars);
    }
  }

  /** What an item does not set, it takes from the execution. */
  private static void add(
      BoundExecution execution,
      Configuration item,
      Supplier<Selection> selection,
      BundlingBuilder jars) {
    BiFunction<String, String, String> setting =
        (name, property) ->
            item.child(name).textOr(execution.configuration.child(name, property).textOr(""));
    Path folder = execution.file(setting.apply("outputDirectory", "outputDirectory"));
    Path classes = execution.classFolder();
    List<String> includes =
        DependencyFilters.split(setting.apply("includes", "mdep.unpack.includes"));
    List<String> excludes =
        DependencyFilters.split(setting.apply("excludes", "mdep.unpack.excludes"));
    if (folder.startsWith(classes)) {
      jars.fetched.unpacked.add(selection);
    }
    boolean isOnClassPath =
        folder.equals(classes) || classes.resolve("META-INF/versions").equals(folder.getParent());
    if (isOnClassPath && ClassFilters.letClassesThrough(includes, excludes)) {

      Function<List<String>, List<EntryPattern>> patterns =
          texts ->
              ClassFilters.patterns(
                  Lists.map(texts, text -> new Configuration.Item(text, item.location())));
      Filter filter =
          new Filter(
              "*:*",
              item.location(),
              artifact -> true,
              patterns.apply(includes),
              patterns.apply(excludes));
      jars.addToClassFolder(
          new Execution(
              execution.name,
              Output.mainJar(true),
              ofClasses(selection.get()),
              new Rewrite(emptyList(), singletonList(filter), false, null)));
    }
  }

  private static Selection ofClasses(Selection selection) {
    return selection.extras.stream().allMatch(each -> UnpackedItems.holdsClasses(each.key()))
        ? selection
        : Selection.NOTHING;
  }
}
