package io.github.shadeoptional.run.workspace;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Gate;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.bundler.config.ConfigurationReader;
import io.github.shadeoptional.project.bundler.jar.ArtifactPattern;
import io.github.shadeoptional.project.bundler.shade.ShadePattern;
import io.github.shadeoptional.project.reactor.maven.WrittenPoms;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Reads our parameters from a module's POM. Maven configures a goal for its own module only, and on
 * the command line without the bound execution's configuration; but every goal, however it is
 * started, has to come to the verdicts of {@code mvn verify}.
 */
public final class ModuleParameters {
  private final MavenSession session;
  private final MavenProject project;
  private final ConfigurationReader reader;
  private final @Nullable Plugin plugin;

  /** The execution that asks, if the module's POM has it. */
  private final @Nullable PluginExecution invoked;

  /** The goal whose bound execution counts where the invoked one is silent. */
  private final String leader;

  /** What Maven has configured the running goal with. It counts where the module is silent. */
  private final @Nullable Configuration running;

  ModuleParameters(
      MavenSession session, MavenProject project, String pluginKey, ConfigurationReader reader) {
    this.session = session;
    this.project = project;
    this.reader = reader;
    plugin =
        WrittenPoms.plugins(project.getBuild())
            .filter(each -> each.getKey().equals(pluginKey))
            .findFirst()
            .orElse(null);
    invoked = null;
    leader = "check";
    running = null;
  }

  private ModuleParameters(
      ModuleParameters of,
      @Nullable PluginExecution invoked,
      String leader,
      @Nullable Configuration running) {
    this.session = of.session;
    this.project = of.project;
    this.reader = of.reader;
    this.plugin = of.plugin;
    this.invoked = invoked;
    this.leader = leader;
    this.running = running;
  }

  public ModuleParameters inExecution(String id, String leadingGoal, @Nullable Configuration goal) {
    return new ModuleParameters(
        this,
        Lists.first(executions(), each -> each.getId().equals(id)).orElse(null),
        leadingGoal,
        goal);
  }

  /** As the execution that runs this goal has them. */
  public ModuleParameters boundTo(String goal) {
    return new ModuleParameters(this, executionOf(goal).orElse(null), leader, null);
  }

  ModuleParameters withoutRunningGoal() {
    return new ModuleParameters(this, invoked, leader, null);
  }

  /** As another goal has them, unless the command line says more. */
  public ModuleParameters following(String goal) {
    return goal.equals(leader)
        ? this
        : new ModuleParameters(this, executionOf(goal).orElse(null), goal, null);
  }

  /** By their ids, the executions that run this goal. */
  public Map<String, ModuleParameters> executionsOf(String goal) {
    Map<String, ModuleParameters> all = new LinkedHashMap<>();
    for (PluginExecution each : Lists.filter(executions(), it -> isBound(it, goal))) {
      all.put(
          each.getId(),
          new ModuleParameters(this, each, goal, goal.equals(leader) ? running : null));
    }
    return all;
  }

  /** The phase of its execution, or else the one that all checks have by default. */
  public String phase() {
    return invoked == null || invoked.getPhase() == null ? "verify" : invoked.getPhase();
  }

  /** The kinds of warning that are turned off for the bound check are turned off here too. */
  public Gate gate() {
    return new Gate(
        flag(Option.FAIL_ON_FAULT),
        flag(Option.FAIL_ON_WARNING),
        new HashSet<>(Lists.concat(skippedWarnings(), following("check").skippedWarnings())));
  }

  /** Whether the module's build runs the goal, and does not skip it. */
  public boolean runs(String goal, Option skip) {
    return binds(goal) && !Boolean.parseBoolean(boundTo(goal).inPom(skip, false).text());
  }

  public boolean binds(String goal) {
    return plugin != null
        && project.getPlugin(plugin.getKey()) != null
        && executionOf(goal).isPresent();
  }

  private List<PluginExecution> executions() {
    return plugin == null ? emptyList() : plugin.getExecutions();
  }

  private Optional<PluginExecution> executionOf(String goal) {
    return Lists.first(executions(), each -> isBound(each, goal));
  }

  private static boolean isBound(PluginExecution execution, String goal) {
    return !"none".equals(execution.getPhase())
        && execution.getGoals().stream()
            .anyMatch(each -> each.replace("-shade-optional", "").equals(goal));
  }

