package io.github.shadeoptional.mojo;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.bundler.Configuration;
import io.github.shadeoptional.bundler.ConfigurationReader;
import io.github.shadeoptional.bundler.ShadePattern;
import io.github.shadeoptional.graph.Locations;
import io.github.shadeoptional.model.BadInputException;
import io.github.shadeoptional.model.Settings;
import io.github.shadeoptional.model.Warning;
import io.github.shadeoptional.model.Words;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Our own parameters as one module sets them. Maven injects only the current module's, and on the
 * command line it leaves out what is configured in an execution; but every goal, however it is
 * started, has to come to the verdicts of {@code mvn verify}.
 */
final class ModuleParameters {
  static final String PREFIX = "shade-optional.";

  private final MavenSession session;
  private final MavenProject project;
  private final MojoExecution running;
  private final ConfigurationReader reader;
  private final Locations locations;

  ModuleParameters(
      MavenSession session,
      MavenProject project,
      MojoExecution running,
      ConfigurationReader reader,
      Locations locations) {
    this.locations = locations;
    this.session = session;
    this.project = project;
    this.running = running;
    this.reader = reader;
  }

  /** What the module does not set is taken from the values that Maven injected. */
  Settings settings(
      Map<String, Boolean> flags,
      List<String> ignores,
      String optionalValue,
      List<String> skipWarnings) {
    if (flag("skip", flags.getOrDefault("skip", false))) {
      return new Settings("skip"::equals, emptyList(), optionalValue, emptySet());
    }
    return new Settings(
        name -> flag(name, flags.getOrDefault(name, false)),
        list("ignores", ignores).stream().map(ShadePattern::ofIgnore).collect(toList()),
        optionalValue(optionalValue),
        list("skipWarnings", skipWarnings).stream()
            .map(ModuleParameters::warningKind)
            .collect(toSet()));
  }

  private List<Configuration.Item> list(String name, List<String> injected) {
    Configuration configured = parameter(name);
    List<Configuration.Item> items = configured.items();
    return !items.isEmpty()
        ? items
        : injected.stream()
            .map(text -> new Configuration.Item(Objects.toString(text, ""), configured.location()))
            .collect(toList());
  }

  private static Warning.Kind warningKind(Configuration.Item item) {
    return Stream.of(Warning.Kind.values())
        .filter(kind -> Words.label(kind).equals(item.text.trim()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "skipWarnings: '"
                        + item.text
                        + "' is no kind of warning. Allowed are "
                        + Stream.of(Warning.Kind.values()).map(Words::label).collect(joining(", "))
                        + '.'));
  }

  boolean flag(String name, boolean injected) {
    return flag(name, parameter(name, true), injected);
  }

  /** For a parameter that has no bearing on verdicts, and so is not taken from the bound check. */
  boolean ownFlag(String name, boolean injected) {
    return flag(name, parameter(name, false), injected);
  }

  private static boolean flag(String name, Configuration parameter, boolean injected) {
    String text = parameter.text();
    if (text == null || text.isEmpty()) {
      return injected;
    }
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw new BadInputException(name + " is '" + text + "', but must be true or false.");
    }
    return Boolean.parseBoolean(text);
  }

  /** Whether a flag with this text would make a dependency of the module optional. */
  boolean isTrue(String flagText) {
    return Boolean.parseBoolean(reader.evaluate(flagText, parameter("optionalValue").location()));
  }

  private String optionalValue(String injected) {
    Configuration parameter = parameter("optionalValue");
    String written = WrittenValues.of("optionalValue", parameter, session, project, locations);
    String text = (written == null ? injected : written).trim().replace("$${", "${");
    if (!text.equalsIgnoreCase("true") && !text.matches("\\$\\{[^{}<>&\\s]+}")) {
      throw new BadInputException(
          "optionalValue is '"
              + text
              + "', but must be true or a property reference such as ${bundled.optional}.");
    }
    return text;
  }

  private Configuration parameter(String name) {
    return parameter(name, true);
  }

  private Configuration parameter(String name, boolean asInBoundCheck) {
    Configuration property = reader.property(PREFIX + name);
    Plugin plugin = ownPlugin();
    if (plugin == null) {
      return property;
    }
    PluginExecution invoked =
        plugin.getExecutions().stream()
            .filter(each -> each.getId().equals(running.getExecutionId()))
            .findFirst()
            .orElse(null);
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

  boolean bindsUnhide() {
    Plugin plugin = project.getPlugin(running.getPlugin().getKey());
    return plugin != null
        && plugin.getExecutions().stream()
            .anyMatch(
                each -> each.getGoals().contains("unhide") && !"none".equals(each.getPhase()));
  }

  private static boolean runsCheck(PluginExecution execution) {
    return !"none".equals(execution.getPhase())
        && (execution.getGoals().contains("check")
            || execution.getGoals().contains("check-shade-optional"));
  }

  private @Nullable Plugin ownPlugin() {
    String key = running.getPlugin().getKey();
    Plugin active = project.getPlugin(key);
    if (active != null || project.getPluginManagement() == null) {
      return active;
    }
    return project.getPluginManagement().getPlugins().stream()
        .filter(plugin -> plugin.getKey().equals(key))
        .findFirst()
        .orElse(null);
  }
}
