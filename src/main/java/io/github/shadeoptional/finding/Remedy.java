package io.github.shadeoptional.finding;

import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.Lists;
import java.util.List;

/** What mends a finding: edits that a goal makes, or a choice that is the user's. */
@AutoValue
public abstract class Remedy {
  /** Clauses that start with a verb, such as "add the transformer". */
  public abstract List<String> steps();

  /** The goal that takes these steps; empty if none does. */
  public abstract String goal();

  /** What fix-jar does. The steps and the XML are made from these. */
  public abstract List<BundlerEdit> edits();

  /** The elements that the edits add; empty if they add none. */
  public abstract String xml();

  public static Remedy choice(String sentence) {
    return of(sentence.isEmpty() ? emptyList() : singletonList(sentence), "", "");
  }

  /** For the steps of another goal than fix-jar, and for a remedy that is read from a file. */
  public static Remedy of(List<String> steps, String goal, String xml) {
    return new AutoValue_Remedy(steps, goal, emptyList(), xml);
  }

  public static Remedy byEdits(List<BundlerEdit> edits) {
    return new AutoValue_Remedy(
        BundlerEdit.sentences(edits),
        "fix-jar",
        edits,
        String.join("", Lists.map(edits, BundlerEdit::xml)));
  }

  /** The same steps, for the user to take. */
  public Remedy byHand() {
    return of(steps(), "", xml());
  }

  public String sentence() {
    return String.join("; ", steps());
  }

  public String advice() {
    return "To mend it, " + sentence() + '.';
  }
}
