package io.github.shadeoptional.notice;

import static java.lang.String.format;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.linker.archive.Archive;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Looks for a module's list in a jar that it has built, where it may be merged with other files.
 */
public final class ListInJar {
  private static final Pattern LEGAL_FILE =
      Pattern.compile("(?i)(META-INF/)?(notice|licen[sc]e|third.?party|dependencies)[^/]*");

  private ListInJar() {}

  /**
   * Empty if the jar has the entry of each library that it holds, and that the module or a bundled
   * sibling lists.
   */
  public static Optional<Finding> check(
      NoticeResult result,
      ModuleBuild build,
      BuiltJar jar,
      String jarName,
      Function<Coordinates, Optional<Path>> siblingJars) {
    Set<Coordinates> held =
        Lists.mapToSet(Lists.flatMap(jar.executions, build::contents), Resolved::coordinates);
    List<Coordinates> listed =
        Lists.filter(
            result.shipped.libraries, library -> held.contains(library) && result.lists(library));
    String fileName = ClassNames.simpleName(result.file.location().file);
    Set<Coordinates> ofSiblings = listedInSiblings(result, held, fileName, siblingJars);
    listed.addAll(ofSiblings);
    if (listed.isEmpty()) {
      return Optional.empty();
    }
    Listing arrived = new Listing(entriesIn(jar.file, fileName), property -> Optional.empty());
    List<Coordinates> lost = Lists.filter(listed, library -> !arrived.lists(library));
    if (lost.isEmpty()) {
      return Optional.empty();
    }
    String message =
        format(
            "%s has not arrived in %s: no file there lists %s.",
            ofSiblings.containsAll(lost)
                ? "The " + fileName + " of a bundled sibling"
                : result.file.location().file,
            jarName,
            Words.firstOf(Lists.map(lost, Entry::of), 2));
    return Optional.of(
        Finding.of(
                FindingKind.LIST_NOT_IN_JAR,
                fileName,
                jar.executions.get(jar.executions.size() - 1).id.location,
                message)
            .isError(true)
            .jar(jar.label(result.module.coordinates.version()))
            .names(Lists.map(lost, Entry::withoutVersion))
            .remedy(
                Remedy.choice(
                    ofSiblings.containsAll(lost)
                        ? "merge the files, as shade's ApacheNoticeResourceTransformer does, or"
                            + " list those libraries in this module too"
                        : "see that no filter or transformer leaves the module's own copy out, and"
                            + " that no library's copy takes its place"))
            .build()
            .in(result.module.coordinates.key()));
  }

  private static Set<Coordinates> listedInSiblings(
      NoticeResult result,
      Set<Coordinates> held,
      String fileName,
      Function<Coordinates, Optional<Path>> siblingJars) {
    List<Entry> entries = new ArrayList<>();
    if (!result.shipped.listedBySiblings.isEmpty()) {
      held.forEach(
          each ->
              siblingJars.apply(each).ifPresent(jar -> entries.addAll(entriesIn(jar, fileName))));
    }
    return new LinkedHashSet<>(
        Lists.filter(
            result.shipped.listedBySiblings,
            new Listing(entries, property -> Optional.empty())::lists));
  }

  private static List<Entry> entriesIn(Path jar, String fileName) {
    List<Entry> entries = new ArrayList<>();
    try (Archive archive = Archive.open(jar)) {
      for (String name : archive.entries()) {
        if (ClassNames.simpleName(name).equals(fileName)
            || (LEGAL_FILE.matcher(name).matches() && !name.endsWith(".class"))) {
          entries.addAll(new NoticeText(archive.read(name)).entries);
        }
      }
    }
    return entries;
  }
}
