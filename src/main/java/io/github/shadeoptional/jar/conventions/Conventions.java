package io.github.shadeoptional.jar.conventions;

import static java.util.Collections.unmodifiableList;

import io.github.shadeoptional.common.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;

/** The table of conventions. */
public final class Conventions {
  /** In the order of their ids. */
  public static final List<Convention> ALL = unmodifiableList(read());

  private Conventions() {}

  private static List<Convention> read() {
    Properties table = new Properties();
    try (InputStream in = Conventions.class.getResourceAsStream("conventions.properties")) {
      table.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Set<String> ids =
        new TreeSet<>(
            Lists.map(table.stringPropertyNames(), key -> key.substring(0, key.indexOf('.'))));
    return Lists.map(
        ids, id -> new Convention(id, column -> table.getProperty(id + '.' + column, "")));
  }

  /** The one by which a library reads all copies of this file. */
  public static Optional<Convention> ofFile(String entry) {
    for (Convention convention : ALL) {
      if (convention.reads(entry)) {
        return Optional.of(convention);
      }
    }
    return Optional.empty();
  }
}
