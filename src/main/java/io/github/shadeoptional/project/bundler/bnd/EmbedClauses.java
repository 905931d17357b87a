package io.github.shadeoptional.project.bundler.bnd;

import static java.lang.String.format;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.project.bundler.config.BoundExecution;
import io.github.shadeoptional.project.bundler.config.PluginLibrary;
import io.github.shadeoptional.project.graph.Resolved;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A header in the syntax of {@code Embed-Dependency}, parsed and matched by the plugin's own bnd.
 */
final class EmbedClauses {
  /** Before 2.4.0, the plugin has bnd's classes under other names. */
  private final boolean isOldBnd;

  private final PluginLibrary bnd;
  private final Location where;
  private final List<Clause> clauses = new ArrayList<>();

  EmbedClauses(String header, Location where, BoundExecution execution) {
    this.bnd = new PluginLibrary(execution);
    this.isOldBnd = !execution.isAtLeast("2.4.0");
    this.where = where;
    // A clause may start with an attribute, and then stands for any artifactId.
    String named = header.replaceAll("(^|,)[ \\t]*(!?)[ \\t]*(?=[a-zA-Z]+=)", "$1$2*;");
    Map<?, ?> parsed =
        (Map<?, ?>)
            bnd.call(
                isOldBnd ? "aQute.libg.header.OSGiHeader" : "aQute.bnd.header.OSGiHeader",
                null,
                "parseHeader",
                where,
                named);
    parsed.forEach(
        (name, attributes) ->
            clauses.add(clause(name.toString().replaceFirst("~+$", ""), (Map<?, ?>) attributes)));
  }

  /**
   * The {@code inline} values of the clauses that take the dependency; "false" means a nested jar.
   */
  List<String> taking(Resolved dependency) {
    List<String> taking = new ArrayList<>();
    for (Clause clause : clauses) {
      boolean matches = clause.matches.test(dependency);
      if (clause.negative && matches) {
        break;
      }
      // A negative clause at the end takes all that is left.
      if (matches || (clause.negative && clause.equals(clauses.get(clauses.size() - 1)))) {
        taking.add(clause.inline);
      }
    }
    return taking;
  }

  private Clause clause(String name, Map<?, ?> attributes) {
    boolean negative = name.startsWith("!");
    Predicate<Resolved> matches = attribute("artifactId", negative ? name.substring(1) : name);
    for (Map.Entry<?, ?> entry : attributes.entrySet()) {
      if (!entry.getKey().equals("inline")) {
        matches = matches.and(attribute(entry.getKey().toString(), entry.getValue().toString()));
      }
    }
    return new Clause(negative, matches, Objects.toString(attributes.get("inline"), "false"));
  }

  private Predicate<Resolved> attribute(String name, String pattern) {
    Function<Resolved, String> value = valueOf(name);
    if (pattern.isEmpty()) {
      return dependency -> value.apply(dependency).isEmpty();
    }
    String type = isOldBnd ? "aQute.lib.osgi.Instruction" : "aQute.bnd.osgi.Instruction";
    Object instruction =
        isOldBnd
            ? bnd.call(type, null, "getPattern", where, pattern)
            : bnd.create(type, where, pattern);
    Object negated = bnd.call(type, instruction, "isNegated", where);
    return dependency ->
        !bnd.call(type, instruction, "matches", where, value.apply(dependency)).equals(negated);
  }

  private Function<Resolved, String> valueOf(String attribute) {
    switch (attribute) {
      case "groupId":
        return dependency -> dependency.key().groupId;
      case "artifactId":
        return dependency -> dependency.key().artifactId;
      case "version":
        return dependency -> dependency.coordinates().version();
      case "scope":
        return dependency -> dependency.scope;
      case "type":
        return dependency -> dependency.key().type;
      case "classifier":
        return dependency -> dependency.key().classifier;
      case "optional":
        return dependency -> String.valueOf(dependency.optional);
      default:
        throw new CannotJudgeException(
            format(
                "%s  '%s' is no attribute of Embed-Dependency. Allowed are groupId, artifactId, version, scope, type, classifier, optional and inline.",
                where, attribute));
    }
  }

  private static final class Clause {
    final boolean negative;
    final Predicate<Resolved> matches;
    final String inline;

    Clause(boolean negative, Predicate<Resolved> matches, String inline) {
      this.negative = negative;
      this.matches = matches;
      this.inline = inline;
    }
  }
}
