package io.github.shadeoptional.finding;

import static java.lang.String.format;
import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.common.Words;
import java.util.List;

/**
 * The kinds of finding, which {@code skipWarnings} can name. The names are part of the JSON
 * formats.
 */
public enum FindingKind {
  STRANDED("declare those libraries in the module, or bundle them too"),
  STRIPPED_MAIN_JAR("set <createDependencyReducedPom>false</createDependencyReducedPom>"),
  UNUSED_INCLUDE("correct or remove it"),
  UNUSED_IGNORE("correct or remove it"),
  NO_POM("install a POM for it, or declare what it needs in the module"),
  NOT_INTERPRETED("bind check-jar, which finds such leaks in the jar"),
  UNKNOWN_RECEIVER("give Maven what that module lacks"),
  ADVICE_FAILED("remove that cause, which -X shows in full"),
  NOT_LISTED("run the goal fix-notice"),
  DANGLING_RELOCATION,
  MISSING_CLASS,
  MISSING_MEMBER,
  LOST_SERVICE,
  STALE_SIGNATURE,
  MULTI_RELEASE,
  FOREIGN_MODULE,
  UNSEEN_LEAK,
  FOREIGN_PACKAGE,
  NOT_INSPECTED,
  UNUSED_RELOCATION,
  BAD_MANIFEST,
  MISSING_FILE,
  OVERWRITTEN_FILE,
  STALE_NAME,
  NATIVE_LIBRARY,
  STALE_OSGI,
  CASE_CLASH,
  LEAK,
  SHARED,
  OUTDATED_ENTRY,
  REPEATED_ENTRY,
  AMBIGUOUS_ENTRY,
  UNEXPLAINED_ENTRY,
  NO_LIST,
  LIST_NOT_IN_JAR,
  FOREIGN_ENTRY,
  FORBIDDEN_ENTRY,
  MISSING_ENTRY,
  SHADED_TWICE,
  FAILS_IN_JAR,
  NOT_RELOCATED,
  ALTERED_CLASS,
  RELOCATED_API,
  HIDDEN_CLASS,
  NO_EXECUTION("give it an execution of the goal shade, or remove the configuration");

  /** Empty where each finding has a remedy of its own. */
  public final String remedy;

  FindingKind() {
    this("");
  }

  FindingKind(String remedy) {
    this.remedy = remedy;
  }

  public static List<String> labels() {
    return Lists.map(asList(values()), Words::label);
  }

  public static FindingKind named(String label) {
    List<String> labels = labels();
    if (!labels.contains(label.trim())) {
      throw new UserMistakeException(
          format(
              "skipWarnings: '%s' is no kind of warning. Allowed are %s.",
              label, String.join(", ", labels)));
    }
    return values()[labels.indexOf(label.trim())];
  }

  /**
   * Whether it is about harm to users who cannot be seen, which the project may well decide to live
   * with.
   */
  public boolean isAboutUsers() {
    return this == NOT_RELOCATED || this == ALTERED_CLASS || this == RELOCATED_API;
  }
}
