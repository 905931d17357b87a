package io.github.shadeoptional.notice;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.reactor.ReactorModule;
import java.util.List;

/** One module's file, held against what the module ships. */
public final class NoticeResult {
  public final ReactorModule module;
  public final NoticeFile file;
  public final Shipped shipped;
  public final List<Entry> entries;

  /** The libraries that are not listed, or only in another version. */
  public final List<Coordinates> lacking;

  /** Each group lists the same. */
  public final List<List<Entry>> repeated;

  NoticeResult(ReactorModule module, NoticeFile file, Shipped shipped) {
    this.module = module;
    this.file = file;
    this.shipped = shipped;
    entries = file.text().map(text -> text.entries).orElse(emptyList());
    lacking = unlisted(shipped.libraries);
    repeated =
        Lists.filter(Lists.group(entries, Entry::identity).values(), same -> same.size() > 1);
  }

  private List<Coordinates> unlisted(List<Coordinates> libraries) {
    return Lists.filter(
        libraries, library -> entries.stream().noneMatch(entry -> entry.lists(library)));
  }

  public List<Coordinates> copiedAndUnlisted() {
    return unlisted(shipped.copied);
  }

  public List<Entry> inOtherVersions(Coordinates library) {
    return Lists.filter(entries, entry -> entry.names(library));
  }

  /** Many such libraries lie inside another's jar, so these are never an error. */
  public List<Entry> unexplained() {
    List<Coordinates> all = Lists.concat(shipped.libraries, shipped.copied);
    return Lists.filter(
        entries,
        entry -> all.stream().noneMatch(entry::lists) && lacking.stream().noneMatch(entry::names));
  }

  public boolean isEmptyFile() {
    return file.text().filter(NoticeText::isBlank).isPresent();
  }

  public int errors() {
    return lacking.size() + repeated.size() + (lacking.isEmpty() && isEmptyFile() ? 1 : 0);
  }
}