  public Settings settings() {
    return flag(Option.SKIP)
        ? Settings.SKIPPED
        : new Settings(this::flag, ignores(), optionalValue(), skippedWarnings());
  }

  public Set<FindingKind> skippedWarnings() {
    return Lists.mapToSet(list(Option.SKIP_WARNINGS), item -> FindingKind.named(item.text));
  }

  public List<ArtifactPattern> ignores() {
    return Lists.map(list(Option.IGNORES), ShadePattern::ofIgnore);
  }

  public List<Configuration.Item> list(Option option) {
    List<Configuration.Item> own = inPom(option, true).items();
    return own.isEmpty() && running != null ? running.child(option.parameter).items() : own;
  }

  /** The items of a list of patterns, one for each. */
  List<Configuration.Item> patterns(Option option) {
    Configuration configured = inPom(option, true);
    boolean namesUndefinedProperty =
        configured.written() != null
            && !configured.written().equals("${" + Option.PREFIX + option.parameter + "}")
            && configured.text() == null;
    return TypedPatterns.split(
        namesUndefinedProperty
            ? singletonList(new Configuration.Item("", configured.location()))
            : list(option),
        option);
  }

  public String text(Option option) {
    return inPom(option, true).textOr(ofRunningGoal(option));
  }

  private String ofRunningGoal(Option option) {
    return running == null
        ? option.byDefault
        : running.child(option.parameter).textOr(option.byDefault);
  }

  public boolean flag(Option option) {
    return flag(option.parameter, text(option));
  }

  /** Maven takes "yes" for false, and {@code dryRun=yes} must not write. */
  public static boolean flag(String name, String text) {
    if (!text.matches("(?i)|true|false")) {
      throw new UserMistakeException(name + " is '" + text + "', but must be true or false.");
    }
    return Boolean.parseBoolean(text);
  }

  /** Whether a flag with this text would make a dependency of the module optional. */
  public boolean isTrue(String flagText) {
    return Boolean.parseBoolean(reader.evaluate(flagText, reader.pom));
  }

  private String optionalValue() {
    String text =
        uninterpolated(Option.OPTIONAL_VALUE)
            .orElseGet(() -> ofRunningGoal(Option.OPTIONAL_VALUE))
            .trim()
            .replace("$${", "${");
    if (!text.matches("(?i)true|\\$\\{[^{}<>&\\s]+}")) {
      throw new UserMistakeException(
          format(
              "optionalValue is '%s', but must be true or a property reference such as ${bundled.optional}.",
              text));
    }
    return text;
  }

  /** The text from before Maven replaced the property references in it. */
  private Optional<String> uninterpolated(Option option) {
    Configuration parameter = inPom(option, true);
    WrittenPoms poms = new WrittenPoms(project, reader.locations);
    String property = Option.PREFIX + option.parameter;
    if (!("${" + property + "}").equals(parameter.written())) {
      return Optional.ofNullable(
          poms.parameterAt(option.parameter, parameter.location()).orElse(parameter.written()));
    }
    String given =
        session
            .getUserProperties()
            .getProperty(property, session.getSystemProperties().getProperty(property));
    if (given == null) {
      return Optional.ofNullable(
          poms.property(property).orElse(project.getProperties().getProperty(property)));
    }
    // Maven 4 replaces a property reference on its command line, and no interface has the original.
    Matcher typed =
        Pattern.compile(Pattern.quote(property) + "=(\\$+\\{\\S+)")
            .matcher(System.getProperty("sun.java.command", ""));
    return Optional.of(typed.find() ? typed.group(1) : given);
  }

  private Configuration inPom(Option option, boolean followsLeader) {
    String name = option.parameter;
    Configuration property = reader.property(Option.PREFIX + name);
    if (plugin == null) {
      return property;
    }
    Configuration configured =
        (invoked != null ? reader.of(plugin, invoked) : reader.of(plugin)).child(name);
    boolean onCommandLine = session.getUserProperties().containsKey(Option.PREFIX + name);
    boolean leads = invoked != null && isBound(invoked, leader);
    if (followsLeader && !leads && (configured.isSet() ? invoked == null : !onCommandLine)) {
      for (PluginExecution bound : Lists.filter(executions(), each -> isBound(each, leader))) {
        if (reader.of(plugin, bound).child(name).isSet()) {
          return reader.of(plugin, bound).child(name);
        }
      }
    }
    return configured.isSet() ? configured : property;
  }
}
