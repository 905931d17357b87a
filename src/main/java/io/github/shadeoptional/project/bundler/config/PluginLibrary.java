package io.github.shadeoptional.project.bundler.config;

import static java.lang.String.format;
import static java.util.Arrays.asList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.graph.Resolved;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.artifact.resolver.filter.ArtifactFilter;
import org.jspecify.annotations.Nullable;

/**
 * The matchers that a bundling plugin brings along. They differ between its versions, so the user's
 * own is loaded, when a pattern first needs it. Those who only shade never download any of this.
 */
public final class PluginLibrary {
  private static final String FILTERS = "org.apache.maven.shared.artifact.filter.";

  private final BoundExecution execution;
  private final Supplier<ClassLoader> classes;

  public PluginLibrary(BoundExecution execution) {
    this.execution = execution;
    this.classes = new Lazy<>(() -> execution.configuration.reader.classesOf(execution.plugin));
  }

  /**
   * A filter of maven-common-artifact-filters; its constructor takes the patterns and {@code more}.
   */
  public Predicate<Resolved> artifactFilter(
      String name, List<Configuration.Item> patterns, Object... more) {
    List<Object> arguments = new ArrayList<>(asList(more));
    arguments.add(0, Lists.map(patterns, item -> item.text));
    Location where = patterns.isEmpty() ? execution.name.location : patterns.get(0).location;
    Supplier<Object> filter = new Lazy<>(() -> create(FILTERS + name, where, arguments.toArray()));
    return dependency -> ((ArtifactFilter) filter.get()).include(withTrail(dependency));
  }

  private Artifact withTrail(Resolved dependency) {
    Artifact artifact = artifact(dependency.coordinates());
    artifact.setScope(dependency.scope);
    List<String> trail = Lists.map(dependency.route.steps(), step -> artifact(step).getId());
    trail.add(0, execution.project.getArtifact().getId());
    artifact.setDependencyTrail(trail);
    return artifact;
  }

  private static Artifact artifact(Coordinates coordinates) {
    ArtifactKey key = coordinates.key();
    return new DefaultArtifact(
        key.groupId,
        key.artifactId,
        coordinates.version(),
        null,
        key.type,
        key.classifier.isEmpty() ? null : key.classifier,
        new DefaultArtifactHandler(key.type));
  }

  public Object create(String className, Location where, Object... arguments) {
    return reflect(
        where,
        () -> {
          for (Constructor<?> constructor : classes.get().loadClass(className).getConstructors()) {
            Class<?>[] types = constructor.getParameterTypes();
            if (types.length == arguments.length && types[0].isInstance(arguments[0])) {
              return constructor.newInstance(arguments);
            }
          }
          throw new NoSuchMethodException(className);
        });
  }

  /** Calls a method that takes strings; a static one if {@code target} is null. */
  public Object call(
      String className,
      @Nullable Object target,
      String method,
      Location where,
      String... arguments) {
    Class<?>[] types = Collections.nCopies(arguments.length, String.class).toArray(new Class<?>[0]);
    return reflect(
        where,
        () ->
            classes
                .get()
                .loadClass(className)
                .getMethod(method, types)
                .invoke(target, (Object[]) arguments));
  }

  private Object reflect(Location where, Reflection reflection) {
    try {
      return reflection.get();
    } catch (InvocationTargetException e) {
      throw new CannotJudgeException(
          format(
              "%s  %s does not accept this pattern: %s. See that plugin's manual for the forms it allows.",
              where, execution.name, e.getTargetException().getMessage()),
          e);
    } catch (ReflectiveOperationException e) {
      throw new CannotJudgeException(
          format(
              "%s  cannot use the patterns of %s, which lacks %s",
              where, execution.plugin.getId(), e.getMessage()),
          e);
    }
  }

  private interface Reflection {
    Object get() throws ReflectiveOperationException;
  }
}
