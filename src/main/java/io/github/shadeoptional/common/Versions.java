package io.github.shadeoptional.common;

import java.util.regex.Pattern;

/** Takes versions out of names, so that a name stays when a version changes. */
public final class Versions {
  private Versions() {}

  /** With the sign before it, and also where it stands without its qualifier SNAPSHOT. */
  public static String removedFrom(String name, String version) {
    String release = version.replace("-SNAPSHOT", "");
    if (!name.contains(release)) {
      return name;
    }
    String number = Pattern.quote(release) + "(-SNAPSHOT)?(?!\\.?\\d)";
    // A lone digit after a letter, as in log4j2, is part of a word.
    String afterLetter = version.matches("\\w+") ? "" : "|(?<=[a-zA-Z/])" + number;
    return name.replaceAll("^v?" + number + "[-_]|([-_]|(?<!\\d)\\.)v?" + number + afterLetter, "");
  }
}
