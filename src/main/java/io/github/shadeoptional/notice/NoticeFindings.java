package io.github.shadeoptional.notice;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.project.graph.Route;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Gives what is wrong with one module's list as findings. */
public final class NoticeFindings {
  private static final int NAMED = 4;

  private final NoticeResult result;
  private final ModuleBuild build;
  private final NoticeSource source;
  private final Location file;
  private final List<Finding> found = new ArrayList<>();

  NoticeFindings(NoticeResult result, ModuleBuild build, NoticeSource source) {
    this.result = result;
    this.build = build;
    this.source = source;
    file = result.file.location();
  }

  List<Finding> all() {
    Optional<Integer> foreign =
        result
            .file
            .text()
            .flatMap(NoticeText::lineInOtherEncoding)
            .filter(line -> !result.lacking.isEmpty());
    if (foreign.isPresent()) {
      add(
          Finding.of(
                  FindingKind.NO_LIST,
                  "encoding",
                  new Location(file.file, file.source, foreign.get(), 1),
                  "from this line on, the file mixes UTF-16 with another encoding or has no byte"
                      + " order mark, so its entries cannot be read.")
              .isError(true)
              .names(Lists.map(result.lacking, Entry::withoutVersion))
              .remedy(Remedy.choice("save all of it as UTF-8")));
    } else if (!result.entries.isEmpty() || !addOtherFile()) {
      addLacking();
    }
    if (result.lacking.isEmpty() && result.isEmptyFile()) {
      add(
          Finding.of(FindingKind.NO_LIST, "empty", file, "the file is empty.")
              .isError(true)
              .remedy(Remedy.choice("fill it in, or remove it")));
    }
    for (List<Entry> same : result.repeated()) {
      add(
          at(
                  same.get(1),
                  FindingKind.REPEATED_ENTRY,
                  format("%s stands at line %s already.", same.get(1).text, same.get(0).line))
              .isError(true)
              .remedy(Remedy.choice("remove one of them")));
    }
    result.shipped.libraries.forEach(this::addIfAmbiguous);
    addCopied();
    versionsInDoubt(build).ifPresent(found::add);
    for (Entry entry : result.unexplained()) {
      add(
          at(entry, FindingKind.UNEXPLAINED_ENTRY, format("no POM explains %s.", entry.text))
              .remedy(Remedy.choice("remove it, unless it lies inside another library's jar")));
    }
    return found;
  }

  /** Where the list stands in another file, naming that one says more than naming each library. */
  boolean addOtherFile() {
    if (result.lacking.isEmpty()) {
      return false;
    }
    List<NoticeResult> others =
        Lists.map(
            source.otherFilesOf(result.module),
            other -> new NoticeResult(result.module, other, result.shipped, source));
    NoticeResult best =
        others.stream()
            .max(comparingInt(NoticeFindings::librariesNamed))
            .filter(each -> librariesNamed(each) > 0)
            .orElse(null);
    if (best == null) {
      return false;
    }
    Path folder = requireNonNull(requireNonNull(result.module.pom.source).getParent());
    String value =
        folder
            .relativize(requireNonNull(best.file.location().source))
            .toString()
            .replace(File.separatorChar, '/');
    String message =
        format(
            "%s %s, but %s names %s of the %s that %s bundles.",
            file.file,
            result.file.text().isPresent() ? "has no entry" : "does not exist",
            best.file.location().file,
            librariesNamed(best),
            Words.count(result.lacking.size(), "library", "libraries"),
            result.module.name());
    add(
        Finding.of(FindingKind.NO_LIST, "elsewhere", result.module.pom, message)
            .isError(true)
            .names(Lists.map(result.lacking, Entry::withoutVersion))
            .remedy(Remedy.choice("set noticeFile to " + value)));
    return true;
  }

  private static int librariesNamed(NoticeResult other) {
    return Lists.filter(other.shipped.libraries, each -> !other.listing.mentionsOf(each).isEmpty())
        .size();
  }

