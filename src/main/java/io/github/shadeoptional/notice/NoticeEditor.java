package io.github.shadeoptional.notice;

import static java.lang.String.format;
import static java.util.Comparator.comparing;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Brings the lists of one file up to date. It removes nothing, and leaves every other byte. */
public final class NoticeEditor {
  /** What was done, in sentences. */
  public final List<String> made = new ArrayList<>();

  /** What the user has to do or to look at. */
  public final List<String> left = new ArrayList<>();

  private final List<Coordinates> shipped;
  private final Function<Coordinates, Optional<Licences>> licences;
  private byte[] bytes;
  private NoticeText text;

  /**
   * {@code shipped} is of all modules that share the file. {@code licences} is empty without a POM.
   */
  public NoticeEditor(
      byte[] original,
      List<Coordinates> shipped,
      Function<Coordinates, Optional<Licences>> licences) {
    this.shipped = shipped;
    this.licences = licences;
    bytes = original;
    text = new NoticeText(original);
  }

  /** Versions come first, so that sections are judged by the POMs that they list today. */
  public byte[] listing(Collection<Coordinates> libraries) {
    for (Coordinates library :
        Lists.sorted(
            libraries,
            comparing(each -> text.entries.stream().noneMatch(entry -> entry.names(each))))) {
      if (text.entries.stream().noneMatch(entry -> entry.lists(library))) {
        list(library);
      }
    }
    return bytes;
  }

  /** The entries that no POM explains. */
  public List<Entry> mayBeStale() {
    return Lists.filter(text.entries, entry -> shipped.stream().noneMatch(entry::lists));
  }

  private void list(Coordinates library) {
    List<Entry> others = Lists.filter(text.entries, entry -> entry.names(library));
    List<Entry> outdated = Lists.filter(others, entry -> shipped.stream().noneMatch(entry::lists));
    Licences declared = licences.apply(library).orElse(new Licences());
    List<Entry> alike =
        Lists.filter(
            outdated.isEmpty() ? others : outdated,
            entry -> licencesOf(entry).map(declared::areThoseOf).orElse(true));
    if (others.isEmpty()) {
      add(library, declared);
    } else if (alike.isEmpty()) {
      Entry old = (outdated.isEmpty() ? others : outdated).get(0);
      leave(
          library,
          format("and that of %s declares %s", old, licencesOf(old).orElse(new Licences())));
    } else if (outdated.size() == 1) {
      made.add(format("%s now has the version %s.", outdated.get(0), library.version()));
      change(text.withVersion(outdated.get(0), library.version()));
    } else {
      made.add(
          format(
              "%s is added beside %s.", Entry.of(library), Words.firstOf(others, others.size())));
      insert(library, alike);
    }
  }

  private void add(Coordinates library, Licences declared) {
    List<List<Entry>> fitting =
        Lists.filter(
            text.sections, section -> declared.isDeclared() && mostlyDeclare(section, declared));
    if (fitting.size() == 1) {
      made.add(
          format(
              "%s is added to the list at line %s, for %s.",
              Entry.of(library), fitting.get(0).get(0).line, declared));
      insert(library, fitting.get(0));
    } else {
      leave(
          library,
          fitting.isEmpty()
              ? "and no list in the file has that"
              : "as do the lists at the lines "
                  + Words.firstOf(Lists.map(fitting, each -> each.get(0).line), 5));
    }
  }

  /** POMs spell one licence in many ways, so not all of a list will agree. */
  private boolean mostlyDeclare(List<Entry> section, Licences declared) {
    List<Licences> known =
        Lists.filter(
            Lists.map(section, entry -> licencesOf(entry).orElse(new Licences())),
            Licences::isDeclared);
    return 2 * Lists.filter(known, declared::areThoseOf).size() > known.size();
  }

  private Optional<Licences> licencesOf(Entry entry) {
    return Optional.ofNullable(
            entry.pom().orElseGet(() -> Lists.first(shipped, entry::lists).orElse(null)))
        .flatMap(licences);
  }

  private void leave(Coordinates library, String why) {
    left.add(
        format(
            "- %s  (%s)",
            Entry.of(library),
            licences
                .apply(library)
                .map(declared -> "its POM declares " + declared + ", " + why)
                .orElse("its POM cannot be read")));
  }

  /** Next to the entries that start most like it, which in a sorted list is its place. */
  private void insert(Coordinates library, List<Entry> among) {
    String entry = Entry.of(library);
    int longest = among.stream().mapToInt(each -> commonStart(each.text, entry)).max().orElse(0);
    List<Entry> nearest =
        Lists.sorted(
            Lists.filter(among, each -> commonStart(each.text, entry) == longest),
            comparing(each -> sortKey(each.text)));
    List<Entry> earlier =
        Lists.filter(nearest, each -> sortKey(each.text).compareTo(sortKey(entry)) < 0);
    change(
        earlier.isEmpty()
            ? text.withEntry(library, nearest.get(0), true)
            : text.withEntry(library, earlier.get(earlier.size() - 1), false));
  }

  /** A name comes before those that go on from it. */
  private static String sortKey(String entry) {
    return entry.replace(':', ' ');
  }

  private static int commonStart(String one, String other) {
    int length = 0;
    while (length < Math.min(one.length(), other.length())
        && one.charAt(length) == other.charAt(length)) {
      length++;
    }
    return length;
  }

  private void change(byte[] edited) {
    bytes = edited;
    text = new NoticeText(edited);
  }
}
