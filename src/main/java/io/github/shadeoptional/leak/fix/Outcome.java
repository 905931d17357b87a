package io.github.shadeoptional.leak.fix;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A result, or the refusal that stands in its place. */
public final class Outcome<T> {
  private final @Nullable T value;
  public final @Nullable Refusal refusal;

  private Outcome(@Nullable T value, @Nullable Refusal refusal) {
    this.value = value;
    this.refusal = refusal;
  }

  public static <T> Outcome<T> of(T value) {
    return new Outcome<>(value, null);
  }

  public static <T> Outcome<T> refused(Refusal refusal) {
    return new Outcome<>(null, refusal);
  }

  public boolean isRefused() {
    return refusal != null;
  }

  public T get() {
    return requireNonNull(value);
  }

  public <R> Outcome<R> then(Function<T, Outcome<R>> step) {
    return refusal != null ? refused(refusal) : step.apply(get());
  }

  public <R> Outcome<R> map(Function<T, R> step) {
    return then(each -> of(step.apply(each)));
  }

  /** Refuses a result to which there is an objection. */
  public Outcome<T> unless(Function<T, Optional<Refusal>> objection) {
    return then(each -> objection.apply(each).map(Outcome::<T>refused).orElse(this));
  }
}
