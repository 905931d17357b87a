package io.github.shadeoptional.project.reactor.maven;

import java.io.File;
import java.util.Optional;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** Where a build keeps the file that a bundler has written, apart from what flatten writes. */
public final class ReducedFile {
  private static final String KEY = "shade-optional.reducedFile";

  private ReducedFile() {}

  /** From now on, only this counts for the project. Null says that none has been written. */
  public static void record(MavenProject project, @Nullable File written) {
    project.setContextValue(KEY, Optional.ofNullable(written));
  }

  /** In a build that nobody watches, any generated POM is the one that is published. */
  static Optional<File> of(MavenProject project) {
    Object recorded = project.getContextValue(KEY);
    return recorded instanceof Optional
        ? ((Optional<?>) recorded).map(File.class::cast)
        : Optional.of(project.getFile()).filter(unused -> LocationReader.hasGeneratedPom(project));
  }
}
