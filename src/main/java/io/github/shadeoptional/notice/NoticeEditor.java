package io.github.shadeoptional.notice;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Comparator.comparing;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.edit.Splice;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Brings the lists of one file up to date. It removes nothing, and leaves every other byte. */
public final class NoticeEditor {
  /** So many entries of a list show its licence. Each takes a POM to be read. */
  private static final int SAMPLE = 40;

  /** What was done, in sentences. */
  public final Map<Coordinates, String> made = new LinkedHashMap<>();

  /** Why each of the other libraries is left to the user. */
  public final Map<Coordinates, String> left = new LinkedHashMap<>();

  private final NoticeText text;
  private final Function<String, Optional<String>> properties;
  private final Listing listing;
  private final List<Coordinates> shipped;
  private final Function<Coordinates, Optional<Licences>> licences;
  private final List<Section> sections;
  private final Set<Entry> explained;
  private final Map<Entry, Section> sectionOf = new HashMap<>();

  /** The bundled libraries that each entry names, in whatever version. */
  private final Map<Entry, List<Coordinates>> named = new HashMap<>();

  private final Map<Section, List<Licences>> samples = new HashMap<>();
  private final Map<String, List<Section>> fitting = new HashMap<>();
  private final Map<Section, NewEntries> additions = new LinkedHashMap<>();
  private final NewLists newLists = new NewLists();
  private final Map<Entry, Splice> versions = new HashMap<>();

  /**
   * {@code shipped} is of all modules that share the file. {@code licences} is empty without a POM.
   */
  public NoticeEditor(
      NoticeText text,
      Function<String, Optional<String>> properties,
      List<Coordinates> shipped,
      Function<Coordinates, Optional<Licences>> licences) {
    this.text = text;
    this.properties = properties;
    this.shipped = shipped;
    this.licences = licences;
    listing = new Listing(text.entries, properties);
    explained = listing.explainedBy(shipped);
    sections = Section.allIn(text);
    sections.forEach(
        section ->
            section.blocks.forEach(
                block -> block.line.entries.forEach(entry -> sectionOf.put(entry, section))));
    for (Coordinates library : new LinkedHashSet<>(shipped)) {
      listing
          .mentionsOf(library)
          .forEach(
              each -> named.computeIfAbsent(each.entry, unused -> new ArrayList<>(1)).add(library));
    }
  }

  /** The file with these libraries listed, as far as that is safe. */
  public byte[] listing(Collection<Coordinates> libraries) {
    if (text.lineInOtherEncoding().isPresent()) {
      libraries.forEach(
          library ->
              left.put(
                  library,
                  "nothing was written, because the file has text in UTF-16 that cannot be read;"
                      + " save all of it as UTF-8"));
      return text.with(emptyList());
    }
    // Versions come first, so that lists are judged by the POMs that they have today.
    for (Coordinates library :
        Lists.sorted(
            new LinkedHashSet<>(libraries),
            comparing(each -> listing.mentionsOf(each).isEmpty()))) {
      if (!listing.lists(library)) {
        list(library);
      }
    }
    List<Splice> newVersions = new ArrayList<>(versions.values());
    NoticeText withEntries =
        new NoticeText(
            text.with(
                Lists.concat(newVersions, Lists.flatMap(additions.values(), NewEntries::splices))));
    byte[] edited = withEntries.with(newLists.splices(withEntries));
    if (made.isEmpty()
        || isSound(new NoticeText(text.with(newVersions)), withEntries, new NoticeText(edited))) {
      return edited;
    }
    made.keySet()
        .forEach(
            library ->
                left.put(
                    library,
                    "nothing was written, because the file did not read as it should after the"
                        + " edit"));
    made.clear();
    versions.clear();
    return text.with(emptyList());
  }

  private boolean isSound(NoticeText withNewVersions, NoticeText withEntries, NoticeText edited) {
    Map<Integer, List<String>> newLines = new HashMap<>();
    for (int list = 0; list < sections.size(); list++) {
      NewEntries added = additions.get(sections.get(list));
      newLines.put(list, added == null ? emptyList() : added.lines());
    }
    Listing result = new Listing(edited.entries, properties);
    return Proof.keepsAllEntries(withNewVersions, withEntries, newLines)
        && shipped.stream()
            .allMatch(
                each -> result.lists(each) || !(made.containsKey(each) || listing.lists(each)))
        && Proof.keepsAllVersions(text, withNewVersions);
  }

  /** The entries that no POM explains. */
  public List<Entry> mayBeStale() {
    return Lists.filter(
        text.entries,
        entry ->
            entry.form != Entry.Form.PERHAPS_FILE_NAME
                && !explained.contains(entry)
                && !versions.containsKey(entry));
  }

  private void list(Coordinates library) {
    List<Listing.Mention> others = listing.mentionsOf(library);
    List<Listing.Mention> outdated =
        Lists.filter(
            others, each -> !explained.contains(each.entry) && !versions.containsKey(each.entry));
    List<Listing.Mention> candidates = outdated.isEmpty() ? others : outdated;
    Licences declared = licences.apply(library).orElse(new Licences());
    List<Listing.Mention> alike =
        Lists.filter(
            candidates, each -> licencesOf(library, each).map(declared::areThoseOf).orElse(true));
    if (others.isEmpty()) {
      add(library, declared);
    } else if (alike.isEmpty()) {
      leave(
          library,
          format(
              "and that of %s declares %s",
              candidates.get(0).entry,
              licencesOf(library, candidates.get(0)).orElse(new Licences())));
    } else if (outdated.size() == 1) {
      update(library, outdated.get(0));
    } else {
      insert(
          library,
          sectionOf.get(alike.get(0).entry),
          "is added beside " + Words.firstOf(Lists.map(others, each -> each.entry), 3));
    }
  }

