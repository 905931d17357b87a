package io.github.shadeoptional.project.bundler.jar;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import java.util.List;
import java.util.function.Predicate;

/** Includes and excludes on the entries of some artifacts, as someone wrote them. */
public final class Filter {
  /** The pattern of the artifacts. */
  public final String artifact;

  public final Location location;

  /** If there are any, all other entries are left out. */
  public final List<EntryPattern> includes;

  public final List<EntryPattern> excludes;

  /** False for the usual filter, which drops signatures and licence files only. */
  final boolean mayDropClasses;

  private final Predicate<ArtifactKey> appliesTo;

  public Filter(
      String artifact,
      Location location,
      Predicate<ArtifactKey> appliesTo,
      List<EntryPattern> includes,
      List<EntryPattern> excludes) {
    this.artifact = artifact;
    this.location = location;
    this.appliesTo = appliesTo;
    this.includes = includes;
    this.excludes = excludes;
    mayDropClasses =
        !includes.isEmpty() || excludes.stream().anyMatch(each -> mayMatchClass(each.text));
  }

  public boolean appliesTo(ArtifactKey key) {
    return appliesTo.test(key);
  }

  public boolean drops(ArtifactKey key, String entry) {
    return appliesTo(key) && (!isIncluded(entry) || !excludesOf(entry).isEmpty());
  }

  public boolean isIncluded(String entry) {
    return includes.isEmpty() || includes.stream().anyMatch(each -> each.matches(entry));
  }

  public List<EntryPattern> excludesOf(String entry) {
    return Lists.filter(excludes, each -> each.matches(entry));
  }

  public static boolean mayMatchClass(String pattern) {
    if (pattern.endsWith("module-info.class")
        || (pattern.contains("META-INF/") && !pattern.contains("META-INF/versions"))) {
      return false;
    }
    return pattern.matches(".*([*?/\\\\\\]]|class)");
  }

  /**
   * Whether it drops a service file on purpose: it is not for all libraries, or it names that very
   * file.
   */
  public boolean singlesOutService(ArtifactKey key, String file) {
    return drops(key, file)
        && (!appliesTo(ArtifactKey.jar("other", "other")) || !drops(key, file + "Other"));
  }
}
