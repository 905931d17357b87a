package io.github.shadeoptional.rule;

import static java.util.Collections.unmodifiableList;

import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.graph.Resolved;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One edit, and the leaks that it ends. */
public final class Finding {
  public final Edit edit;

  /** The dependency that the edit names. */
  public final Judgement subject;

  /** Other leaks that lie beneath it. */
  public final List<Judgement> beneath;

  /** Where dependencyManagement sets the flag, which Maven ignores there. */
  public final @Nullable Location flagInManagement;

  /** Unbundled dependencies that the flag would take away from the published POM's consumers. */
  public final List<Resolved> toKeep;

  Finding(
      Edit edit,
      Judgement subject,
      List<Judgement> beneath,
      @Nullable Location flagInManagement,
      List<Resolved> toKeep) {
    this.edit = edit;
    this.subject = subject;
    this.beneath = unmodifiableList(beneath);
    this.flagInManagement = flagInManagement;
    this.toKeep = unmodifiableList(toKeep);
  }

  public List<Judgement> leaks() {
    List<Judgement> all = new ArrayList<>(beneath);
    if (subject.verdict == Verdict.LEAK) {
      all.add(0, subject);
    }
    return all;
  }
}
