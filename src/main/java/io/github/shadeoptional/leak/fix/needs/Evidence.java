package io.github.shadeoptional.leak.fix.needs;

import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.leak.usage.CodeIndex;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** What needs are judged by: the POMs, the code, and what the siblings' jars hold and call. */
public final class Evidence {
  public final ReactorBuild builds;
  public final CodeIndex code;
  public final SiblingCopies copies;
  final JarNeeds jarNeeds;
  final Function<ReactorModule, ModuleBuild> asWritten;
  private final Map<ReactorModule.State, Map<ReachedClasses.Steps, ReachedClasses>> reaches;

  public Evidence(
      ReactorBuild builds, CodeIndex code, Function<ReactorModule, ModuleBuild> asWritten) {
    this.builds = builds;
    this.code = code;
    this.asWritten = asWritten;
    reaches = new HashMap<>();
    copies = new SiblingCopies(builds.reactor, code, asWritten);
    jarNeeds = new JarNeeds(code, copies, asWritten);
  }

  private Evidence(Evidence original, SiblingCopies copies) {
    builds = original.builds;
    code = original.code;
    asWritten = original.asWritten;
    jarNeeds = original.jarNeeds;
    reaches = original.reaches;
    this.copies = copies;
  }

  /** With the siblings' jars as edits have changed them. What their code calls stays the same. */
  public Evidence after(Function<ReactorModule, ModuleBuild> edited) {
    return new Evidence(this, new SiblingCopies(builds.reactor, code, edited));
  }

  ReachedClasses reachOf(ModuleBuild unreduced, OwnCode own, ReachedClasses.Steps steps) {
    return reaches
        .computeIfAbsent(
            unreduced.module.state(), state -> new EnumMap<>(ReachedClasses.Steps.class))
        .computeIfAbsent(steps, unused -> findReach(unreduced, own, steps));
  }

  /** Without its own code, as on a plugin's class path, all that the module declares may run. */
  private ReachedClasses findReach(ModuleBuild unreduced, OwnCode own, ReachedClasses.Steps steps) {
    Set<Code> classPath = new LinkedHashSet<>();
    List<Code> whole = new ArrayList<>();
    List<Map<String, String>> oldNames = new ArrayList<>();
    code.expect(unreduced.tree(), unreduced.module);
    for (Resolved each : unreduced.tree().nodes()) {
      List<Code> its = codeIn(each, unreduced.module);
      classPath.addAll(its);
      // Nothing names what is declared for run time, or by a module that only packages.
      if (each.route.isDirect()
          && (each.scope.equals(Scopes.RUNTIME)
              || (own.main.get().classes.isEmpty() && Scopes.isCompileOrRuntime(each.scope)))) {
        boolean hasOwnClasses =
            !own.equals(OwnCode.NONE) && !its.isEmpty() && !its.get(0).classes.isEmpty();
        whole.addAll(hasOwnClasses ? its.subList(0, 1) : its);
      }
      jarNeeds.copies.allIn(each).forEach(copy -> oldNames.add(jarNeeds.copies.oldNames(copy)));
    }
    oldNames.removeIf(Map::isEmpty);
    return new ReachedClasses(
        own.main.get(), own.tests.get(), new ArrayList<>(classPath), whole, oldNames, steps);
  }

  /** An artifact's own code, and then that of all that it bundles. */
  List<Code> codeIn(Resolved artifact, ReactorModule user) {
    List<Code> all = new ArrayList<>();
    code.of(artifact.coordinates(), user).ifPresent(all::add);
    for (Copy copy : jarNeeds.copies.allIn(artifact)) {
      code.of(copy.library(), copy.holder().module).ifPresent(all::add);
    }
    return all;
  }
}
