package io.github.shadeoptional.common;

/** The table of parameters. A test holds the goals' descriptors against it. */
public enum Option {
  SKIP("skip", "false"),
  SKIP_REDUCE("skipReduce", "false"),
  SKIP_UNHIDE("skipUnhide", "false"),
  FAIL_ON_LEAK("failOnLeak", "true"),
  STRICT("strict", "false"),
  ALL_JARS("allJars", "false"),
  ONLY_RECEIVED("onlyReceived", "false"),
  DROP_SECOND_COPIES("dropSecondCopies", "false"),
  ONLY_OWN_USES("onlyOwnUses", "false"),
  DRY_RUN("dryRun", "false"),
  OPTIONAL_VALUE("optionalValue", "true"),
  IGNORES("ignores", ""),
  SKIP_WARNINGS("skipWarnings", ""),
  FAIL_ON_FAULT("failOnFault", "true"),
  ALLOWED_PACKAGES("allowedPackages", ""),
  IGNORE_ENTRIES("ignoreEntries", ""),
  JARS("jars", ""),
  ALLOWED_ENTRIES("allowedEntries", ""),
  REQUIRED_ENTRIES("requiredEntries", ""),
  FORBIDDEN_ENTRIES("forbiddenEntries", ""),
  ENTRY_POINTS("entryPoints", ""),
  PROVIDED_BY_HOST("providedByHost", ""),
  FAIL_ON_WARNING("failOnWarning", "false"),
  BASELINE_FILE("baselineFile", ""),
  UPDATE_BASELINE("updateBaseline", "false"),
  NOTICE_FILE("noticeFile", "src/main/resources/META-INF/NOTICE");

  /** Turns a parameter's name into that of its property. */
  public static final String PREFIX = "shade-optional.";

  public final String parameter;
  public final String byDefault;

  Option(String parameter, String byDefault) {
    this.parameter = parameter;
    this.byDefault = byDefault;
  }
}
