package io.github.shadeoptional.run.workspace;

import static java.lang.String.format;
import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;
import static java.util.Collections.unmodifiableList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.edit.EditedFile;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.linker.archive.Archive;
import io.github.shadeoptional.notice.Licences;
import io.github.shadeoptional.notice.ListInJar;
import io.github.shadeoptional.notice.NoticeCheck;
import io.github.shadeoptional.notice.NoticeFile;
import io.github.shadeoptional.notice.NoticeResult;
import io.github.shadeoptional.notice.NoticeSource;
import io.github.shadeoptional.notice.NoticeText;
import io.github.shadeoptional.project.bundler.config.ClassFilters;
import io.github.shadeoptional.project.prediction.BuiltFiles;
import io.github.shadeoptional.project.prediction.BuiltJar;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.maven.LocationReader;
import io.github.shadeoptional.project.reactor.maven.MavenReactor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/** Finds the modules' NOTICE files, and the licences that libraries declare, for one goal. */
public final class MavenNotices implements NoticeSource {
  private static final int LARGEST_FILE = 16 << 20;
  private static final Pattern LEGAL_FILE =
      Pattern.compile("(?i).*(notice|licen[sc]e|third.?party|dependencies).*");

  /** The second is where the Apache parent POM takes text from that it appends. */
  private static final List<String> USUAL_FOLDERS =
      unmodifiableList(
          asList("src/main/resources/META-INF", "src/main/appended-resources/META-INF", "."));

  public final NoticeCheck check;

  private final Workspace workspace;
  private final MavenReactor reactor;
  private final GoalScope scope;
  private final Function<MavenProject, ModuleParameters> parameters;
  private final Map<Coordinates, Optional<List<String>>> entries = new HashMap<>();
  private final Map<Path, NoticeFile> files = new HashMap<>();
  private final Map<String, Optional<Licences>> licences = new HashMap<>();

  public MavenNotices(
      Workspace workspace, GoalScope scope, Function<MavenProject, ModuleParameters> parameters) {
    this.workspace = workspace;
    this.scope = scope;
    this.parameters = parameters;
    reactor = workspace.reactor;
    check = new NoticeCheck(scope.builds, this);
  }

  @Override
  public boolean isSkipped(ReactorModule module) {
    return parameters.apply(reactor.project(module)).flag(Option.SKIP);
  }

  @Override
  public NoticeFile fileOf(ReactorModule module) {
    String written = parameters.apply(reactor.project(module)).text(Option.NOTICE_FILE);
    try {
      return files.computeIfAbsent(inModule(module, written.trim().replace('\\', '/')), this::read);
    } catch (InvalidPathException e) {
      throw new UserMistakeException(
          "noticeFile is '" + written + "', which is not the path of a file.", e);
    }
  }

  private Path inModule(ReactorModule module, String path) {
    return LocationReader.sourcePom(reactor.project(module)).resolveSibling(path).normalize();
  }

  /** The same for modules that share a file through a symbolic link. */
  public Path realFileOf(ReactorModule module) {
    Path file = requireNonNull(fileOf(module).location().source);
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      return file;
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

  @Override
  public List<NoticeFile> otherFilesOf(ReactorModule module) {
    Path own = requireNonNull(fileOf(module).location().source);
    Set<Path> others = new TreeSet<>();
    for (Path folder :
        Lists.concat(
            singleton(own.resolveSibling(".").normalize()),
            Lists.map(USUAL_FOLDERS, each -> inModule(module, each)))) {
      File[] found =
          folder
              .toFile()
              .listFiles(
                  file ->
                      file.isFile()
                          && file.canRead()
                          && file.length() <= LARGEST_FILE
                          && LEGAL_FILE.matcher(file.getName()).matches());
      others.addAll(found == null ? emptyList() : Lists.map(asList(found), File::toPath));
    }
    others.remove(own);
    return Lists.map(others, file -> files.computeIfAbsent(file, this::read));
  }

  /** Another plugin may filter a file that is no resource. */
  @Override
  public Optional<String> filtered(ReactorModule module, String property) {
    List<Resource> resources = resourcesWithFile(module);
    if (!resources.isEmpty() && resources.stream().noneMatch(Resource::isFiltering)) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        workspace.configurations(reactor.project(module)).property(property).text());
  }

  private List<Resource> resourcesWithFile(ReactorModule module) {
    Path file = requireNonNull(fileOf(module).location().source);
    return Lists.filter(
        reactor.project(module).getResources(),
        resource -> {
          Path folder =
              inModule(module, Objects.toString(resource.getDirectory(), "src/main/resources"));
          String name =
              file.startsWith(folder)
                  ? folder.relativize(file).toString().replace(File.separatorChar, '/')
                  : "";
          return !name.isEmpty()
              && (resource.getIncludes().isEmpty()
                  || ClassFilters.anyOf(resource.getIncludes()).test(name))
              && !ClassFilters.anyOf(resource.getExcludes()).test(name);
        });
  }

  /**
   * For those of the jars that were built since the file last changed, if the file is a resource.
   */
  public List<Finding> findingsInJars(NoticeResult result, List<BuiltJar> jars) {
    ReactorModule module = result.module;
    List<Finding> findings = new ArrayList<>();
    if (resourcesWithFile(module).isEmpty()) {
      return findings;
    }
    long changed = realFileOf(module).toFile().lastModified();
    BuiltFiles built = scope.files(JarLocator.Search.NONE);
    for (BuiltJar jar : jars) {
      if (jar.file.toFile().lastModified()
          >= Math.min(changed, reactor.session.getStartTime().toInstant().toEpochMilli())) {
        ListInJar.check(
                result,
                scope.builds.of(module),
                jar,
                built.nameOf(jar.file),
                dependency ->
                    reactor.find(dependency).flatMap(sibling -> built.jarOf(dependency, module)))
            .ifPresent(findings::add);
      }
    }
    return findings;
  }

  @Override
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

  @Override
  public Optional<List<String>> entriesOf(Coordinates library, ReactorModule user) {
    return Lazy.in(
        entries,
        library,
        () -> {
          try {
            return Optional.of(library)
                .filter(each -> each.key().extension.equals("jar"))
                .flatMap(each -> scope.files(JarLocator.Search.DOWNLOAD).jarOf(each, user))
                .map(MavenNotices::entriesIn);
          } catch (FileAccessException e) {
            reactor.debug.log("The jar of " + library + " is taken to have content.", e);
            return Optional.empty();
          }
        });
  }

  private static List<String> entriesIn(Path jar) {
    try (Archive archive = Archive.open(jar)) {
      return archive.entries();
    }
  }
}
