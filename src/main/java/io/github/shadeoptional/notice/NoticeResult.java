package io.github.shadeoptional.notice;

import static java.util.Collections.emptyList;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** One module's file, held against what the module ships. */
public final class NoticeResult {
  public final ReactorModule module;
  public final NoticeFile file;
  public final Shipped shipped;
  public final List<Entry> entries;

  /** The libraries that are not listed, or only in another version. */
  public final List<Coordinates> lacking;

  /** Those that are not listed, and need not be, since they put nothing into the jar. */
  public final List<Coordinates> empty;

  final Listing listing;

  NoticeResult(ReactorModule module, NoticeFile file, Shipped shipped, NoticeSource source) {
    this.module = module;
    this.file = file;
    this.shipped = shipped;
    List<Entry> all = file.text().map(text -> text.entries).orElse(emptyList());
    listing = new Listing(all, property -> source.filtered(module, property));
    Set<Entry> explained = listing.explainedBy(shipped.all());
    entries =
        Lists.filter(
            all, entry -> entry.form != Entry.Form.PERHAPS_FILE_NAME || explained.contains(entry));
    List<Coordinates> unlisted = Lists.filter(shipped.libraries, library -> !lists(library));
    empty =
        Lists.filter(
            unlisted,
            library ->
                listing.mentionsOf(library).isEmpty()
                    && source
                        .entriesOf(library, module)
                        .filter(content -> shipped.hasNothingOf(library, content))
                        .isPresent());
    lacking = Lists.filter(unlisted, library -> !empty.contains(library));
  }

  public boolean lists(Coordinates library) {
    return listing.lists(library);
  }

  /** Many such libraries lie inside another's jar, so these are no error. */
  List<Entry> unexplained() {
    Set<Entry> explained = listing.explainedBy(shipped.all());
    lacking.forEach(
        library -> listing.mentionsOf(library).forEach(each -> explained.add(each.entry)));
    return Lists.filter(entries, entry -> !explained.contains(entry));
  }

  /** Each group lists the same. A file name may well stand under two licences. */
  Collection<List<Entry>> repeated() {
    List<Entry> listed = Lists.filter(entries, entry -> entry.form == Entry.Form.COORDINATES);
    return Lists.filter(
        Lists.group(listed, entry -> entry.subject() + ':' + entry.version).values(),
        same -> same.size() > 1);
  }

  public boolean isEmptyFile() {
    return file.text().filter(NoticeText::isBlank).isPresent();
  }
}
