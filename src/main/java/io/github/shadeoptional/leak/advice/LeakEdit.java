package io.github.shadeoptional.leak.advice;

import static java.util.Collections.singleton;
import static java.util.Collections.unmodifiableList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.leak.rule.Judgement;
import io.github.shadeoptional.leak.rule.Verdict;
import io.github.shadeoptional.project.graph.Resolved;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One edit, and the leaks that it ends. */
public final class LeakEdit {
  public final Edit edit;

  /** The dependency that the edit names. */
  public final Judgement subject;

  /** Other leaks that lie beneath it. */
  public final List<Judgement> beneath;

  /** Where dependencyManagement sets the flag, which Maven ignores there. */
  public final @Nullable Location flagInManagement;

  /** Unbundled dependencies that the flag would take away from the published POM's consumers. */
  public final List<Resolved> toKeep;

  LeakEdit(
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
    return subject.verdict == Verdict.LEAK ? Lists.concat(singleton(subject), beneath) : beneath;
  }
}
