package io.github.shadeoptional.library;

import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A POM's own properties, which answer for the inherited ones without holding copies of them. */
@SuppressWarnings("serial") // It never leaves the call that it is made for.
final class InheritedProperties extends Properties {
  private final Map<Object, Object> inherited;
  private final Set<String> onCommandLine;

  InheritedProperties(Properties own, Map<Object, Object> inherited, Set<String> onCommandLine) {
    this.inherited = inherited;
    this.onCommandLine = onCommandLine;
    putAll(own);
  }

  @Override
  public synchronized @Nullable Object get(Object name) {
    Object own = super.get(name);
    Object value = own != null ? own : inherited.get(name);
    UnusualPomException.unless(
        value == null || !onCommandLine.contains(name),
        "whether the command line wins depends on the Maven version");
    return value;
  }
}
