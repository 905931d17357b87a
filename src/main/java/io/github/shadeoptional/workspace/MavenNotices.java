package io.github.shadeoptional.workspace;

import static java.lang.String.format;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.files.EditedFile;
import io.github.shadeoptional.notice.Licences;
import io.github.shadeoptional.notice.NoticeCheck;
import io.github.shadeoptional.notice.NoticeFile;
import io.github.shadeoptional.notice.NoticeText;
import io.github.shadeoptional.prediction.ReactorBuild;
import io.github.shadeoptional.reactor.ReactorModule;
import io.github.shadeoptional.reactor.maven.LocationReader;
import io.github.shadeoptional.reactor.maven.MavenReactor;
import io.github.shadeoptional.rule.Option;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.maven.project.MavenProject;

/** Finds the modules' NOTICE files, and the licences that libraries declare, for one goal. */
public final class MavenNotices {
  private static final int LARGEST_FILE = 16 << 20;

  public final NoticeCheck check;
  private final MavenReactor reactor;
  private final Function<MavenProject, ModuleParameters> parameters;
  private final Map<Path, NoticeFile> files = new HashMap<>();
  private final Map<String, Optional<Licences>> licences = new HashMap<>();

  public MavenNotices(
      MavenReactor reactor,
      ReactorBuild builds,
      Function<MavenProject, ModuleParameters> parameters) {
    this.reactor = reactor;
    this.parameters = parameters;
    check = new NoticeCheck(builds, this::fileOf, this::isSkipped);
  }

  public boolean isSkipped(ReactorModule module) {
    return parameters.apply(reactor.project(module)).flag(Option.SKIP);
  }

  public NoticeFile fileOf(ReactorModule module) {
    MavenProject project = reactor.project(module);
    String written = parameters.apply(project).text(Option.NOTICE_FILE);
    try {
      return files.computeIfAbsent(
          LocationReader.sourcePom(project)
              .resolveSibling(written.trim().replace('\\', '/'))
              .normalize(),
          this::read);
    } catch (InvalidPathException e) {
      throw new UserMistakeException(
          "noticeFile is '" + written + "', which is not the path of a file.", e);
    }
  }

  private NoticeFile read(Path file) {
    Location location = reactor.locations().in(file, 1);
    if (file.toFile().length() > LARGEST_FILE) {
      throw new FileAccessException(
          format("%s is larger than the %s MB that are read.", location.file, LARGEST_FILE >> 20));
    }
    return NoticeFile.of(
        location,
        Files.exists(file)
            ? Optional.of(new NoticeText(EditedFile.read(location)))
            : Optional.empty());
  }

  public Optional<Licences> licencesOf(Coordinates library, ReactorModule user) {
    return licences.computeIfAbsent(
        library.pomId(),
        unused ->
            reactor
                .others
                .licensesOf(library, reactor.project(user))
                .map(
                    all -> {
                      Licences declared = new Licences();
                      all.forEach(each -> declared.with(each.getName(), each.getUrl()));
                      return declared;
                    }));
  }
}
