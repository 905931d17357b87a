package io.github.shadeoptional.notice;

import static java.util.Arrays.asList;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.edit.Splice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes new entries into one list: in the form of those that are there, and between their blocks.
 */
final class NewEntries {
  /** What may follow an entry on its line, and says nothing about the library. */
  private static final Pattern CLOSING_MARKS =
      Pattern.compile("(?:[\\h\"'`*|)\\].,;]|</li>){0,40}+");

  private static final String FOLDERS = "([\\w.]+/)*";

  private final NoticeText text;
  private final Section section;
  private final NavigableMap<String, Section.Block> sorted = new TreeMap<>();
  private final Optional<Function<Coordinates, String>> form;
  private final Map<Integer, List<String>> added = new TreeMap<>();

  /** {@code libraryOf} tells which bundled library an entry names, and where its version stands. */
  NewEntries(NoticeText text, Section section, Function<Entry, Optional<Coordinates>> libraryOf) {
    this.text = text;
    this.section = section;
    section.blocks.forEach(block -> sorted.put(sortKey(block.entry().text), block));
    form =
        section.blocks.stream()
            .map(block -> formOf(block, libraryOf.apply(block.entry())))
            .filter(Optional::isPresent)
            .map(Optional::get)
            .findFirst();
  }

  /**
   * Empty for an entry with a remark, a number or a text of its own, which only a person can write.
   */
  private Optional<Function<Coordinates, String>> formOf(
      Section.Block block, Optional<Coordinates> library) {
    Entry entry = block.entry();
    String before = block.line.content.substring(0, entry.start - block.line.start);
    String after =
        block.line.content.substring(entry.start + entry.text.length() - block.line.start);
    boolean hasOnlyMarks =
        before.substring(EntryReader.marksOf(before).length()).matches(FOLDERS)
            && !before.matches(".*\\d[.)].*")
            && CLOSING_MARKS.matcher(after).matches();
    boolean mayHaveText =
        !block.details.isEmpty()
            || !section.isOpenAt(block.position)
            || !section.isOpenAt(block.position + 1);
    if (!hasOnlyMarks || mayHaveText) {
      return Optional.empty();
    }
    Optional<Function<Coordinates, String>> name =
        entry.isFileName()
            ? library.map(each -> asFileName(entry, each))
            : Optional.of(asCoordinates(entry));
    return name.map(spelling -> each -> before + spelling.apply(each) + after);
  }

  private static Function<Coordinates, String> asCoordinates(Entry model) {
    if (model.version.isEmpty()) {
      return Entry::withoutVersion;
    }
    Matcher gap =
        Pattern.compile("[^\\w.:+-].*(?=" + Pattern.quote(model.version) + "$)")
            .matcher(model.text);
    String beforeVersion = gap.find() ? gap.group() : ":";
    return library -> Entry.withoutVersion(library) + beforeVersion + library.version();
  }

  private static Function<Coordinates, String> asFileName(Entry model, Coordinates named) {
    String group = named.key().groupId;
    boolean hasGroup =
        model.name.startsWith(group)
            && model.name.startsWith(named.key().artifactId + '-', group.length() + 1);
    return library -> {
      ArtifactKey key = library.key();
      return (hasGroup ? key.groupId + model.name.charAt(group.length()) : "")
          + key.artifactId
          + '-'
          + library.version()
          + (key.classifier.isEmpty() ? "" : '-' + key.classifier)
          + model.text.substring(model.name.length());
    };
  }

  boolean isPossible() {
    return form.isPresent();
  }

  /** Next to the entry that starts most like it, which in a sorted list is its place. */
  void add(Coordinates library) {
    String line = form.get().apply(library);
    String key =
        sortKey(line.substring(EntryReader.marksOf(line).length()).replaceFirst("^" + FOLDERS, ""));
    Map.Entry<String, Section.Block> earlier = sorted.floorEntry(key);
    Map.Entry<String, Section.Block> later = sorted.higherEntry(key);
    boolean goesAfter =
        later == null
            || (earlier != null
                && commonStart(earlier.getKey(), key) >= commonStart(later.getKey(), key));
    int position =
        goesAfter
            ? requireNonNull(earlier).getValue().position + 1
            : requireNonNull(later).getValue().position;
    if (!section.isOpenAt(position)) {
      position += position == 0 ? 1 : -1;
    }
    added.computeIfAbsent(position, unused -> new ArrayList<>()).add(line);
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

  List<String> lines() {
    return Lists.flatMap(added.values(), each -> each);
  }

  List<Splice> splices() {
    List<Splice> splices = new ArrayList<>();
    String gap = gapBetweenBlocks();
    added.forEach(
        (position, lines) -> {
          String joined = String.join(gap, Lists.sorted(lines, comparing(NewEntries::sortKey)));
          if (position == 0) {
            NoticeText.Line first = section.blocks.get(0).line;
            int start = first.start;
            splices.add(new Splice(start, start, joined + gap));
          } else {
            int end = section.blocks.get(position - 1).lastLine().end();
            splices.add(new Splice(end, end, gap + joined));
          }
        });
    return splices;
  }

  /** A line break, and an empty line if all entries are set off by one. */
  private String gapBetweenBlocks() {
    String lineBreak =
        Lists.first(
                asList(section.blocks.get(0).line.lineBreak, text.lines.get(0).lineBreak),
                each -> !each.isEmpty())
            .orElse("\n");
    for (int i = 1; i < section.blocks.size(); i++) {
      NoticeText.Line last = section.blocks.get(i - 1).lastLine();
      if (last.end() + last.lineBreak.length() == section.blocks.get(i).line.start) {
        return lineBreak;
      }
    }
    return section.blocks.size() > 1 ? lineBreak + lineBreak : lineBreak;
  }
}
