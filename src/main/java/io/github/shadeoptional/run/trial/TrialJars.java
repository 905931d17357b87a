package io.github.shadeoptional.run.trial;

import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.GoalInterruptedException;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.jar.conventions.Conventions;
import io.github.shadeoptional.jar.trial.PlainJar;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.BuiltFiles;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.reactor.Scopes;
import io.github.shadeoptional.run.GoalCall;
import io.github.shadeoptional.run.workspace.TrialFolders;
import io.github.shadeoptional.run.workspace.TrialShade;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Has shade write one module's jars into trial folders. A jar that nothing bears on is not written
 * again.
 */
final class TrialJars {
  /** A zip file keeps times in steps of two seconds, and a date in a comment has seconds. */
  private static final long STEP_OF_TIME = 2_100;

  /** From each real jar to the one that stands for it. */
  final Map<Path, Path> written = new LinkedHashMap<>();

  /** Why they could not all be written, as a clause. */
  Optional<String> failure = Optional.empty();

  private final GoalCall call;
  private final TrialShade shade;
  private final ModuleBuild build;
  private final BuiltFiles files;
  private final Predicate<Execution> isChanged;
  private final long startedAt;

  /** {@code files} has the trial jars of the siblings, and the real ones of this module. */
  TrialJars(
      GoalCall call,
      TrialShade shade,
      ModuleBuild build,
      BuiltFiles files,
      Predicate<Execution> isChanged) {
    this.call = call;
    this.shade = shade;
    this.build = build;
    this.files = files;
    this.isChanged = isChanged;
    for (BuiltJar jar : files.jarsOf(build.module)) {
      if (!failure.isPresent()
          && jar.executions.stream().anyMatch(isChanged)
          && last(jar).rewrite.shade != null) {
        write(jar);
      }
    }
    startedAt = System.currentTimeMillis();
  }

  private static Execution last(BuiltJar jar) {
    return jar.executions.get(jar.executions.size() - 1);
  }

  private void write(BuiltJar jar) {
    call.console.info("Building " + files.nameOf(jar.file) + " on trial.");
    TrialFolders folders = TrialFolders.of(call.reactor.project(build.module), call.session);
    Optional<Path> input = plainJar(folders);
    for (Execution execution : Lists.filter(jar.executions, each -> each.rewrite.shade != null)) {
      Path output = folders.next().resolve(jar.fileName());
      failure =
          shade
              .write(execution, input, libraries(), build.tree(), output)
              .map(said -> execution.id + " then fails: " + said);
      if (failure.isPresent()) {
        return;
      }
      input = Optional.of(output);
    }
    written.put(jar.file, input.get());
  }

  /** Shade has replaced the main jar that it started from, unless it only writes side jars. */
  private Optional<Path> plainJar(TrialFolders folders) {
    Optional<Path> main =
        Lists.first(files.jarsOf(build.module), each -> each.isMain).map(each -> each.file);
    if (build.jars.intoMainJar().stream().allMatch(each -> each.rewrite.shade == null)) {
      return main;
    }
    return Optional.of(
        PlainJar.write(
            files.classFolder(build.module, false), main, folders.next().resolve("plain.jar")));
  }

  private Map<Coordinates, Path> libraries() {
    Function<Coordinates, Optional<Coordinates>> inBuild = files.asInBuild(build.module);
    Map<Coordinates, Path> libraries = new LinkedHashMap<>();
    for (Resolved each :
        Lists.filter(
            build.tree().nodes(), it -> Scopes.isCompileOrRuntime(it.scope) && !it.key().isPom())) {
      inBuild
          .apply(each.coordinates())
          .ifPresent(
              library ->
                  files
                      .jarOf(library, build.module)
                      .ifPresent(file -> libraries.put(library, file)));
    }
    return libraries;
  }

  /**
   * Builds the jars with merged files once more, a little later, and names a file that is not the
   * same.
   */
  Optional<String> unreproducibleFile() {
    try {
      Thread.sleep(Math.max(0, startedAt + STEP_OF_TIME - System.currentTimeMillis()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      GoalInterruptedException.check();
    }
    Map<Path, Path> again = new TrialJars(call, shade, build, files, isChanged).written;
    return again.entrySet().stream()
        .map(jar -> differenceOf(requireNonNull(written.get(jar.getKey())), jar.getValue()))
        .filter(Optional::isPresent)
        .map(Optional::get)
        .findFirst();
  }

  private static Optional<String> differenceOf(Path one, Path other) {
    try (ZipFile first = new ZipFile(one.toFile());
        ZipFile second = new ZipFile(other.toFile())) {
      return first.stream()
          .filter(
              entry ->
                  Conventions.ofFile(entry.getName()).isPresent()
                      && !isSame(entry, second.getEntry(entry.getName())))
          .map(ZipEntry::getName)
          .findFirst();
    } catch (IOException e) {
      throw FileAccessException.unreadable(one, e);
    }
  }

  private static boolean isSame(ZipEntry one, @Nullable ZipEntry other) {
    return other != null && one.getCrc() == other.getCrc() && one.getTime() == other.getTime();
  }
}
