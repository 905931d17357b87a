package io.github.shadeoptional.project.bundler.jar;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.reactor.Declaration;
import java.util.function.Predicate;

/** What an execution does to the dependencies in the POM that it writes. */
@AutoValue
public abstract class Reduction {
  /** Tests an artifact that Maven has resolved. */
  public abstract Predicate<Resolved> removes();

  /** Whether what lay beneath the removed dependencies is declared in their place. */
  public abstract boolean promotes();

  /** Whether they stay declared, with the scope provided. */
  public abstract boolean keepsAsProvided();

  /** Tests what a parent or a profile declares: false if the POM no longer has that part. */
  public abstract Predicate<Declaration> bringsBack();

  public static Reduction of(
      Predicate<Resolved> removes,
      boolean promotes,
      boolean keepsAsProvided,
      Predicate<Declaration> bringsBack) {
    return new AutoValue_Reduction(removes, promotes, keepsAsProvided, bringsBack);
  }

  public static Reduction of(
      Predicate<Resolved> removes, boolean promotes, boolean keepsAsProvided) {
    return of(removes, promotes, keepsAsProvided, declaration -> true);
  }
}
