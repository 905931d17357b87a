package io.github.shadeoptional.common;

/** Where failures go that have a fallback. Maven shows them under {@code -X}. */
public interface DebugLog {
  void log(String consequence, Throwable cause);
}
