package io.github.shadeoptional.jar;

import static java.util.Collections.emptyList;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.project.bundler.jar.EntryPattern;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.BuiltJar;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** The parameters that decide what is found in a jar. */
@AutoValue
public abstract class JarSettings {
  /** Tests whether the module passes on a library, so that it must not be in the jar. */
  public abstract BiPredicate<BuiltJar, Resolved> wouldLeak();

  /** The text of the flag that ends a leak. */
  public abstract String optionalValue();

  public abstract List<String> allowedPackages();

  public abstract List<EntryPattern> ignoredEntries();

  public abstract List<EntryPattern> allowedEntries();

  public abstract List<EntryPattern> requiredEntries();

  public abstract List<EntryPattern> forbiddenEntries();

  public abstract List<EntryPoint> entryPoints();

  public abstract Predicate<ArtifactKey> providedByHost();

  /** Starts without any rule of the project's own. */
  public static Builder of(BiPredicate<BuiltJar, Resolved> wouldLeak) {
    return new AutoValue_JarSettings.Builder()
        .wouldLeak(wouldLeak)
        .optionalValue("true")
        .allowedPackages(emptyList())
        .ignoredEntries(emptyList())
        .allowedEntries(emptyList())
        .requiredEntries(emptyList())
        .forbiddenEntries(emptyList())
        .entryPoints(emptyList())
        .providedByHost(key -> false);
  }

  public boolean hasOwnRules() {
    return !(allowedPackages().isEmpty()
        && allowedEntries().isEmpty()
        && requiredEntries().isEmpty()
        && forbiddenEntries().isEmpty()
        && entryPoints().isEmpty());
  }

  /** Takes the fields by name. */
  @AutoValue.Builder
  public abstract static class Builder {
    abstract Builder wouldLeak(BiPredicate<BuiltJar, Resolved> value);

    public abstract Builder optionalValue(String value);

    public abstract Builder allowedPackages(List<String> value);

    public abstract Builder ignoredEntries(List<EntryPattern> value);

    public abstract Builder allowedEntries(List<EntryPattern> value);

    public abstract Builder requiredEntries(List<EntryPattern> value);

    public abstract Builder forbiddenEntries(List<EntryPattern> value);

    public abstract Builder entryPoints(List<EntryPoint> value);

    public abstract Builder providedByHost(Predicate<ArtifactKey> value);

    public abstract JarSettings build();
  }
}
