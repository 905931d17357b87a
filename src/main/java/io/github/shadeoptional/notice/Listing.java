package io.github.shadeoptional.notice;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The entries of a file, by the libraries that they name. */
final class Listing {
  /**
   * In a file name, these go on from a version. Any other word after a hyphen starts a classifier.
   */
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "(?i)\\d[\\w.]*|(alpha|beta|rc|cr|m|b|ga|final|snapshot|incubating|incubator|release|jre|android|preview|groovy)[\\d.]*");

  private static final Pattern START_OF_VERSION = Pattern.compile("-(?=[vr]?\\d|\\$\\{|@)");
  private static final Pattern PROPERTY = Pattern.compile("\\$\\{(.+)}|@(.+)@");

  /** An entry, read as one for a certain library. */
  static final class Mention {
    final Entry entry;

    /** As written; empty if the entry has none. */
    final String version;

    /** The same, or the value of the property that it refers to. */
    final String resolved;

    /** Where the version starts in the file. */
    final int start;

    private Mention(Entry entry, String version, String resolved, int start) {
      this.entry = entry;
      this.version = version;
      this.resolved = resolved;
      this.start = start;
    }

    boolean isProperty() {
      return PROPERTY.matcher(version).matches();
    }

    boolean lists(Coordinates library) {
      return version.isEmpty() || resolved.equals(library.version());
    }
  }

  private final Map<String, List<Entry>> byName = new HashMap<>();
  private final Function<String, Optional<String>> properties;

  /** {@code properties} gives the values that the build filters into the file. */
  Listing(List<Entry> entries, Function<String, Optional<String>> properties) {
    this.properties = properties;
    for (Entry entry : entries) {
      List<String> names =
          new ArrayList<>(entry.isFileName() ? emptyList() : singletonList(entry.name));
      for (Matcher hyphen = START_OF_VERSION.matcher(entry.name);
          entry.isFileName() && hyphen.find(); ) {
        names.add(entry.name.substring(0, hyphen.start()));
      }
      names.forEach(name -> byName.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(entry));
    }
  }

  private static List<String> namesOf(Coordinates library) {
    ArtifactKey key = library.key();
    return asList(
        key.groupId + ':' + key.artifactId,
        key.groupId + '-' + key.artifactId,
        key.groupId + '.' + key.artifactId,
        key.artifactId);
  }

  /** Those that name the artifact, with whatever classifier and version. */
  List<Entry> relativesOf(Coordinates library) {
    return Lists.flatMap(namesOf(library), name -> byName.getOrDefault(name, emptyList()));
  }

  /** Those that name the library, in whatever version. */
  List<Mention> mentionsOf(Coordinates library) {
    List<Mention> mentions = new ArrayList<>(1);
    for (String name : namesOf(library)) {
      for (Entry entry : byName.getOrDefault(name, emptyList())) {
        (entry.isFileName() ? inFileName(entry, name, library) : inCoordinates(entry, library))
            .ifPresent(mentions::add);
      }
    }
    return mentions;
  }

  boolean lists(Coordinates library) {
    return mentionsOf(library).stream().anyMatch(each -> each.lists(library));
  }

  /** The entries that list any of these libraries. */
  Set<Entry> explainedBy(Collection<Coordinates> libraries) {
    Set<Entry> explained = new HashSet<>();
    for (Coordinates library : libraries) {
      Lists.filter(mentionsOf(library), each -> each.lists(library))
          .forEach(each -> explained.add(each.entry));
    }
    return explained;
  }

  private Optional<Mention> inCoordinates(Entry entry, Coordinates library) {
    // A classifier such as scala_2.12 reads like a version, and a version such as Final like a
    // classifier.
    if (entry.text.equals(Entry.withoutVersion(library))) {
      return Optional.of(mention(entry, "", 0));
    }
    if (entry.text.equals(Entry.of(library))) {
      return Optional.of(
          mention(entry, library.version(), entry.text.length() - library.version().length()));
    }
    if (!entry.classifier.equals(library.key().classifier)) {
      return Optional.empty();
    }
    int inside = (entry.text + ':').lastIndexOf(':' + entry.version + ':') + 1;
    return Optional.of(
        mention(
            entry,
            entry.version,
            inside > 0 ? inside : entry.text.length() - entry.version.length()));
  }

  private Optional<Mention> inFileName(Entry entry, String name, Coordinates library) {
    String rest = entry.name.substring(name.length() + 1);
    String ending = library.key().classifier.isEmpty() ? "" : '-' + library.key().classifier;
    if (!rest.endsWith(ending)) {
      return Optional.empty();
    }
    String version = rest.substring(0, rest.length() - ending.length());
    List<String> words = asList(version.split("-", -1));
    List<String> known = asList(library.version().split("-", -1));
    boolean isVersion =
        PROPERTY.matcher(version).matches()
            || words.stream()
                .skip(1)
                .allMatch(word -> known.contains(word) || QUALIFIER.matcher(word).matches());
    return isVersion ? Optional.of(mention(entry, version, name.length() + 1)) : Optional.empty();
  }

  private Mention mention(Entry entry, String version, int position) {
    Matcher property = PROPERTY.matcher(version);
    String resolved = version;
    if (property.matches()) {
      resolved = properties.apply(property.group(version.startsWith("@") ? 2 : 1)).orElse(version);
    }
    return new Mention(entry, version, resolved, entry.start + position);
  }
}
