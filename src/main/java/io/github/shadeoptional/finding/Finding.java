package io.github.shadeoptional.finding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Collections.emptyList;
import static java.util.Comparator.comparing;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Words;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;

/** One cause that a check has found: where it stands, what shows it, and what mends it. */
@AutoValue
public abstract class Finding {
  /** What the baseline accepts comes last. */
  public static final Comparator<Finding> ERRORS_FIRST =
      comparing(Finding::isAccepted).thenComparing(each -> !each.isError());

  public abstract FindingKind kind();

  public abstract boolean isError();

  /** As {@code groupId:artifactId}; empty for a finding about the whole reactor. */
  public abstract String module();

  /** Which of the module's jars, by a name without its version; empty for a finding about none. */
  public abstract String jar();

  /**
   * What tells it from others of its kind, such as a dependency or a pattern. It has no version.
   */
  public abstract String subject();

  public abstract Location location();

  public abstract String message();

  /** For a warning about a jar, the sentence that says why it is no error. */
  public abstract String doubt();

  /** The classes from a root to the example; empty if that is not reached. */
  public abstract List<String> chain();

  /** The libraries at fault, with their versions. That of the example comes first. */
  public abstract List<String> libraries();

  /** All that is lacking or wrong for this cause, by names without versions. */
  public abstract List<String> names();

  /**
   * The names again, each with what tells two faults of one name apart: after a {@code !} the
   * member or the library.
   */
  public abstract List<String> details();

  /** What accepts it under ignoreEntries. */
  public abstract List<String> patterns();

  /** Whether a relocation has renamed references to classes that the jar lacks. */
  public abstract boolean isDangling();

  public abstract Remedy remedy();

  /** Whether the baseline has it. */
  public abstract boolean isAccepted();

  /** Starts with a warning that has the usual remedy of its kind. */
  public static Builder of(FindingKind kind, String subject, Location location, String message) {
    return new AutoValue_Finding.Builder()
        .kind(kind)
        .isError(false)
        .module("")
        .jar("")
        .subject(subject)
        .location(location)
        .message(message)
        .doubt("")
        .chain(emptyList())
        .libraries(emptyList())
        .names(emptyList())
        .details(emptyList())
        .patterns(emptyList())
        .isDangling(false)
        .isAccepted(false)
        .remedy(Remedy.choice(kind.remedy));
  }

  public static Finding warning(
      FindingKind kind, String subject, Location location, String message) {
    return of(kind, subject, location, message).build();
  }

  public abstract Builder toBuilder();

  public Finding in(ArtifactKey owner) {
    return toBuilder().module(owner.withoutType()).build();
  }

  public Finding saying(String other) {
    return toBuilder().message(other).build();
  }

  /** It stays the same when a line moves, a version changes, or more is lacking. */
  public String id() {
    String identity = String.join("\n", Words.label(kind()), module(), jar(), subject());
    return UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)).toString().replace("-", "");
  }

  /** Empty for the module's own classes, and for the JDK. */
  public String library() {
    return libraries().isEmpty() ? "" : libraries().get(0);
  }

  public String severity() {
    return isError() ? "error" : "warning";
  }

  /** With its kind, which skipWarnings takes, and its remedy. */
  public String explanation() {
    return Words.label(kind()) + ": " + sentences();
  }

  /** The message and the remedy. */
  public String sentences() {
    if (remedy().sentence().isEmpty()) {
      return message();
    }
    return message() + (message().endsWith(".") ? " " : ". ") + remedy().advice();
  }

  @Override
  public final String toString() {
    return location() + "  " + explanation();
  }

  /** Takes the fields by name. */
  @AutoValue.Builder
  public abstract static class Builder {
    public abstract Builder kind(FindingKind value);

    public abstract Builder isError(boolean value);

    public abstract Builder module(String value);

    public abstract Builder jar(String value);

    public abstract Builder subject(String value);

    public abstract Builder location(Location value);

    public abstract Builder message(String value);

    public abstract Builder doubt(String value);

    public abstract Builder chain(List<String> value);

    public abstract Builder libraries(List<String> value);

    public abstract Builder names(List<String> value);

    public abstract Builder details(List<String> value);

    public abstract Builder patterns(List<String> value);

    public abstract Builder isDangling(boolean value);

    public abstract Builder remedy(Remedy value);

    public abstract Builder isAccepted(boolean value);

    public abstract Finding build();
  }
}
