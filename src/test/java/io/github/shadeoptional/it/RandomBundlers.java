package io.github.shadeoptional.it;

import static io.github.shadeoptional.testing.Dep.tag;
import static java.util.stream.Collectors.joining;

import io.github.shadeoptional.testing.Pom;
import io.github.shadeoptional.testing.RandomGraph;
import java.util.ArrayList;
import java.util.List;

/** Random configurations of the bundling plugins. */
final class RandomBundlers {
  private RandomBundlers() {}

  static void addOneTo(Pom pom, RandomGraph random, List<String> names) {
    switch (random.oneOf(
        "shade", "shade", "shade", "shade", "shade", "assembly", "bundle", "jarjar")) {
      case "assembly" ->
          pom.assembly(
              "<appendAssemblyId>false</appendAssemblyId>"
                  + Pom.inlineAssembly(dependencySet(random, names)));
      case "bundle" ->
          pom.embed(
              tag("Embed-Dependency", clauses(random, names))
                  + tag("Embed-Transitive", random.oneOf("true", "true", "false")));
      // The plugin cannot read a jar that it has rewritten in the same build, so it takes no
      // sibling.
      case "jarjar" -> pom.jarjar(patterns(random, names, "m*"));
      default -> shade(pom, random, names);
    }
  }

  private static String dependencySet(RandomGraph random, List<String> names) {
    String patterns =
        patterns(random, names)
            .replace(
                "<includes>",
                "<includes><include>${project.groupId}:${project.artifactId}</include>");
    return patterns
        + tag("scope", random.oneOf("", "", "compile", "test"))
        + tag("useTransitiveDependencies", random.oneOf("", "", "", "false"))
        + tag("useTransitiveFiltering", random.oneOf("", "", "true"));
  }

  private static String clauses(RandomGraph random, List<String> names) {
    return (random.chance(0.3) ? "!" + String.join("|", random.some(names, 1, 2)) + "," : "")
        + (random.chance(0.5) ? "*" : String.join("|", random.some(names, 2, 7)))
        + random.oneOf("", ";scope=compile|runtime", ";scope=!test")
        + random.oneOf("", "", "", ";optional=false")
        + ";inline=true";
  }

  private static void shade(Pom pom, RandomGraph random, List<String> names) {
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

  private static String patterns(RandomGraph random, List<String> names, String... alwaysExcluded) {
    List<String> excluded = new ArrayList<>(List.of(alwaysExcluded));
    excluded.addAll(random.some(names.subList(0, 10), 0, 2));
    return list("include", random.chance(0.3) ? List.of() : random.some(names, 2, 7))
        + list("exclude", excluded);
  }

  private static String list(String element, List<String> names) {
    return tag(
        element + "s", names.stream().map(name -> tag(element, "@g:" + name)).collect(joining()));
  }
}
