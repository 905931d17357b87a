package io.github.shadeoptional.rule;

import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.model.ArtifactKey;
import io.github.shadeoptional.model.Declaration;
import io.github.shadeoptional.model.Resolved;
import io.github.shadeoptional.model.Route;
import io.github.shadeoptional.model.Settings;
import java.util.Collection;
import java.util.List;

/** The rule itself. */
public final class Verdicts {
  private Verdicts() {}

  public static List<Judgement> of(Build build, Collection<Bundled> bundled, Settings settings) {
    return bundled.stream().map(each -> judge(build, each, settings)).collect(toList());
  }

  private static Judgement judge(Build build, Bundled bundled, Settings settings) {
    Resolved dependency = bundled.dependency;
    ArtifactKey key = dependency.key();
    if (settings.ignores(dependency)) {
      return new Judgement(bundled, Verdict.IGNORED, dependency.route);
    }
    List<Declaration> declared = declarationsOf(build, key);
    for (Declaration declaration : declared) {
      if (declaration.reachesConsumers()) {
        return new Judgement(
            bundled, Verdict.LEAK, Route.startingAt(declaration, dependency.coordinates()));
      }
    }
    Route plain = build.reach().plain.get(key);
    Route marked = build.reach().marked.get(key);
    // Declaring it as provided marks it as well as the flag does. And another version of the module
    // itself never gets past the module.
    if (plain != null
        && marked == null
        && declared.isEmpty()
        && !key.equals(build.module.coordinates.key)) {
      return new Judgement(bundled, Verdict.LEAK, plain);
    }
    Resolved received = build.consumerView().get(key);
    if (received != null) {
      return new Judgement(bundled, Verdict.SHARED, received.route);
    }
    return new Judgement(bundled, Verdict.HIDDEN, marked != null ? marked : dependency.route);
  }

  private static List<Declaration> declarationsOf(Build build, ArtifactKey key) {
    Resolved resolved = build.tree().get(key);
    // After a relocation, only the tree knows which declaration stands for the dependency.
    Declaration relocated =
        resolved != null && resolved.route.isDirect() ? resolved.route.start : null;
    return build.module.declarations.stream()
        .filter(each -> each.key().equals(key) || each.equals(relocated))
        .collect(toList());
  }
}
