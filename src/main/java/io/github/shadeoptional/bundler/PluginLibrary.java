package io.github.shadeoptional.bundler;

import static java.util.Arrays.asList;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.BadInputException;
import io.github.shadeoptional.model.Coordinates;
import io.github.shadeoptional.model.Lazy;
import io.github.shadeoptional.model.Location;
import io.github.shadeoptional.model.Resolved;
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
final class PluginLibrary {
  private static final String FILTERS = "org.apache.maven.shared.artifact.filter.";

  private final BoundExecution execution;
  private final Supplier<ClassLoader> classes;

  PluginLibrary(BoundExecution execution) {
    this.execution = execution;
    this.classes = new Lazy<>(() -> execution.configuration.reader.classesOf(execution.plugin));
  }

  /**
   * A filter of maven-common-artifact-filters; its constructor takes the patterns and {@code more}.
   */
  Predicate<Resolved> artifactFilter(
      String name, List<Configuration.Item> patterns, Object... more) {
    List<Object> arguments = new ArrayList<>(asList(more));
    arguments.add(0, patterns.stream().map(item -> item.text).collect(toList()));
    Location where = patterns.isEmpty() ? execution.name.location : patterns.get(0).location;
    Supplier<Object> filter = new Lazy<>(() -> create(FILTERS + name, where, arguments.toArray()));
    return dependency -> ((ArtifactFilter) filter.get()).include(withTrail(dependency));
  }

  private Artifact withTrail(Resolved dependency) {
    Artifact artifact = artifact(dependency.coordinates());
    artifact.setScope(dependency.scope);
    List<String> trail =
        dependency.route.steps().stream().map(step -> artifact(step).getId()).collect(toList());
    trail.add(0, execution.project.getArtifact().getId());
    artifact.setDependencyTrail(trail);
    return artifact;
  }

  private static Artifact artifact(Coordinates coordinates) {
    ArtifactKey key = coordinates.key;
    return new DefaultArtifact(
        key.groupId,
        key.artifactId,
        coordinates.version,
        null,
        key.type,
        key.classifier.isEmpty() ? null : key.classifier,
        new DefaultArtifactHandler(key.type));
  }

  Object create(String className, Location where, Object... arguments) {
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
  Object call(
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
      throw new BadInputException(
          where
              + "  "
              + execution.name
              + " does not accept this pattern: "
              + e.getTargetException().getMessage()
              + ". See that plugin's manual for the forms it allows.",
          e);
    } catch (ReflectiveOperationException e) {
      throw new BadInputException(
          where
              + "  cannot use the patterns of "
              + execution.plugin.getId()
              + ", which lacks "
              + e.getMessage(),
          e);
    }
  }

  private interface Reflection {
    Object get() throws ReflectiveOperationException;
  }
}
