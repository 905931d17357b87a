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
  LEAK("A bundled dependency is not optional"),
  SHARED("A bundled dependency is still passed on"),
  STRANDED(
      "The published POM no longer brings a library that the jar needs",
      "declare those libraries in the module, or bundle them too"),
  STRIPPED_MAIN_JAR(
      "The reduced POM of a side jar strips the main jar",
      "set <createDependencyReducedPom>false</createDependencyReducedPom>"),
  UNUSED_INCLUDE("An include matches no dependency", "correct or remove it"),
  UNUSED_IGNORE("A pattern accepts nothing", "correct or remove it"),
  NO_POM(
      "The POM of a dependency cannot be read",
      "install a POM for it, or declare what it needs in the module"),
  NOT_INTERPRETED(
      "A bundler's configuration is not understood",
      "bind check-jar, which finds such leaks in the jar"),
  UNKNOWN_RECEIVER(
      "A sibling that may receive a leak cannot be resolved", "give Maven what that module lacks"),
  ADVICE_FAILED(
      "A part of the advice could not be worked out", "remove that cause, which -X shows in full"),
  DANGLING_RELOCATION("A relocation renames references to a library that is not bundled"),
  MISSING_CLASS("A class that was there before bundling is gone"),
  MISSING_MEMBER("A method or a field no longer links"),
  LOST_SERVICE("The provider of a service is no longer found"),
  MISSING_FILE("A file that the code reads is gone"),
  OVERWRITTEN_FILE("One copy of a file has replaced another"),
  STALE_NAME("A file has the old name of something that is relocated"),
  NATIVE_LIBRARY("A native library no longer fits its relocated classes"),
  BAD_MANIFEST("The JVM cannot start what the manifest names"),
  STALE_SIGNATURE("A signature no longer matches the jar"),
  MULTI_RELEASE("The JVM no longer takes versioned classes"),
  FOREIGN_MODULE("The module descriptor of a library speaks for the whole jar"),
  STALE_OSGI("An OSGi header names a package that is relocated or gone"),
  CASE_CLASH("Two entries differ only in case"),
  UNUSED_RELOCATION("A relocation matches nothing"),
  SHADED_TWICE("The jar of an earlier build was shaded again"),
  NO_EXECUTION(
      "Shade is configured and never runs",
      "give it an execution of the goal shade, or remove the configuration"),
  UNSEEN_LEAK("The jar holds a library that the module also passes on"),
  NOT_INSPECTED("A part of the jar was not looked at"),
  FAILS_IN_JAR("A test fails on the jar and passes without bundling"),
  NOT_RELOCATED("Libraries in the jar hide the versions that its users choose"),
  ALTERED_CLASS("Classes keep their names and have relocated types"),
  RELOCATED_API("The public API has relocated types"),
  HIDDEN_CLASS("The jar of a sibling hides a class that the module needs"),
  FOREIGN_PACKAGE("A class lies outside allowedPackages"),
  FOREIGN_ENTRY("An entry matches none of allowedEntries"),
  FORBIDDEN_ENTRY("An entry matches forbiddenEntries"),
  MISSING_ENTRY("The jar lacks one of requiredEntries"),
  NOT_LISTED("The NOTICE lacks a bundled library", "run the goal fix-notice"),
  OUTDATED_ENTRY("The NOTICE has another version than the jar"),
  REPEATED_ENTRY("The NOTICE lists a library twice"),
  AMBIGUOUS_ENTRY("The version of an entry in the NOTICE is not clear"),
  UNEXPLAINED_ENTRY("No POM explains an entry of the NOTICE"),
  NO_LIST("The NOTICE has no list that can be read"),
  LIST_NOT_IN_JAR("A list of bundled libraries has not arrived in the jar");

  /** A sentence without its full stop. */
  public final String summary;

  /** Empty where each finding has a remedy of its own. */
  public final String remedy;

  FindingKind(String summary) {
    this(summary, "");
  }

  FindingKind(String summary, String remedy) {
    this.summary = summary;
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
