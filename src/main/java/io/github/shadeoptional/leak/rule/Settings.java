package io.github.shadeoptional.leak.rule;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;
import static java.util.Collections.unmodifiableList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.project.bundler.jar.ArtifactPattern;
import io.github.shadeoptional.project.graph.Resolved;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The parameters that decide one module's verdicts, advice and edits. */
public final class Settings {
  public static final Settings DEFAULTS =
      new Settings(name -> false, emptyList(), "true", emptySet());

  public static final Settings SKIPPED =
      new Settings(Option.SKIP::equals, emptyList(), "true", emptySet());

  public final boolean skip;
  public final boolean strict;
  public final boolean allJars;
  public final boolean onlyReceived;
  public final boolean dropSecondCopies;
  public final boolean onlyOwnUses;
  public final List<ArtifactPattern> ignores;

  /** The flag's text as the user wrote it, with property references left in. */
  public final String optionalValue;

  private final Set<FindingKind> skipWarnings;
  private final Predicate<Resolved> isIgnored;

  public Settings(
      Predicate<Option> flags,
      List<ArtifactPattern> ignores,
      String optionalValue,
      Set<FindingKind> skipWarnings) {
    this.skip = flags.test(Option.SKIP);
    this.strict = flags.test(Option.STRICT);
    this.allJars = flags.test(Option.ALL_JARS);
    this.onlyReceived = flags.test(Option.ONLY_RECEIVED);
    this.dropSecondCopies = flags.test(Option.DROP_SECOND_COPIES);
    this.onlyOwnUses = flags.test(Option.ONLY_OWN_USES);

    this.ignores = unmodifiableList(new ArrayList<>(ignores));
    this.optionalValue = optionalValue;
    this.skipWarnings = skipWarnings;
    isIgnored = dependency -> ignores.stream().anyMatch(pattern -> pattern.matches(dependency));
  }

  private Settings(Settings one, Settings other, boolean onlyReceived) {
    skip = one.skip && other.skip;
    strict = one.strict || other.strict;
    allJars = one.allJars || other.allJars;
    this.onlyReceived = onlyReceived;
    dropSecondCopies = one.dropSecondCopies || other.dropSecondCopies;
    onlyOwnUses = one.onlyOwnUses || other.onlyOwnUses;
    ignores = unmodifiableList(Lists.concat(one.ignores, other.ignores));
    optionalValue =
        one.optionalValue.equals(DEFAULTS.optionalValue) ? other.optionalValue : one.optionalValue;
    skipWarnings = new HashSet<>(Lists.filter(one.skipWarnings, other.skipWarnings::contains));
    isIgnored = one.isIgnored.and(other.isIgnored);
  }

  /** Objects to all that either of two executions objects to. */
  public Settings or(Settings other) {
    return new Settings(this, other, onlyReceived && other.onlyReceived);
  }

  public Settings withOnlyReceived() {
    return new Settings(this, this, true);
  }

  public boolean ignores(Resolved dependency) {
    return isIgnored.test(dependency);
  }

  public boolean prints(FindingKind kind) {
    return !skipWarnings.contains(kind);
  }
}
