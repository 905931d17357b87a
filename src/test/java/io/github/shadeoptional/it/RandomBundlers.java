package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;
import static java.util.stream.Collectors.joining;

import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.RandomGraph;
import java.util.List;

/** Random configurations of the bundling plugins. */
final class RandomBundlers {
  private RandomBundlers() {}

  static void addOneTo(Pom pom, RandomGraph random, List<String> names) {
    pom.shade(
        tag("artifactSet", patterns(random, names))
            + (random.chance(0.1)
                ? "<promoteTransitiveDependencies>true</promoteTransitiveDependencies>"
                : "")
            + (random.chance(0.1)
                ? "<createDependencyReducedPom>false</createDependencyReducedPom>"
                : "")
            + (random.chance(0.2) ? Pom.relocation(names.get(names.size() / 2)) : ""));
  }

  private static String patterns(RandomGraph random, List<String> names) {
    return list("include", random.chance(0.3) ? List.of() : random.some(names, 2, 7))
        + list("exclude", random.some(names.subList(0, 10), 0, 2));
  }

  private static String list(String element, List<String> names) {
    return tag(
        element + "s", names.stream().map(name -> tag(element, "@g:" + name)).collect(joining()));
  }
}
