package io.github.shadeoptional.project.bundler.config;

import static java.lang.String.format;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.reactor.maven.LocationReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Supplier;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.InvalidPluginDescriptorException;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginDescriptorParsingException;
import org.apache.maven.plugin.PluginManagerException;
import org.apache.maven.plugin.PluginNotFoundException;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugin.PluginResolutionException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.ComponentConfigurationException;
import org.codehaus.plexus.component.configurator.ComponentConfigurator;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluator;
import org.codehaus.plexus.configuration.xml.XmlPlexusConfiguration;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Evaluates one module's plugin configuration with the very code that Maven injects it with. */
public final class ConfigurationReader {
  public final LocationReader locations;
  public final Location pom;
  final boolean isOfParent;
  private final MavenSession session;
  private final Properties overrides = new Properties();
  private final ComponentConfigurator configurator;
  private final BuildPluginManager plugins;
  private final MojoExecution running;
  private final Supplier<MavenSession> inModule;
  private final Supplier<ExpressionEvaluator> evaluator;

  public ConfigurationReader(
      MavenSession session,
      MojoExecution running,
      MavenProject project,
      ComponentConfigurator configurator,
      BuildPluginManager plugins,
      LocationReader locations) {
    this.plugins = plugins;
    this.session = session;
    this.isOfParent = project.getPackaging().equals("pom");
    this.locations = locations;
    this.pom = locations.pom(project);
    this.configurator = configurator;
    this.running = running;
    this.inModule =
        new Lazy<>(
            () -> {
              MavenSession copy = session.clone();
              copy.setCurrentProject(project);
              return copy;
            });
    this.evaluator =
        new Lazy<>(() -> new PluginParameterExpressionEvaluator(inModule.get(), running));
  }

  /** Maven has already merged inherited and plugin-level configuration into the execution's. */
  public Configuration of(Plugin plugin, PluginExecution execution) {
    return of(
        (Xpp3Dom) execution.getConfiguration(), locations.of(execution, locations.of(plugin, pom)));
  }

  public Configuration of(Plugin plugin) {
    return of((Xpp3Dom) plugin.getConfiguration(), locations.of(plugin, pom));
  }

  public Configuration of(MojoExecution goal) {
    return of(goal.getConfiguration(), pom);
  }

  private Configuration of(@Nullable Xpp3Dom element, Location location) {
    return Configuration.ofParameters(this, element, location);
  }

  /** From now on, these values stand for their properties. */
  public ConfigurationReader overriding(Properties values) {
    overrides.putAll(values);
    return this;
  }

  /** A parameter that the POM leaves to its property. */
  public Configuration property(String name) {
    Xpp3Dom element = new Xpp3Dom("property");
    element.setValue(overrides.getProperty(name, "${" + name + "}"));
    return of(element, pom);
  }

  /** Null for an expression that nothing defines. */
  public @Nullable String evaluate(String text, Location where) {
    try {
      return Objects.toString(evaluator.get().evaluate(text), null);
    } catch (ExpressionEvaluationException e) {
      throw new CannotJudgeException(
          where + "  cannot evaluate '" + text + "': " + e.getMessage(), e);
    }
  }

  List<@Nullable Object> items(Xpp3Dom element, Location where) {
    List<@Nullable Object> plain = new ArrayList<>();
    for (Xpp3Dom child : element.getChildren()) {
      String text = child.getValue();
      if (text != null && !text.isEmpty() && !text.contains("$")) {
        plain.add(text);
      }
    }
    // The configurator looks in vain for a class named after each item, which is slow.
    if (element.getValue() == null && plain.size() == element.getChildCount()) {
      return plain;
    }
    Xpp3Dom items = new Xpp3Dom("items");
    items.setValue(element.getValue());
    for (Xpp3Dom child : element.getChildren()) {
      // Copied without attributes: an "implementation" would name a class that we do not have.
      Xpp3Dom item = new Xpp3Dom("item");
      item.setValue(child.getValue());
      items.addChild(item);
    }
    Xpp3Dom configuration = new Xpp3Dom("configuration");
    configuration.addChild(items);
    ListParameter target = new ListParameter();
    try {
      configurator.configureComponent(
          target,
          new XmlPlexusConfiguration(configuration),
          evaluator.get(),
          running.getMojoDescriptor().getPluginDescriptor().getClassRealm());
      return new ArrayList<>(target.items);
    } catch (ComponentConfigurationException e) {
      throw new CannotJudgeException(
          format(
              "%s  <%s> must be a list of elements or comma-separated text: %s",
              where, element.getName(), e.getMessage()),
          e);
    }
  }

  public boolean isMaven3() {
    return session.getSystemProperties().getProperty("maven.version", "3.").startsWith("3.");
  }

  /** Maven 4 publishes a consumer POM, which it makes from the author's POM (MNG-7988). */
  public boolean publishesReducedPom() {
    Properties given = session.getUserProperties();
    boolean likeMaven3 = Boolean.parseBoolean(given.getProperty("maven.maven3Personality"));
    return isMaven3()
        || !Boolean.parseBoolean(
            given.getProperty("maven.consumer.pom", String.valueOf(!likeMaven3)));
  }

  /** Resolves a plugin as the build would, without running it. */
  ClassLoader classesOf(Plugin plugin) {
    MavenSession module = inModule.get();
    try {
      return plugins.getPluginRealm(
          module,
          plugins.loadPlugin(
              plugin,
              module.getCurrentProject().getRemotePluginRepositories(),
              module.getRepositorySession()));
    } catch (PluginNotFoundException
        | PluginResolutionException
        | PluginDescriptorParsingException
        | InvalidPluginDescriptorException
        | PluginManagerException e) {
      throw new CannotJudgeException(
          format(
              "%s  %s is needed to match its patterns, but cannot be loaded: %s",
              locations.of(plugin, pom), plugin.getId(), e.getMessage()),
          e);
    }
  }

  /** Stands in for a mojo's list parameter. */
  private static final class ListParameter {
    List<String> items = new ArrayList<>();
  }
}
