package io.github.shadeoptional.common;

import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when first needed, and once. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> source;
  private @Nullable T value;

  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = source.get();
    }
    return value;
  }

  /**
   * Like {@code computeIfAbsent}, for a source that may use the map too, and must not hold its
   * lock.
   */
  public static <K, V> V in(Map<K, V> known, K key, Supplier<V> source) {
    V value = known.get(key);
    if (value == null) {
      V computed = source.get();
      value = known.computeIfAbsent(key, unused -> computed);
    }
    return value;
  }
}
