package io.github.shadeoptional.mojo.goal;

import static java.lang.String.format;
import static java.util.Comparator.comparing;

import io.github.shadeoptional.common.Console;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.edit.EditedFile;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.LocationReader;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.maven.execution.MavenSession;

/** Carries out a goal's edits: on the user's files, or as a diff on standard output. */
final class FileEdits {
  private final MavenSession session;
  private final MavenReactor reactor;
  private final List<EditedFile> files = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();

  FileEdits(MavenReactor reactor) {
    this.reactor = reactor;
    session = reactor.session;
  }

  /** Edits a module's file in memory. Files are written in the order in which they are added. */
  void add(Location file, ReactorModule module, UnaryOperator<byte[]> change) {
    try {
      EditedFile edited =
          new EditedFile(
              file,
              projectDirectory(),
              Paths.get(reactor.project(module).getBuild().getDirectory()),
              session.getStartTime().toInstant());
      edited.edit(change);
      files.add(edited);
    } catch (FileAccessException e) {
      refusals.add(e.explanation());
    }
  }

  /** Lists all files that cannot be edited before it gives up. */
  void requireEditable(Console console) {
    refusals.forEach(console::error);
    if (!refusals.isEmpty()) {
      throw new UserMistakeException(
          format(
              "Nothing was written, because %s cannot be edited: %s",
              Words.count(refusals.size(), "file"), refusals.get(0)));
    }
  }

  int linesWritten() {
    return files.stream().mapToInt(EditedFile::linesWritten).sum();
  }

  /** The reactor's root, or for modules beside it, the directory that {@code .mvn} marks. */
  private Path projectDirectory() {
    Path root = reactor.locations().root();
    File marked = session.getRequest().getMultiModuleProjectDirectory();
    boolean hasModulesBeside =
        session.getAllProjects().stream()
            .anyMatch(project -> !LocationReader.sourcePom(project).startsWith(root));
    return hasModulesBeside && marked != null && new File(marked, ".mvn").isDirectory()
        ? marked.toPath()
        : root;
  }

  void write() {
    EditedFile.writeAll(files);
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
    for (EditedFile file : Lists.sorted(files, comparing(each -> each.name))) {
      byte[] diff = file.diff(reactor.locations().root());
      // Some Mavens leave a colour code on the current line.
      out.write('\n');
      out.write(diff, 0, diff.length);
    }
    out.flush();
  }
}