  private void update(Coordinates library, Listing.Mention old) {
    List<Coordinates> rivals =
        Lists.filter(
            named.getOrDefault(old.entry, emptyList()),
            each -> !each.key().equals(library.key()) && !listing.lists(each));
    if (old.isProperty()) {
      left.put(library, format("%s takes its version from a property", old.entry));
    } else if (!rivals.isEmpty()) {
      left.put(library, format("%s may as well stand for %s", old.entry, Entry.of(rivals.get(0))));
    } else {
      made.put(library, format("%s now has the version %s.", old.entry, library.version()));
      versions.put(
          old.entry, new Splice(old.start, old.start + old.version.length(), library.version()));
    }
  }

  private void add(Coordinates library, Licences declared) {
    // All classifiers of an artifact share one POM, and so one licence.
    Optional<Entry> relative =
        Lists.first(
            listing.relativesOf(library),
            each ->
                isOtherClassifier(each, library)
                    && licencesOf(each).map(declared::areThoseOf).orElse(true));
    if (relative.isPresent()) {
      insert(library, sectionOf.get(relative.get()), "is added beside " + relative.get());
      return;
    }
    List<Section> lists =
        fitting.computeIfAbsent(
            declared.identity(),
            unused -> Lists.filter(sections, section -> fits(section, declared)));
    if (lists.isEmpty()
        && declared.isDeclared()
        && sections.stream().allMatch(section -> isOfOtherLicence(section, declared))) {
      made.put(
          library,
          format(
              "%s is added to a new list, for %s.",
              Entry.of(library), newLists.add(library, declared)));
    } else if (lists.size() != 1) {
      leave(
          library,
          lists.isEmpty()
              ? "and no list in the file has that"
              : "as do the lists at the lines "
                  + Words.firstOf(Lists.map(lists, Section::firstLine), 5));
    } else if (lists.get(0).isBeneathItem()) {
      leave(
          library,
          format("but the list at line %s is that of one project", lists.get(0).firstLine()));
    } else {
      insert(
          library,
          lists.get(0),
          format("is added to the list at line %s, for %s", lists.get(0).firstLine(), declared));
    }
  }

  /**
   * Elsewhere, a list may be for the same licence under another name, which only a person can tell.
   */
  private static boolean isOfOtherLicence(Section section, Licences declared) {
    String heading = String.join(" ", section.heading());
    return heading.startsWith(NewLists.HEADING)
        || Headings.contradict(heading, declared.toString());
  }

  private boolean isOtherClassifier(Entry relative, Coordinates library) {
    return !relative.isFileName()
        || named.getOrDefault(relative, emptyList()).stream()
            .anyMatch(each -> each.pomId().equals(library.pomId()));
  }

  /** POMs spell one licence in many ways, so not all of a list will agree. */
  private boolean fits(Section section, Licences declared) {
    if (!declared.isDeclared()
        || Headings.contradict(String.join(" ", section.heading()), declared.toString())) {
      return false;
    }
    List<Licences> known = samples.computeIfAbsent(section, this::sampleOf);
    return 2 * Lists.filter(known, declared::areThoseOf).size() > known.size();
  }

  /** The POMs of what is bundled come first, since they are at hand. */
  private List<Licences> sampleOf(Section section) {
    List<Entry> entries =
        Lists.sorted(
            Lists.map(section.blocks, Section.Block::entry),
            comparing(entry -> !named.containsKey(entry)));
    List<Licences> known = new ArrayList<>();
    for (Entry entry : entries.subList(0, Math.min(SAMPLE, entries.size()))) {
      licencesOf(entry).filter(Licences::isDeclared).ifPresent(known::add);
    }
    return known;
  }

  private void insert(Coordinates library, @Nullable Section section, String how) {
    NewEntries list =
        section == null
            ? null
            : additions.computeIfAbsent(
                section, unused -> new NewEntries(text, section, this::libraryOf));
    if (list != null && list.isPossible()) {
      list.add(library);
      made.put(library, Entry.of(library) + ' ' + how + '.');
    } else {
      leave(
          library,
          "but each entry"
              + (section == null ? "" : " of the list at line " + section.firstLine())
              + " has text that only you can write");
    }
  }

  private Optional<Coordinates> libraryOf(Entry entry) {
    return named.getOrDefault(entry, emptyList()).stream().findFirst();
  }

  private Optional<Licences> licencesOf(Entry entry) {
    Optional<Coordinates> library = libraryOf(entry);
    return (entry.pom().isPresent() && !versions.containsKey(entry) ? entry.pom() : library)
        .flatMap(licences);
  }

  private Optional<Licences> licencesOf(Coordinates library, Listing.Mention mention) {
    return mention.resolved.matches("[\\w.+-]+")
        ? licences.apply(Coordinates.of(library.key(), mention.resolved))
        : Optional.empty();
  }

  private void leave(Coordinates library, String why) {
    left.put(
        library,
        licences
            .apply(library)
            .map(declared -> "its POM declares " + declared + ", " + why)
            .orElse("its POM cannot be read"));
  }
}
