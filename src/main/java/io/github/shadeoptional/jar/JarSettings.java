package io.github.shadeoptional.jar;

import static java.util.Collections.emptyList;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.leak.rule.Settings;
import io.github.shadeoptional.project.bundler.jar.EntryPattern;
import java.util.List;
import java.util.function.Predicate;

/** The parameters that decide what is found in a jar. */
@AutoValue
public abstract class JarSettings {
  /** Those of the check, for what counts as a leak. */
  public abstract Settings leaks();

  public abstract List<String> allowedPackages();

  public abstract List<EntryPattern> ignoredEntries();

  public abstract List<EntryPattern> allowedEntries();

  public abstract List<EntryPattern> requiredEntries();

  public abstract List<EntryPattern> forbiddenEntries();

  public abstract List<EntryPoint> entryPoints();

  public abstract Predicate<ArtifactKey> providedByHost();

  /** Starts without any rule of the project's own. */
  public static Builder of(Settings leaks) {
    return new AutoValue_JarSettings.Builder()
        .leaks(leaks)
        .allowedPackages(emptyList())
        .ignoredEntries(emptyList())
        .allowedEntries(emptyList())
        .requiredEntries(emptyList())
        .forbiddenEntries(emptyList())
        .entryPoints(emptyList())
        .providedByHost(key -> false);
  }

  public boolean hasOwnRules() {
    return !(allowedEntries().isEmpty()
        && requiredEntries().isEmpty()
        && forbiddenEntries().isEmpty()
        && entryPoints().isEmpty());
  }

  /** Takes the fields by name. */
  @AutoValue.Builder
  public abstract static class Builder {
    abstract Builder leaks(Settings value);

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
