package io.github.shadeoptional.mojo;

import io.github.shadeoptional.bundler.config.Configuration;
import io.github.shadeoptional.bundler.config.ConfigurationReader;
import io.github.shadeoptional.bundler.jar.ArtifactPattern;
import io.github.shadeoptional.bundler.shade.ShadePattern;
import io.github.shadeoptional.common.BadInputException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.reactor.maven.WrittenPoms;
import io.github.shadeoptional.rule.Settings;
import io.github.shadeoptional.rule.Warning;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Reads our parameters from a module's POM. Maven configures a goal for its own module only, and on
 * the command line without the bound check's configuration; but every goal, however it is started,
 * has to come to the verdicts of {@code mvn verify}.
 */
final class ModuleParameters {
  static final String PREFIX = "shade-optional.";

  private final MavenSession session;
  private final MavenProject project;
  private final String pluginKey;
  private final ConfigurationReader reader;
  private final String executionId;

  ModuleParameters(
      MavenSession session,
      MavenProject project,
      String pluginKey,
      ConfigurationReader reader,
      String executionId) {
    this.session = session;
    this.project = project;
    this.pluginKey = pluginKey;
    this.reader = reader;
    this.executionId = executionId;
  }

  /** As the execution with this id has them. */
  ModuleParameters inExecution(String id) {
    return new ModuleParameters(session, project, pluginKey, reader, id);
  }

  /** As the execution that runs this goal has them. */
  ModuleParameters boundTo(String goal) {
    return executionOf(goal).map(each -> inExecution(each.getId())).orElse(this);
  }

  /** Whether the module's build runs the goal, and does not skip it. */
  boolean runs(String goal, String skipParameter) {
    return binds(goal)
        && !Boolean.parseBoolean(boundTo(goal).parameter(skipParameter, false).text());
  }

  boolean binds(String goal) {
    return executionOf(goal).isPresent();
  }

  private Optional<PluginExecution> executionOf(String goal) {
    Plugin plugin = project.getPlugin(pluginKey);
    return plugin == null
        ? Optional.empty()
        : Lists.first(plugin.getExecutions(), each -> isBound(each, goal));
  }

  /** The arguments stand in for what the module does not set. */
  Settings settings(
      Predicate<String> flags,
      List<String> ignores,
      @Nullable String optionalValue,
      List<String> skipWarnings) {
    return flag("skip", false)
        ? Settings.SKIPPED
        : new Settings(
            name -> flag(name, flags.test(name)),
            ignores(ignores),
            optionalValue(Objects.toString(optionalValue, "true")),
            Lists.mapToSet(
                list("skipWarnings", skipWarnings), item -> Warning.Kind.named(item.text)));
  }

  List<ArtifactPattern> ignores(List<String> fallback) {
    return Lists.map(list("ignores", fallback), ShadePattern::ofIgnore);
  }

  private List<Configuration.Item> list(String name, List<String> fallback) {
    Configuration configured = parameter(name, true);
    List<Configuration.Item> own = configured.items();
    return !own.isEmpty()
        ? own
        : Lists.map(
            fallback,
            text -> new Configuration.Item(Objects.toString(text, ""), configured.location()));
  }

  boolean flag(String name, boolean fallback) {
    return flag(name, parameter(name, true), fallback);
  }

  static boolean flag(String name, Configuration value, boolean fallback) {
    String text = value.textOr("");
    if (!text.matches("(?i)|true|false")) {
      throw new BadInputException(name + " is '" + text + "', but must be true or false.");
    }
    return text.isEmpty() ? fallback : Boolean.parseBoolean(text);
  }

  /** Whether a flag with this text would make a dependency of the module optional. */
  boolean isTrue(String flagText) {
    return Boolean.parseBoolean(reader.evaluate(flagText, reader.pom));
  }

  private String optionalValue(String fallback) {
    String text = uninterpolated("optionalValue").orElse(fallback).trim().replace("$${", "${");
    if (!text.matches("(?i)true|\\$\\{[^{}<>&\\s]+}")) {
      throw new BadInputException(
          "optionalValue is '"
              + text
              + "', but must be true or a property reference such as ${bundled.optional}.");
    }
    return text;
  }

  /** The text from before Maven replaced the property references in it. */
  private Optional<String> uninterpolated(String name) {
    Configuration parameter = parameter(name, true);
    WrittenPoms poms = new WrittenPoms(project, reader.locations);
    String property = PREFIX + name;
    if (!("${" + property + "}").equals(parameter.written())) {
      return Optional.ofNullable(
          poms.parameterAt(name, parameter.location()).orElse(parameter.written()));
    }
    String given =
        session
            .getUserProperties()
            .getProperty(property, session.getSystemProperties().getProperty(property));
    return Optional.ofNullable(
        given != null
            ? Commands.referenceTypedFor(property).orElse(given)
            : poms.property(property).orElse(project.getProperties().getProperty(property)));
  }

  private Configuration parameter(String name, boolean asInBoundCheck) {
    Configuration property = reader.property(PREFIX + name);
    Plugin plugin =
        WrittenPoms.plugins(project.getBuild())
            .filter(each -> each.getKey().equals(pluginKey))
            .findFirst()
            .orElse(null);
    if (plugin == null) {
      return property;
    }
    PluginExecution invoked =
        Lists.first(plugin.getExecutions(), each -> each.getId().equals(executionId)).orElse(null);
    Configuration configured =
        (invoked != null ? reader.of(plugin, invoked) : reader.of(plugin)).child(name);
    boolean onCommandLine = session.getUserProperties().containsKey(PREFIX + name);
    boolean isBoundCheck = invoked != null && runsCheck(invoked);
    if (asInBoundCheck
        && !isBoundCheck
        && (configured.isSet() ? invoked == null : !onCommandLine)) {
      configured =
          plugin.getExecutions().stream()
              .filter(ModuleParameters::runsCheck)
              .map(check -> reader.of(plugin, check).child(name))
              .filter(Configuration::isSet)
              .findFirst()
              .orElse(configured);
    }
    return configured.isSet() ? configured : property;
  }

  private static boolean runsCheck(PluginExecution execution) {
    return isBound(execution, "check") || isBound(execution, "check-shade-optional");
  }

  private static boolean isBound(PluginExecution execution, String goal) {
    return !"none".equals(execution.getPhase()) && execution.getGoals().contains(goal);
  }
}