  /** The editor is tried, so that fix-notice is named only for what it will write. */
  private void addLacking() {
    if (result.lacking.isEmpty()) {
      return;
    }
    NoticeEditor editor =
        new NoticeEditor(
            result.file.text().orElse(new NoticeText(new byte[0])),
            property -> source.filtered(result.module, property),
            result.shipped.all(),
            library -> source.licencesOf(library, result.module));
    editor.listing(result.lacking);
    Set<Entry> explained = result.listing.explainedBy(result.shipped.all());
    for (Coordinates library : result.lacking) {
      Optional<Listing.Mention> old =
          Lists.first(result.listing.mentionsOf(library), each -> !explained.contains(each.entry));
      String step = old.isPresent() ? "correct the version" : "add it below its licence";
      String reason =
          editor.left.containsKey(library) ? " yourself (" + editor.left.get(library) + ")" : "";
      Finding.Builder finding =
          old.isPresent()
              ? at(old.get().entry, FindingKind.OUTDATED_ENTRY, outdated(old.get(), library))
              : Finding.of(
                  FindingKind.NOT_LISTED,
                  "",
                  file,
                  format(
                      "%s bundles %s, which is not listed.",
                      result.module.name(), Entry.of(library)));
      add(
          finding
              .subject(Entry.withoutVersion(library))
              .isError(true)
              .libraries(singletonList(Entry.of(library)))
              .remedy(
                  Remedy.of(
                      singletonList(step + reason),
                      editor.made.containsKey(library) ? "fix-notice" : "",
                      "")));
    }
  }

  private static String outdated(Listing.Mention old, Coordinates library) {
    String value = "";
    if (old.isProperty()) {
      value =
          old.resolved.equals(old.version)
              ? ", whose property the build does not fill in,"
              : ", that is " + old.resolved + ',';
    }
    return format(
        "%s%s is listed, but the module bundles %s.", old.entry.text, value, library.version());
  }

  private void addIfAmbiguous(Coordinates library) {
    for (Listing.Mention mention : result.listing.mentionsOf(library)) {
      List<String> numbers = mention.entry.perhapsVersions;
      if (!numbers.isEmpty() && !numbers.contains(library.version())) {
        add(
            at(
                    mention.entry,
                    FindingKind.AMBIGUOUS_ENTRY,
                    format(
                        "it is not clear whether %s is the version of %s, and the module bundles"
                            + " %s.",
                        String.join(" or ", numbers), mention.entry.text, library.version()))
                .remedy(Remedy.choice("write it as " + Entry.of(library))));
      }
    }
  }

  private void addCopied() {
    List<Coordinates> copied =
        Lists.filter(result.shipped.copied, library -> !result.lists(library));
    if (!copied.isEmpty()) {
      add(
          Finding.of(
                  FindingKind.NOT_LISTED,
                  "dependency:copy",
                  file,
                  format(
                      "dependency:copy fetches %s.",
                      Words.firstOf(Lists.map(copied, Entry::of), NAMED)))
              .names(Lists.map(copied, Entry::withoutVersion))
              .remedy(Remedy.choice("list what gets into a jar that way")));
    }
  }

  /**
   * What lies beneath a test or provided dependency has a say in the versions of what is bundled.
   */
  public static Optional<Finding> versionsInDoubt(ModuleBuild build) {
    List<Route> holes =
        build.jars.intoAnyJar().isEmpty() ? emptyList() : build.tree().unreadBeyondRuntime;
    if (holes.isEmpty()) {
      return Optional.empty();
    }
    String message =
        format(
            "the versions that %s bundles may be off, because Maven cannot read the POM of %s on a"
                + " test or provided path.",
            build.module.name(), Words.firstOf(Lists.map(holes, each -> each.end), 2));
    return Optional.of(
        Finding.of(FindingKind.NO_POM, "test or provided", holes.get(0).start.location, message)
            .names(Lists.map(holes, each -> each.end.key().toString()))
            .remedy(Remedy.choice("give Maven the repository that has it"))
            .build()
            .in(build.module.coordinates.key()));
  }

  private Finding.Builder at(Entry entry, FindingKind kind, String message) {
    return Finding.of(
        kind, entry.subject(), new Location(file.file, file.source, entry.line, 1), message);
  }

  private void add(Finding.Builder finding) {
    found.add(finding.build().in(result.module.coordinates.key()));
  }
}
