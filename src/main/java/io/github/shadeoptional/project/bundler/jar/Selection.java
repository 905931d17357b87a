package io.github.shadeoptional.project.bundler.jar;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.project.graph.Resolved;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which dependencies an execution takes. */
public final class Selection {
  /** For an execution that writes a jar, but is known without any graph to bundle nothing. */
  public static final Selection NOTHING = new Selection(dependency -> false, emptyList());

  public final Predicate<Resolved> takes;

  /** The includes that the user wrote, to tell which of them select nothing. */
  public final List<ArtifactPattern> includes;

  /** Set if the plugin resolves on its own, starting from the declarations in these scopes only. */
  public final @Nullable Set<String> rootScopes;

  /** Artifacts that go in without being dependencies. */
  public final List<Resolved> extras;

  public Selection(
      Predicate<Resolved> takes,
      List<ArtifactPattern> includes,
      @Nullable Set<String> rootScopes,
      List<Resolved> extras) {
    this.takes = takes;
    this.includes = includes;
    this.rootScopes = rootScopes;
    this.extras = extras;
  }

  public Selection(Predicate<Resolved> takes, List<ArtifactPattern> includes) {
    this(takes, includes, null, emptyList());
  }
}
