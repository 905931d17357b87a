package io.github.shadeoptional.jar.needs;

import static java.util.Arrays.asList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.jar.conventions.Convention;
import io.github.shadeoptional.jar.conventions.SettingsFile;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.linker.archive.WordStream;
import io.github.shadeoptional.linker.classes.Failure;
import io.github.shadeoptional.linker.classes.Sink;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Lookup;
import io.github.shadeoptional.linker.program.Program;
import io.github.shadeoptional.linker.program.Reached;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the files that reached code names, and that are gone, have moved or are overwritten. */
final class FileNeeds {
  private final Comparison comparison;
  private final Program program;

  FileNeeds(Comparison comparison) {
    this.comparison = comparison;
    program = comparison.after;
  }

  List<Unmet> of(List<NamedFile> files) {
    List<Unmet> found = new ArrayList<>();
    for (NamedFile file : files) {
      List<ClassPathEntry> had = comparison.before.entriesWithFile(file.oldEntry);
      List<ClassPathEntry> have = comparison.holdersOfFile(file.entry);
      if (have.isEmpty()) {
        gone(file, had.get(0)).ifPresent(found::add);
      } else if (!FileKinds.isPaperwork(file.oldEntry) && had.size() > 1) {
        found.addAll(overwritten(file, had, have));
      }
    }
    return found;
  }

  /** Certain only where a read is seen, and nothing tests its result or catches its failure. */
  private Optional<Unmet> gone(NamedFile file, ClassPathEntry source) {
    Reached reached = file.isByConvention() ? file.running : program.ofNaming(file.user.now);
    for (Lookup read : file.reads) {
      if (read.sink == Sink.READS_BUNDLE || (read.sink != Sink.READS_ALL && !read.toleratesNull)) {
        reached = reached.or(file.reachOf(read, Failure.NO_FILE, program));
      }
    }
    boolean isHostsOwn =
        comparison.host.supplies(file.user.holder) && !file.convention().isPresent();
    if (isHostsOwn || (FileKinds.isPaperwork(file.oldEntry) && !reached.isCertain())) {
      return Optional.empty();
    }
    return Optional.of(
        file.user.lacking(
            file.need(Unmet.Kind.MISSING_FILE).source(source),
            (file.isByConvention() ? "leads to reading " : "names the file ") + file.entry,
            reached));
  }

  private List<Unmet> overwritten(
      NamedFile file, List<ClassPathEntry> had, List<ClassPathEntry> have) {
    Map<Long, ClassPathEntry> copies = new LinkedHashMap<>();
    had.forEach(source -> copies.putIfAbsent(source.archive.checksum(file.oldEntry), source));
    List<Long> present = Lists.map(have, holder -> holder.archive.checksum(file.entry));
    List<Unmet> found = new ArrayList<>();
    // Content that no library had is what a transformer has merged.
    if (!copies.keySet().containsAll(present)) {
      return new TurnedKeys(file, had).in(have.get(0));
    }
    ClassPathEntry winner = requireNonNull(copies.get(present.get(0)));
    Reached ofAll = reachOfReading(file, true);
    Reached ofFirst = reachOfReading(file, false);
    copies.forEach(
        (checksum, source) -> {
          Unmet.Builder need = file.need(Unmet.Kind.OVERWRITTEN_FILE).source(source).other(winner);
          if (ofAll.isAtAll()
              && !present.contains(checksum)
              && source.archive.size(file.oldEntry) > 0
              && !isCovered(file, source, winner)) {
            found.add(
                file.user.lacking(
                    need,
                    (file.isByConvention() ? "leads to reading" : "reads")
                        + " all copies of "
                        + file.entry,
                    ofAll));
          } else if (ofFirst.isAtAll() && source.equals(had.get(0)) && !source.equals(winner)) {
            found.add(file.user.lacking(need, "reads the first copy of " + file.entry, ofFirst));
          }
        });
    return found;
  }

  /**
   * Libraries list version files and the like harmlessly, so their reading alone is never certain.
   */
  private Reached reachOfReading(NamedFile file, boolean allCopies) {
    if (file.convention().isPresent()) {
      return allCopies ? file.running : Reached.NOT;
    }
    Reached reached = Reached.NOT;
    for (Lookup read : file.reads) {
      if ((read.sink == Sink.READS_ALL) == allCopies) {
        reached = reached.or(file.reachOf(read, Failure.WRONG_RESULT, program));
      }
    }
    if (comparison.origins.isOwn(file.user.now.name)) {
      return reached;
    }
    return reached.isCertain() ? reached.inDoubt() : Reached.NOT;
  }

  /**
   * The copy that wins may be one that somebody has merged by hand. It then has all keys, or names
   * all classes.
   */
  private boolean isCovered(NamedFile file, ClassPathEntry loser, ClassPathEntry winner) {
    Convention convention = file.convention().orElse(null);
    if (convention == null) {
      return false;
    }
    Set<String> lost = gistOf(file.oldEntry, loser, convention);
    return !lost.isEmpty() && gistOf(file.oldEntry, winner, convention).containsAll(lost);
  }

  private Set<String> gistOf(String file, ClassPathEntry copy, Convention convention) {
    if (!convention.firstCopyWins.isEmpty()) {
      return SettingsFile.read(convention.firstCopyWins, copy.archive.text(file)).keySet();
    }
    Set<String> classes = new HashSet<>();
    // In a binary file, the length that stands before a name may read as a letter.
    WordStream.read(
        copy.archive.text(file),
        word ->
            classes.addAll(
                Lists.filter(
                    asList(word, word.substring(1)),
                    name -> comparison.before.has(name.replace('.', '/')))));
    return classes;
  }
}
