package io.github.shadeoptional.inspection;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.rule.WarningKind;
import java.util.List;

/** One cause of faults in a jar. Its fields are those of the JSON format. */
@AutoValue
public abstract class JarFinding {

  public abstract WarningKind kind();

  public abstract boolean isError();

  /** Empty for the module's own classes, and for the JDK. */
  public abstract String library();

  public abstract Location location();

  /** Whole sentences, with an example. */
  public abstract String message();

  /** From a starting point to the example; empty if that is not reached. */
  public abstract List<String> chain();

  public abstract String remedy();

  /** Empty where no XML mends it. */
  public abstract String xml();

  /** What accepts it under ignoreEntries. */
  public abstract List<String> patterns();

  /** Whether a relocation has renamed references to classes that the jar lacks. */
  public abstract boolean isDangling();

  public static Builder builder() {
    return new AutoValue_JarFinding.Builder();
  }

  /** Takes the fields by name. */
  @AutoValue.Builder
  public abstract static class Builder {
    public abstract Builder kind(WarningKind value);

    public abstract Builder isError(boolean value);

    public abstract Builder library(String value);

    public abstract Builder location(Location value);

    public abstract Builder message(String value);

    public abstract Builder chain(List<String> value);

    public abstract Builder remedy(String value);

    public abstract Builder xml(String value);

    public abstract Builder patterns(List<String> value);

    public abstract Builder isDangling(boolean value);

    public abstract JarFinding build();
  }

  public String advice() {
    return "To mend it, " + remedy() + (xml().isEmpty() ? "." : ": " + xml());
  }

  public String acceptance() {
    return "To accept it, add to ignoreEntries: " + String.join(", ", patterns());
  }
}
