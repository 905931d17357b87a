package io.github.shadeoptional.fix;

import static java.util.Collections.unmodifiableList;

import io.github.shadeoptional.model.Edit;
import io.github.shadeoptional.model.ReactorModule;
import io.github.shadeoptional.model.Settings;
import io.github.shadeoptional.rule.Judgement;
import java.util.List;

/** The verified edits for one module, and what they leave to a person. */
public final class ModuleFix {
  public final ReactorModule module;
  public final Settings settings;
  public final List<Edit> edits;

  /** Each names a leak that stays, and why. */
  public final List<String> unfixed;

  /** Each names a library that the module's jar keeps in two versions. */
  public final List<String> doubled;

  /** What is shared after the edits, and under allJars, what leaks from side jars. */
  public final List<Judgement> undecided;

  ModuleFix(
      ReactorModule module,
      Settings settings,
      List<Edit> edits,
      List<String> unfixed,
      List<String> doubled,
      List<Judgement> undecided) {
    this.module = module;
    this.settings = settings;
    this.edits = unmodifiableList(edits);
    this.unfixed = unmodifiableList(unfixed);
    this.doubled = unmodifiableList(doubled);
    this.undecided = unmodifiableList(undecided);
  }
}
