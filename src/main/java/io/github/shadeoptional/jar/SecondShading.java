package io.github.shadeoptional.jar;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import java.util.Optional;

/**
 * Finds that shade has taken the jar of an earlier build for its input, and has relocated its
 * classes again.
 */
final class SecondShading {
  private SecondShading() {}

  /** To be called first, since it then stands behind each error. */
  static void addTo(Faults faults, OpenJar jar) {
    if (!jar.built.isMain
        || jar.built.executions.stream()
            .allMatch(each -> each.rewrite.shade == null || each.rewrite.relocations.isEmpty())) {
      return;
    }
    for (ClassPathEntry source : jar.sources()) {
      Optional<String> renamedTwice =
          Lists.first(source.classes(), name -> isRenamedTwice(name, jar));
      if (renamedTwice.isPresent()) {
        String name = jar.origins.configuredName(jar.origins.configuredName(renamedTwice.get()));
        Cause cause =
            Cause.choice(
                FindingKind.SHADED_TWICE,
                "",
                jar.locationOf(null),
                "the jar of an earlier build was shaded again, so its classes are relocated twice",
                "build with mvn clean, or set forceCreation to true for maven-jar-plugin");
        faults.behindAll = cause;
        faults.add(
            cause,
            new Fault(
                name + ".class",
                source,
                "the jar has " + Words.javaName(name),
                Facts.notNeeded("all that was read still finds its classes")));
        return;
      }
    }
  }

  private static boolean isRenamedTwice(String name, OpenJar jar) {
    String once = jar.origins.configuredName(name);
    String twice = jar.origins.configuredName(once);
    return !twice.equals(once) && jar.content.has(twice) && !jar.before.has(once);
  }
}
