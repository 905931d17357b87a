package io.github.shadeoptional.mojo;

import static java.lang.String.format;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.fix.search.ModulePlan;
import io.github.shadeoptional.fix.search.Plan;
import io.github.shadeoptional.fix.spelling.PomFile;
import io.github.shadeoptional.reactor.maven.Locations;
import io.github.shadeoptional.reactor.maven.MavenReactor;
import io.github.shadeoptional.report.console.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.execution.MavenSession;

/** Carries out a plan: on the POMs, or as a diff on standard output. */
final class PomWriter {
  private final MavenSession session;
  private final MavenReactor reactor;
  private final List<PomFile> files = new ArrayList<>();

  /** Edits every file in memory, and lists all that cannot be edited before it gives up. */
  PomWriter(Plan plan, MavenSession session, MavenReactor reactor, Console console) {
    this.session = session;
    this.reactor = reactor;
    List<String> refusals = new ArrayList<>();
    for (ModulePlan fix : plan.fixes) {
      try {
        if (!fix.edits.isEmpty()) {
          files.add(edited(fix));
        }
      } catch (FileAccessException e) {
        refusals.add(e.explanation());
      }
    }
    refusals.forEach(console::error);
    if (!refusals.isEmpty()) {
      throw new FileAccessException(
          format(
              "Nothing was written, because %s cannot be edited: %s",
              Words.count(refusals.size(), "POM"), refusals.get(0)));
    }
  }

  private PomFile edited(ModulePlan fix) {
    Path buildDirectory = Paths.get(reactor.project(fix.module).getBuild().getDirectory());
    PomFile file =
        new PomFile(
            fix.module.pom, projectDirectory(), buildDirectory, session.getStartTime().toInstant());
    file.edit(fix.edits, fix.settings.optionalValue);
    return file;
  }

  int linesWritten() {
    return files.stream().mapToInt(PomFile::linesWritten).sum();
  }

  /** The reactor's root, or for modules beside it, the directory that {@code .mvn} marks. */
  private Path projectDirectory() {
    Path root = reactor.locations().root();
    File marked = session.getRequest().getMultiModuleProjectDirectory();
    boolean hasModulesBeside =
        session.getAllProjects().stream()
            .anyMatch(project -> !Locations.sourcePom(project).startsWith(root));
    return hasModulesBeside && marked != null && new File(marked, ".mvn").isDirectory()
        ? marked.toPath()
        : root;
  }

  void write() {
    PomFile.writeAll(files);
  }

  /** Past the log, whose prefixes and encoding would spoil the diff. */
  void printDiff() {
    // Maven 4 feeds System.out into its log. In a daemon or an IDE, only that reaches the user.
    boolean logged =
        System.out.getClass().getName().startsWith("org.apache.maven.logging.")
            && System.getProperty("classworlds.conf", "").endsWith("m2.conf")
            && System.getProperty("mvnd.home") == null;
    PrintStream out =
        logged ? new PrintStream(new FileOutputStream(FileDescriptor.out)) : System.out;
    for (PomFile file : files) {
      byte[] diff = file.diff(reactor.locations().root());
      // Some Mavens leave a colour code on the current line.
      out.write('\n');
      out.write(diff, 0, diff.length);
    }
    out.flush();
  }
}
