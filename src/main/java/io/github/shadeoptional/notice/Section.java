package io.github.shadeoptional.notice;

import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lists;
import java.util.ArrayList;
import java.util.List;

/** One list in a file: entries with no heading between them. */
final class Section {
  /** An entry's line, and the text directly below it. */
  static final class Block {
    final Section section;
    final NoticeText.Line line;
    final List<NoticeText.Line> details = new ArrayList<>(0);
    final int position;

    private Block(Section section, NoticeText.Line line) {
      this.section = section;
      this.line = line;
      position = section.blocks.size();
    }

    Entry entry() {
      return line.entries.get(0);
    }

    NoticeText.Line lastLine() {
      return details.isEmpty() ? line : details.get(details.size() - 1);
    }
  }

  /** The text between the list before and this one. */
  final List<NoticeText.Line> above;

  final List<Block> blocks = new ArrayList<>();

  /** Whether it is sure that the text after the last entry does not belong to that entry. */
  private boolean isClosed = true;

  private Section(List<NoticeText.Line> above) {
    this.above = above;
  }

  static List<Section> allIn(NoticeText text) {
    List<Section> sections = new ArrayList<>();
    List<NoticeText.Line> between = new ArrayList<>();
    for (NoticeText.Line line : text.lines) {
      if (!line.hasEntry()) {
        between.add(line);
        continue;
      }
      List<NoticeText.Line> heading =
          sections.isEmpty()
              ? between
              : sections.get(sections.size() - 1).takeDetails(between, true);
      if (sections.isEmpty() || !heading.stream().allMatch(NoticeText.Line::isBlank)) {
        sections.add(new Section(heading));
      }
      Section current = sections.get(sections.size() - 1);
      current.blocks.add(new Block(current, line));
      between = new ArrayList<>();
    }
    if (!sections.isEmpty()) {
      sections.get(sections.size() - 1).takeDetails(between, false);
    }
    return sections;
  }

  /** Gives the last entry what is indented directly below it, and returns the rest. */
  private List<NoticeText.Line> takeDetails(List<NoticeText.Line> following, boolean leadsToEntry) {
    Block last = blocks.get(blocks.size() - 1);
    for (NoticeText.Line line : following) {
      // An indented line that names a licence may as well be the heading of what follows.
      boolean mayBeHeading = leadsToEntry && Headings.isGeneral(singletonList(line.content));
      if (line.isBlank() || line.indent() <= last.line.indent() || mayBeHeading) {
        break;
      }
      last.details.add(line);
    }
    List<NoticeText.Line> rest = following.subList(last.details.size(), following.size());
    List<String> text = textOf(rest);
    isClosed =
        text.isEmpty()
            || Headings.isRule(text.get(0))
            || (leadsToEntry && isHeading(rest) && hasGeneralHeading());
    return rest;
  }

  /** One paragraph that is set off, and speaks of a licence from its first line on. */
  private static boolean isHeading(List<NoticeText.Line> lines) {
    List<String> text = textOf(lines);
    return lines.get(0).isBlank()
        && isOneParagraph(lines)
        && Headings.isGeneral(text.subList(0, 1))
        && Headings.isGeneral(text);
  }

  private static List<String> textOf(List<NoticeText.Line> lines) {
    return Lists.map(Lists.filter(lines, line -> !line.isBlank()), line -> line.content);
  }

  private static boolean isOneParagraph(List<NoticeText.Line> lines) {
    return lastParagraphOf(lines)
        .equals(Lists.filter(textOf(lines), line -> !Headings.isRule(line)));
  }

  private static List<String> lastParagraphOf(List<NoticeText.Line> lines) {
    int end = lines.size();
    while (end > 0
        && (lines.get(end - 1).isBlank() || Headings.isRule(lines.get(end - 1).content))) {
      end--;
    }
    int start = end;
    while (start > 0 && !lines.get(start - 1).isBlank()) {
      start--;
    }
    return Lists.filter(textOf(lines.subList(start, end)), line -> !Headings.isRule(line));
  }

  List<String> heading() {
    return lastParagraphOf(above);
  }

  boolean hasGeneralHeading() {
    return Headings.isGeneral(heading()) && !isBeneathItem();
  }

  /** Whether it stands below an item of another list, which then names a project. */
  boolean isBeneathItem() {
    List<String> heading = heading();
    return !heading.isEmpty()
        && heading.get(heading.size() - 1).matches("\\h*[-*+]\\h.*")
        && above.get(above.size() - 1).indent() < blocks.get(0).line.indent();
  }

  boolean hasTextAbove() {
    return !heading().isEmpty();
  }

  /**
   * Whether a new entry can stand at this position without coming between an entry and its text.
   */
  boolean isOpenAt(int position) {
    if (position == 0) {
      return !hasTextAbove() || hasGeneralHeading();
    }
    return position < blocks.size() || isClosed;
  }

  int firstLine() {
    return blocks.get(0).entry().line;
  }
}
