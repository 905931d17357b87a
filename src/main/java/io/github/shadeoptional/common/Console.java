package io.github.shadeoptional.common;

import java.util.List;
import java.util.function.Supplier;

/** Where lines for the user go. */
public interface Console {
  void info(String line);

  void warn(String line);

  void error(String line);

  /** Shown under -X. */
  default void debug(Supplier<List<String>> lines) {}
}
