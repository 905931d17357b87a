package io.github.shadeoptional.mojo;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;

import io.github.shadeoptional.bundler.config.Configuration;
import io.github.shadeoptional.bundler.config.ConfigurationReader;
import io.github.shadeoptional.bundler.shade.ShadePattern;
import io.github.shadeoptional.common.BadInputException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.reactor.maven.WrittenPoms;
import io.github.shadeoptional.rule.Settings;
import io.github.shadeoptional.rule.Warning;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/**
 * The one way to a parameter's value in a module. What Maven injects will not do: it is the current
 * module's, and on the command line it lacks what an execution configures; but every goal, however
 * it is started, has to come to the verdicts of {@code mvn verify}.
 */
final class ModuleParameters {
  static final String PREFIX = "shade-optional.";

  private final MavenSession session;
  private final MavenProject project;
  private final MojoExecution running;
  private final ConfigurationReader reader;

  /** The running goal's parameters, each with the property and default of its annotation. */
  private final Configuration definitions;

  ModuleParameters(
      MavenSession session,
      MavenProject project,
      MojoExecution running,
      ConfigurationReader reader,
      Configuration definitions) {
    this.session = session;
    this.project = project;
    this.running = running;
    this.reader = reader;
    this.definitions = definitions;
  }

  Settings settings() {
    if (flag("skip")) {
      return new Settings("skip"::equals, emptyList(), "true", emptySet());
    }
    return new Settings(
        this::flag,
        Lists.map(list("ignores"), ShadePattern::ofIgnore),
        optionalValue(),
        Lists.mapToSet(list("skipWarnings"), item -> Warning.Kind.named(item.text)));
  }

  private List<Configuration.Item> list(String name) {
    Configuration configured = parameter(name, true);
    List<Configuration.Item> own = configured.items();
    return !own.isEmpty()
        ? own
        : Lists.map(
            definitions.child(name).texts(),
            text -> new Configuration.Item(text, configured.location()));
  }

  boolean flag(String name) {
    return flag(name, true);
  }

  /** A parameter that has no bearing on verdicts is not taken from the bound check. */
  boolean flag(String name, boolean asInBoundCheck) {
    String text = parameter(name, asInBoundCheck).textOr("");
    if (!text.matches("(?i)|true|false")) {
      throw new BadInputException(name + " is '" + text + "', but must be true or false.");
    }
    return Boolean.parseBoolean(text.isEmpty() ? definitions.child(name).textOrDefault() : text);
  }

  /** Whether a flag with this text would make a dependency of the module optional. */
  boolean isTrue(String flagText) {
    return Boolean.parseBoolean(reader.evaluate(flagText, reader.pom));
  }

  private String optionalValue() {
    String text =
        uninterpolated("optionalValue")
            .orElseGet(definitions.child("optionalValue")::textOrDefault)
            .trim()
            .replace("$${", "${");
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
    if (given == null) {
      return Optional.ofNullable(
          poms.property(property).orElse(project.getProperties().getProperty(property)));
    }
    // Maven 4 empties a reference on its command line, and keeps the original nowhere else.
    Matcher typed =
        Pattern.compile(Pattern.quote(property) + "=(\\$\\S+)")
            .matcher(session.getSystemProperties().getProperty("sun.java.command", ""));
    return Optional.of(typed.find() ? typed.group(1) : given);
  }

  private Configuration parameter(String name, boolean asInBoundCheck) {
    Configuration property = reader.property(PREFIX + name);
    Plugin plugin =
        WrittenPoms.plugins(project.getBuild())
            .filter(each -> each.getKey().equals(running.getPlugin().getKey()))
            .findFirst()
            .orElse(null);
    if (plugin == null) {
      return property;
    }
    PluginExecution invoked =
        Lists.first(plugin.getExecutions(), each -> each.getId().equals(running.getExecutionId()))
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
    return plugin != null && plugin.getExecutions().stream().anyMatch(each -> runs(each, "unhide"));
  }

  private static boolean runsCheck(PluginExecution execution) {
    return runs(execution, "check") || runs(execution, "check-shade-optional");
  }

  private static boolean runs(PluginExecution execution, String goal) {
    return !"none".equals(execution.getPhase()) && execution.getGoals().contains(goal);
  }
}
