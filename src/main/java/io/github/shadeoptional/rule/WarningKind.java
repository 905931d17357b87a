package io.github.shadeoptional.rule;

import static java.lang.String.format;
import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.common.Words;
import java.util.List;

/** What {@code skipWarnings} can name. The names are part of the JSON formats. */
public enum WarningKind {
  STRANDED,
  STRIPPED_MAIN_JAR,
  UNUSED_INCLUDE,
  UNUSED_IGNORE,
  NO_POM,
  NOT_INTERPRETED,
  DANGLING_RELOCATION,
  UNKNOWN_RECEIVER,
  ADVICE_FAILED,
  MISSING_CLASS,
  MISSING_MEMBER,
  LOST_SERVICE,
  STALE_SIGNATURE,
  MULTI_RELEASE,
  FOREIGN_MODULE,
  UNSEEN_LEAK,
  FOREIGN_PACKAGE,
  NOT_INSPECTED,
  NOT_LISTED;

  public static WarningKind named(String label) {
    List<String> labels = Lists.map(asList(values()), Words::label);
    if (!labels.contains(label.trim())) {
      throw new UserMistakeException(
          format(
              "skipWarnings: '%s' is no kind of warning. Allowed are %s.",
              label, String.join(", ", labels)));
    }
    return values()[labels.indexOf(label.trim())];
  }
}
