package io.github.shadeoptional.finding;

import java.util.Set;

/** Decides which findings of one check are printed, and which of them fail the build. */
public final class Gate {
  /** False if errors are only printed. */
  public final boolean failing;

  private final boolean failsOnWarning;
  private final Set<FindingKind> skippedWarnings;

  public Gate(boolean failing, boolean failsOnWarning, Set<FindingKind> skippedWarnings) {
    this.failing = failing;
    this.failsOnWarning = failsOnWarning;
    this.skippedWarnings = skippedWarnings;
  }

  public boolean prints(Finding finding) {
    return !finding.isAccepted()
        && (finding.isError() || !skippedWarnings.contains(finding.kind()));
  }

  /**
   * Whether it fails a build in which anything does. Harm to users who cannot be seen never does.
   */
  public boolean objectsTo(Finding finding) {
    return prints(finding)
        && (finding.isError() || (failsOnWarning && !finding.kind().isAboutUsers()));
  }

  public boolean fails(Finding finding) {
    return failing && objectsTo(finding);
  }
}
