package io.github.shadeoptional.rule;

import static java.lang.String.format;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.BadInputException;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Words;
import java.util.List;
import java.util.stream.Stream;

/** A mistake that does not fail the build. */
public final class Warning {
  /** The names are part of the JSON format. */
  public enum Kind {
    STRANDED,
    STRIPPED_MAIN_JAR,
    UNUSED_INCLUDE,
    UNUSED_IGNORE,
    NO_POM,
    NOT_INTERPRETED,
    DANGLING_RELOCATION,
    UNKNOWN_RECEIVER;

    public static Kind named(String label) {
      List<String> labels = Stream.of(values()).map(Words::label).collect(toList());
      if (!labels.contains(label.trim())) {
        throw new BadInputException(
            format(
                "skipWarnings: '%s' is no kind of warning. Allowed are %s.",
                label, String.join(", ", labels)));
      }
      return values()[labels.indexOf(label.trim())];
    }
  }

  public final Kind kind;
  public final Location location;
  public final String message;

  public Warning(Kind kind, Location location, String message) {
    this.kind = kind;
    this.location = location;
    this.message = message;
  }

  @Override
  public String toString() {
    return location + "  " + message;
  }
}
