package io.github.shadeoptional.run.workspace;

import static java.lang.String.format;
import static java.util.Arrays.asList;
import static java.util.Collections.unmodifiableList;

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
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.BuiltJar;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** The parameters of one execution of check-jar in one module. */
public final class JarParameters {
  private static final List<Option> DECIDING =
      unmodifiableList(
          asList(
              Option.ALLOWED_PACKAGES,
              Option.IGNORE_ENTRIES,
              Option.ALLOWED_ENTRIES,
              Option.REQUIRED_ENTRIES,
              Option.FORBIDDEN_ENTRIES,
              Option.ENTRY_POINTS,
              Option.PROVIDED_BY_HOST));

  public final CheckExecution execution;

  /** Patterns of file names. Without any, all jars are judged. */
  public final List<EntryPattern> jars;

  public final JarSettings settings;

  private final ModuleParameters values;

  /** Reads them all, so that a bad one is refused before any jar is read. */
  public JarParameters(
      CheckExecution execution, BiPredicate<BuiltJar, Resolved> wouldLeak, String optionalValue) {
    this.execution = execution;
    values = execution.values;
    jars = ClassFilters.patterns(values.patterns(Option.JARS));
    settings =
        JarSettings.of(wouldLeak)
            .optionalValue(optionalValue)
            .allowedPackages(
                Lists.map(values.patterns(Option.ALLOWED_PACKAGES), JarParameters::packageName))
            .ignoredEntries(entries(Option.IGNORE_ENTRIES))
            .allowedEntries(entries(Option.ALLOWED_ENTRIES))
            .requiredEntries(entries(Option.REQUIRED_ENTRIES))
            .forbiddenEntries(entries(Option.FORBIDDEN_ENTRIES))
            .entryPoints(
                Lists.map(
                    values.patterns(Option.ENTRY_POINTS),
                    item -> new EntryPoint(item.text, item.location)))
            .providedByHost(anyOf(values.list(Option.PROVIDED_BY_HOST)))
            .build();
  }

  /** For advice, which is about the module as a whole. */
  static Predicate<ArtifactKey> providedByAnyHost(ModuleParameters module) {
    List<Configuration.Item> written =
        Lists.flatMap(
            CheckExecution.allOf(module, "check-jar"),
            each -> each.values.list(Option.PROVIDED_BY_HOST));
    return anyOf(Lists.concat(written, module.list(Option.PROVIDED_BY_HOST)));
  }

  private static Predicate<ArtifactKey> anyOf(List<Configuration.Item> written) {
    List<ShadePattern> patterns =
        Lists.map(
            written, item -> ShadePattern.ofParameter(item, Option.PROVIDED_BY_HOST.parameter));
    return key -> patterns.stream().anyMatch(pattern -> pattern.test(key));
  }

  public boolean chooses(BuiltJar jar) {
    return jars.isEmpty() || jars.stream().anyMatch(pattern -> pattern.matches(jar.fileName()));
  }

  /** Equal for executions that find the same in a jar. */
  public List<List<String>> identity() {
    return Lists.map(
        DECIDING, option -> Lists.map(values.list(option), item -> item.location + item.text));
  }

  /** Those that stand in this POM for this execution alone. A property has no place of its own. */
  public List<EntryPattern> ownIgnoresIn(Location pom) {
    Set<Location> shared =
        Lists.mapToSet(
            Lists.flatMap(execution.others.values(), other -> other.list(Option.IGNORE_ENTRIES)),
            item -> item.location);
    return Lists.filter(
        entries(Option.IGNORE_ENTRIES),
        each ->
            each.location.inSameFileAs(pom)
                && !each.location.equals(pom)
                && !shared.contains(each.location));
  }

  private List<EntryPattern> entries(Option option) {
    return Lists.map(values.patterns(option), TypedPatterns::ofEntries);
  }

  private static String packageName(Configuration.Item written) {
    String name = written.text.replace('/', '.').replaceAll("^\\.|\\.\\*{0,2}$", "");
    if (!name.matches("\\p{javaJavaIdentifierPart}+(\\.\\p{javaJavaIdentifierPart}+)*")) {
      throw new UserMistakeException(
          format(
              "%s  allowedPackages: '%s' is not the name of a package, such as com.acme.",
              written.location, written.text));
    }
    return name;
  }
}
