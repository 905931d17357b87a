package io.github.shadeoptional.fix.needs;

import io.github.shadeoptional.prediction.ModuleBuild;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.usage.CodeIndex;
import java.util.function.Function;

/** What needs are judged by: the POMs, the code, and what the siblings' jars hold and call. */
public final class Evidence {
  public final ReactorBuild builds;
  public final CodeIndex code;
  public final SiblingCopies copies;
  final JarNeeds jarNeeds;
  final Function<ReactorModule, ModuleBuild> asWritten;

  public Evidence(
      ReactorBuild builds, CodeIndex code, Function<ReactorModule, ModuleBuild> asWritten) {
    this.builds = builds;
    this.code = code;
    this.asWritten = asWritten;
    copies = new SiblingCopies(builds.reactor, code, asWritten);
    jarNeeds = new JarNeeds(code, copies, asWritten);
  }

  private Evidence(Evidence original, SiblingCopies copies) {
    builds = original.builds;
    code = original.code;
    asWritten = original.asWritten;
    jarNeeds = original.jarNeeds;
    this.copies = copies;
  }

  /** With the siblings' jars as edits have changed them. What their code calls stays the same. */
  public Evidence after(Function<ReactorModule, ModuleBuild> edited) {
    return new Evidence(this, new SiblingCopies(builds.reactor, code, edited));
  }
}
