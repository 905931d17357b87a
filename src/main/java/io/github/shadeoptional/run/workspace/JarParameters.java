package io.github.shadeoptional.run.workspace;

import static java.lang.String.format;
import static java.util.Collections.singleton;
import static java.util.Collections.singletonList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.jar.EntryPoint;
import io.github.shadeoptional.jar.JarSettings;
import io.github.shadeoptional.project.bundler.config.ClassFilters;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.bundler.jar.EntryPattern;
import io.github.shadeoptional.project.bundler.shade.ShadePattern;
import io.github.shadeoptional.project.prediction.BuiltJar;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The parameters of one execution of check-jar in one module. */
public final class JarParameters {
  private static final String GOAL = "check-jar";

  /** The goal, and after an @ the execution if the module has several. */
  public final String name;

  /** The same for all executions of the module. */
  public final Set<String> allNames;

  public final ModuleParameters values;

  /** The patterns of ignoreEntries that other executions have from the same place. */
  private final Set<Location> sharedIgnores = new HashSet<>();

  private JarParameters(String name, Set<String> allNames, ModuleParameters values) {
    this.name = name;
    this.allNames = allNames;
    this.values = values;
  }

  /**
   * An execution that the POM binds stands for itself. A call from the command line stands for all
   * of them.
   */
  public static List<JarParameters> of(ModuleParameters module, String runningExecution) {
    Map<String, ModuleParameters> bound = module.executionsOf(GOAL);
    if (bound.size() < 2) {
      return singletonList(new JarParameters(GOAL, singleton(GOAL), module.following(GOAL)));
    }
    Set<String> names = Lists.mapToSet(bound.keySet(), id -> GOAL + '@' + id);
    List<JarParameters> all = new ArrayList<>();
    for (String id :
        bound.containsKey(runningExecution) ? singleton(runningExecution) : bound.keySet()) {
      JarParameters one = new JarParameters(GOAL + '@' + id, names, requireNonNull(bound.get(id)));
      bound.forEach(
          (other, its) ->
              its.list(Option.IGNORE_ENTRIES).stream()
                  .filter(unused -> !other.equals(id))
                  .forEach(item -> one.sharedIgnores.add(item.location)));
      all.add(one);
    }
    return all;
  }

  /** For advice, which is about the module as a whole. */
  static Predicate<ArtifactKey> providedByAnyHost(ModuleParameters module) {
    List<Configuration.Item> written =
        Lists.flatMap(of(module, ""), each -> each.values.list(Option.PROVIDED_BY_HOST));
    return anyOf(Lists.concat(written, module.list(Option.PROVIDED_BY_HOST)));
  }

  private static Predicate<ArtifactKey> anyOf(List<Configuration.Item> written) {
    List<ShadePattern> patterns =
        Lists.map(
            written, item -> ShadePattern.ofParameter(item, Option.PROVIDED_BY_HOST.parameter));
    return key -> patterns.stream().anyMatch(pattern -> pattern.test(key));
  }

  public JarSettings settings() {
    return JarSettings.of(values.following("check").settings())
        .allowedPackages(
            Lists.map(values.list(Option.ALLOWED_PACKAGES), JarParameters::packageName))
        .ignoredEntries(patterns(Option.IGNORE_ENTRIES))
        .allowedEntries(patterns(Option.ALLOWED_ENTRIES))
        .requiredEntries(patterns(Option.REQUIRED_ENTRIES))
        .forbiddenEntries(patterns(Option.FORBIDDEN_ENTRIES))
        .entryPoints(
            Lists.map(
                values.list(Option.ENTRY_POINTS),
                item -> new EntryPoint(item.text.trim(), item.location)))
        .providedByHost(anyOf(values.list(Option.PROVIDED_BY_HOST)))
        .build();
  }

  public List<EntryPattern> jars() {
    return patterns(Option.JARS);
  }

  public boolean chooses(BuiltJar jar) {
    return jars().isEmpty() || jars().stream().anyMatch(pattern -> pattern.matches(jar.fileName()));
  }

  /** Those that stand in this POM for this execution alone. A property has no place of its own. */
  public List<EntryPattern> ownIgnoresIn(Location pom) {
    return Lists.filter(
        patterns(Option.IGNORE_ENTRIES),
        each ->
            each.location.inSameFileAs(pom)
                && !each.location.equals(pom)
                && !sharedIgnores.contains(each.location));
  }

  private List<EntryPattern> patterns(Option option) {
    List<Configuration.Item> items =
        Lists.map(
            values.list(option), item -> new Configuration.Item(item.text.trim(), item.location));
    items.removeIf(item -> item.text.isEmpty());
    for (Configuration.Item item : items) {
      ClassFilters.flawOf(item.text)
          .ifPresent(
              flaw -> {
                throw new UserMistakeException(
                    format(
                        "%s  %s: '%s' is not a pattern: %s.",
                        item.location, option.parameter, item.text, flaw));
              });
    }
    return ClassFilters.patterns(items);
  }

  private static String packageName(Configuration.Item written) {
    String name = written.text.trim().replace('/', '.').replaceFirst("\\.\\*{0,2}$", "");
    if (!name.matches("\\p{javaJavaIdentifierPart}+(\\.\\p{javaJavaIdentifierPart}+)*")) {
      throw new UserMistakeException(
          format(
              "%s  allowedPackages: '%s' is not the name of a package, such as com.acme.",
              written.location, written.text));
    }
    return name;
  }
}
