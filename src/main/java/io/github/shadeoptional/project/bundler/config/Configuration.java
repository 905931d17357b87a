package io.github.shadeoptional.project.bundler.config;

import static java.util.Collections.emptyList;
import static java.util.stream.Collectors.toList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** An element of a plugin's configuration, which may be absent. */
public final class Configuration {
  public final ConfigurationReader reader;
  private final @Nullable Xpp3Dom element;
  private final Location location;

  /** Maven drops a parameter that is spelt with hyphens, but accepts that further down. */
  private boolean acceptsHyphens = true;

  static Configuration ofParameters(
      ConfigurationReader reader, @Nullable Xpp3Dom element, Location location) {
    Configuration parameters = new Configuration(reader, element, location);
    parameters.acceptsHyphens = false;
    return parameters;
  }

  public Configuration(ConfigurationReader reader, @Nullable Xpp3Dom element, Location location) {
    this.reader = reader;
    this.element = element;
    this.location = location;
  }

  public Location location() {
    return location;
  }

  public boolean exists() {
    return element != null;
  }

  /** Maven treats an empty element like a missing one, except as a list. */
  public boolean isSet() {
    return element != null && (element.getChildCount() > 0 || written() != null);
  }

  public Configuration child(String name) {
    Xpp3Dom found = null;

    for (Xpp3Dom child : element == null ? new Xpp3Dom[0] : element.getChildren()) {
      if (child.getName().equals(name)
          || (found == null && acceptsHyphens && camelCase(child.getName()).equals(name))) {
        found = child;
      }
    }
    return found == null ? new Configuration(reader, null, location) : wrap(found);
  }

  /** A parameter that falls back on a property. */
  public Configuration child(String name, String property) {
    Configuration configured = child(name);
    return configured.isSet() ? configured : reader.property(property);
  }

  public List<Configuration> children() {
    return element == null
        ? emptyList()
        : Arrays.stream(element.getChildren()).map(this::wrap).collect(toList());
  }

  /** The text before expressions are evaluated. */
  public @Nullable String written() {
    String value = element == null ? null : element.getValue();
    return value == null || value.isEmpty() ? null : value;
  }

  public @Nullable String text() {
    String written = written();
    return written == null || !written.contains("$") ? written : reader.evaluate(written, location);
  }

  public String textOr(String fallback) {
    String text = text();
    return text == null || text.isEmpty() ? fallback : text;
  }

  /** The class that the element names for itself; empty if it names none. */
  public String implementation() {
    return element == null ? "" : Objects.toString(element.getAttribute("implementation"), "");
  }

  /** Like Maven, takes any text but "true" for false. */
  public boolean flag(boolean fallback) {
    String text = text();
    return text == null ? fallback : Boolean.parseBoolean(text);
  }

  /** The entries of a list parameter. One that evaluates to nothing is there, but empty. */
  public List<Item> items() {
    if (element == null) {
      return emptyList();
    }
    List<Configuration> children = children();
    List<Item> items = new ArrayList<>();
    for (Object value : reader.items(element, location)) {
      Location at = items.size() < children.size() ? children.get(items.size()).location : location;
      items.add(new Item(Objects.toString(value, ""), at));
    }
    return items;
  }

  /** Maven 4 gives no location to what comes from a parent in a repository. */
  boolean isWrittenInProject() {
    return element != null
        && reader
            .locations
            .of(element, new Location("", null, 1, 1))
            .isInProjectUnder(reader.locations.root());
  }

  public List<String> texts() {
    return Lists.map(items(), item -> item.text);
  }

  private Configuration wrap(Xpp3Dom child) {
    return new Configuration(reader, child, reader.locations.of(child, location));
  }

  private static String camelCase(String hyphenated) {
    StringBuilder name = new StringBuilder(hyphenated);
    for (int at = name.indexOf("-");
        at >= 0 && at + 1 < name.length();
        at = name.indexOf("-", at)) {
      name.deleteCharAt(at).setCharAt(at, Character.toUpperCase(name.charAt(at)));
    }
    return name.toString();
  }

  /** One entry of a list. */
  public static final class Item {
    public final String text;
    public final Location location;

    public Item(String text, Location location) {
      this.text = text;
      this.location = location;
    }
  }
}
