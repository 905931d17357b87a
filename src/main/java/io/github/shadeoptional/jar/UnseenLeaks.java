package io.github.shadeoptional.jar;

import static java.lang.String.format;

import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.project.graph.Resolved;

/**
 * Finds the libraries that something unknown to the goal check has bundled, and that are passed on.
 */
final class UnseenLeaks {
  private UnseenLeaks() {}

  static void addTo(Faults faults, OpenJar jar) {
    jar.origins
        .libraries()
        .forEach(
            (library, classes) -> {
              Resolved dependency = jar.build.tree().get(jar.keyOf(library));
              if (dependency == null
                  || jar.isPredicted(dependency.key())
                  || !jar.settings.wouldLeak().test(jar.built, dependency)) {
                return;
              }
              Cause cause =
                  Cause.choice(
                      FindingKind.UNSEEN_LEAK,
                      library.name(),
                      jar.declarationOf(library),
                      "%s is in the jar and is also passed on, although no bundler that check knows"
                          + " puts it there",
                      format(
                          "add <optional>%s</optional> to %s",
                          jar.settings.optionalValue(),
                          dependency.route.isDirect()
                              ? "it"
                              : dependency.route.start.key() + ", which brings it"));
              for (String name : classes) {
                faults.add(
                    cause,
                    new Fault(
                        name + ".class",
                        library,
                        "the jar has " + Words.javaName(name),
                        Facts.ALL_HOLD));
              }
            });
  }
}
