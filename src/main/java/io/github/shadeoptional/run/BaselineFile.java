package io.github.shadeoptional.run;

import static java.lang.String.format;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.edit.OutputFiles;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import io.github.shadeoptional.run.baseline.Baseline;
import io.github.shadeoptional.run.baseline.Claim;
import io.github.shadeoptional.run.workspace.ModuleParameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The baseline on disk, as one goal has it configured for one module. */
public final class BaselineFile {
  private static final String USUAL_NAME = "shade-optional-baseline.txt";
  private static final int MOST_NAMED = 10;

  private final Path file;
  private final String name;
  private final boolean updates;
  private final SessionNotes notes;

  public BaselineFile(ModuleParameters parameters, MavenReactor reactor) {
    notes = new SessionNotes(reactor.session);
    updates = parameters.flag(Option.UPDATE_BASELINE);
    String written = parameters.text(Option.BASELINE_FILE).trim().replace('\\', '/');
    try {
      file = reactor.outermostRoot().resolve(written.isEmpty() ? USUAL_NAME : written).normalize();
    } catch (InvalidPathException e) {
      throw new UserMistakeException(
          "baselineFile is '" + written + "', which is not the path of a file.", e);
    }
    name = reactor.locations().nameOf(file);
  }

  private byte[] content() {
    try {
      return Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
    } catch (IOException e) {
      throw FileAccessException.unreadable("the baselineFile " + name, e);
    }
  }

  public Baseline read() {
    return new Baseline(content(), name);
  }

  /** Marks the findings that are accepted, after writing them to the file if that is asked for. */
  List<Finding> settle(Claim claim, List<Finding> findings, Console console) {
    if (updates) {
      update(claim, findings);
    }
    Baseline baseline = read();
    List<Finding> marked = baseline.accepting(claim, findings);
    printStale(baseline.staleLines(claim, findings), console);
    int accepted = Lists.filter(marked, Finding::isAccepted).size();
    if (accepted > 0) {
      console.info(
          format(
              "%s %s %s.",
              name,
              updates ? "now accepts" : "accepts",
              Words.count(accepted, "finding") + " in " + marked.get(0).module()));
    }
    return marked;
  }

  /** Modules that are built side by side take turns. */
  private void update(Claim claim, List<Finding> findings) {
    synchronized (notes.notes) {
      byte[] old = content();
      byte[] updated = new Baseline(old, name).with(claim, findings);
      if (!Arrays.equals(updated, old)) {
        OutputFiles.writeAtomically(file, updated);
      }
    }
  }

  public static void printStale(List<String> lines, Console console) {
    lines.stream().limit(MOST_NAMED).forEach(console::warn);
    if (lines.size() > MOST_NAMED) {
      console.warn(
          lines.size()
              - MOST_NAMED
              + " more lines no longer apply. The parameter updateBaseline removes them.");
    }
  }
}
