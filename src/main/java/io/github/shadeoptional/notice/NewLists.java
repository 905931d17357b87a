package io.github.shadeoptional.notice;

import static java.util.Collections.emptyList;
import static java.util.Collections.nCopies;
import static java.util.Collections.singletonList;
import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.edit.Splice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Starts lists at the end of a file, one for each licence that the libraries' POMs declare. */
final class NewLists {
  static final String HEADING = "This product bundles the following libraries under ";

  private final Map<Licences, List<Coordinates>> lists = new LinkedHashMap<>();

  /** Gives the licence of the list that takes the library. */
  Licences add(Coordinates library, Licences declared) {
    Licences known = Lists.first(lists.keySet(), declared::areThoseOf).orElse(declared);
    lists.computeIfAbsent(known, unused -> new ArrayList<>()).add(library);
    return known;
  }

  List<Splice> splices(NoticeText text) {
    if (lists.isEmpty()) {
      return emptyList();
    }
    List<String> lines = new ArrayList<>();
    if (!text.lines.isEmpty()) {
      NoticeText.Line last = text.lines.get(text.lines.size() - 1);
      lines.addAll(nCopies((last.lineBreak.isEmpty() ? 1 : 0) + (last.isBlank() ? 0 : 1), ""));
    }
    for (Licences licence :
        Lists.sorted(
            lists.keySet(), comparingInt(each -> -requireNonNull(lists.get(each)).size()))) {
      lines.add(
          HEADING + licence.toString().replaceAll("\\s+", " ").replaceFirst("^The ", "the ") + ':');
      lines.add("");
      Lists.sorted(requireNonNull(lists.get(licence)), comparing(Entry::of))
          .forEach(library -> lines.add("- " + Entry.of(library)));
      lines.add("");
    }
    String lineBreak =
        text.lines.isEmpty() || text.lines.get(0).lineBreak.isEmpty()
            ? "\n"
            : text.lines.get(0).lineBreak;
    return singletonList(
        new Splice(text.text.length(), text.text.length(), String.join(lineBreak, lines)));
  }
}
