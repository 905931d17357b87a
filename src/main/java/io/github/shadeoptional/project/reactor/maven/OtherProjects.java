package io.github.shadeoptional.project.reactor.maven;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;
import static java.util.Collections.singleton;
import static java.util.Collections.singletonList;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import io.github.shadeoptional.common.CannotJudgeException;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.DebugLog;
import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.License;
import org.apache.maven.model.Profile;
import org.apache.maven.model.building.ModelBuildingRequest;
import org.apache.maven.project.DefaultProjectBuildingRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuilder;
import org.apache.maven.project.ProjectBuildingException;
import org.apache.maven.project.ProjectBuildingRequest;
import org.apache.maven.project.ProjectBuildingResult;
import org.codehaus.plexus.util.xml.XmlStreamReader;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/** Has Maven read the projects that its session lacks. */
public final class OtherProjects {
  private final MavenSession session;
  private final ProjectBuilder builder;
  private final LocationReader locations;
  private final DebugLog debug;
  private final Map<PomSnapshot, MavenProject> forConsumers = new ConcurrentHashMap<>();

  /** Each says which modules may exist and could not be read. */
  final List<String> unseen = new ArrayList<>();

  OtherProjects(
      MavenSession session, ProjectBuilder builder, LocationReader locations, DebugLog debug) {
    this.debug = debug;
    this.session = session;
    this.builder = builder;
    this.locations = locations;
  }

  /** The module as it is read with other profiles or properties. */
  public MavenProject variant(MavenProject project, Consumer<ProjectBuildingRequest> change) {
    return read(LocationReader.sourcePom(project).toFile(), project, change);
  }

  private MavenProject read(
      File pom, MavenProject project, Consumer<ProjectBuildingRequest> change) {
    ProjectBuildingRequest request = request(change);
    request.setRemoteRepositories(project.getRemoteArtifactRepositories());
    try {
      return builder.build(pom, request).getProject();
    } catch (ProjectBuildingException e) {
      throw new CannotJudgeException(
          format("Maven cannot read %s: %s", locations.nameOf(pom.toPath()), firstProblem(e)), e);
    }
  }

  /** Also those that the library's POM inherits. Empty if Maven cannot read that. */
  public Optional<List<License>> licensesOf(Coordinates library, MavenProject user) {
    ProjectBuildingRequest request = request(each -> each.setProcessPlugins(false));
    request.setRemoteRepositories(user.getRemoteArtifactRepositories());
    request.setValidationLevel(ModelBuildingRequest.VALIDATION_LEVEL_MINIMAL);
    try {
      return Optional.of(
          builder
              .build(
                  RepositoryUtils.toArtifact(
                      new org.eclipse.aether.artifact.DefaultArtifact(
                          library.key().groupId,
                          library.key().artifactId,
                          "pom",
                          library.version())),
                  request)
              .getProject()
              .getLicenses());
    } catch (ProjectBuildingException e) {
      debug.log("Cannot read the licences of " + library + '.', e);
      return Optional.empty();
    }
  }

  /** With the original models of its author, which flatten-maven-plugin replaces with its own. */
  public MavenProject withOriginalModels(MavenProject project) {
    boolean isReplaced =
        new WrittenPoms(project, locations)
            .lineage().stream()
                .anyMatch(
                    level ->
                        level.getFile() != null
                            && LocationReader.hasGeneratedPom(level)
                            && !Objects.equals(
                                level.getOriginalModel().getPomFile(),
                                level.getModel().getPomFile()));
    return isReplaced ? variant(project, request -> {}) : project;
  }

  /** A POM of the module as it is read from a repository: without {@code -P}, and in no folder. */
  public MavenProject asConsumersRead(MavenProject project, PomSnapshot pom) {
    return Lazy.in(forConsumers, pom, () -> readForConsumers(project, pom));
  }

  @SuppressWarnings("deprecation") // The one overload for a POM in no folder takes a ModelSource.
  private MavenProject readForConsumers(MavenProject project, PomSnapshot pom) {
    ProjectBuildingRequest request = request(each -> each.setProcessPlugins(false));
    request.setRemoteRepositories(project.getRemoteArtifactRepositories());
    request.setValidationLevel(ModelBuildingRequest.VALIDATION_LEVEL_MINIMAL);
    request.setActiveProfileIds(emptyList());
    request.setInactiveProfileIds(emptyList());
    try {
      return builder.build(pom, request).getProject();
    } catch (ProjectBuildingException e) {
      // A profile may supply a version, and under -pl Maven 4 finds a parent only from a folder.
      debug.log("Cannot read " + pom.file + " without this build's profiles.", e);
      return readInFolder(project, pom);
    }
  }

  private MavenProject readInFolder(MavenProject project, PomSnapshot pom) {
    Consumer<ProjectBuildingRequest> change =
        each -> each.setValidationLevel(ModelBuildingRequest.VALIDATION_LEVEL_STRICT);
    for (Profile profile : profilesOf(project)) {
      if (isActivatedByFile(profile)) {
        change = change.andThen(switching(profile.getId(), false));
      }
    }
    if (pom.file.toPath().equals(LocationReader.sourcePom(project))) {
      return read(pom.file, project, change);
    }
    // Maven 4 remembers what it has read from a path, and shade may have written there since.
    File copy = new File(pom.file.getParentFile(), ".shade-optional" + UUID.randomUUID() + ".tmp");
    try {
      Files.copy(pom.getInputStream(), copy.toPath());
      return read(copy, project, change);
    } catch (IOException e) {
      throw FileAccessException.because("Cannot write " + copy, e);
    } finally {
      copy.delete();
    }
  }

  private List<Profile> profilesOf(MavenProject project) {
    return Lists.flatMap(
        new WrittenPoms(withOriginalModels(project), locations).lineage(),
        level -> level.getOriginalModel().getProfiles());
  }

  private static boolean isActivatedByFile(Profile profile) {
    return profile.getActivation() != null && profile.getActivation().getFile() != null;
  }

  /** Whether profiles may give the module's consumers other dependencies than they give it. */
  boolean mayDifferForConsumers(MavenProject project) {
    ProjectBuildingRequest build = session.getProjectBuildingRequest();
    boolean chosen =
        !build.getActiveProfileIds().isEmpty() || !build.getInactiveProfileIds().isEmpty();
    return profilesOf(project).stream()
        .anyMatch(
            profile ->
                !profile.getDependencies().isEmpty() && (chosen || isActivatedByFile(profile)));
  }

  public static Consumer<ProjectBuildingRequest> switching(String profile, boolean on) {
    return request -> {
      List<String> active = new ArrayList<>(request.getActiveProfileIds());
      List<String> inactive = new ArrayList<>(request.getInactiveProfileIds());
      (on ? inactive : active).remove(profile);
      (on ? active : inactive).add(profile);
      request.setActiveProfileIds(active);
      request.setInactiveProfileIds(inactive);
    };
  }

  /** The outermost POM whose modules lead to the one that Maven was started on. */
  public Optional<Path> pomAbove() {
    File start = session.getRequest().getPom();
    if (start == null) {
      return Optional.empty();
    }
    Path own = start.toPath().toAbsolutePath().normalize();
    List<Path> candidates = new ArrayList<>();
    MavenProject top = session.getTopLevelProject();
    for (MavenProject parent = top == null ? null : top.getParent();
        parent != null && parent.getFile() != null;
        parent = parent.getParent()) {
      candidates.add(LocationReader.sourcePom(parent));
    }
    for (Path folder = own.getParent(); folder != null; folder = folder.getParent()) {
      candidates.add(folder.resolve("pom.xml"));
    }
    Set<Path> chain = new LinkedHashSet<>(singleton(own));
    Path outermost = own;
    for (int known = 0; known < chain.size(); ) {
      known = chain.size();
      for (Path candidate : candidates) {
        if (!chain.contains(candidate) && listedIn(candidate).contains(outermost)) {
          chain.add(candidate);
          outermost = candidate;
        }
      }
    }
    boolean wholeReactorIsRead =
        chain.size() == 1 && (session.getRequest().isRecursive() || listedIn(own).isEmpty());
    return wholeReactorIsRead ? Optional.empty() : Optional.of(outermost);
  }

  /** The POMs that one lists as modules, in any profile. */
  private Set<Path> listedIn(Path pom) {
    if (!Files.isRegularFile(pom)) {
      return emptySet();
    }
    try (Reader in = new XmlStreamReader(pom.toFile())) {
      Xpp3Dom project = Xpp3DomBuilder.build(in);
      return Stream.concat(
              Stream.of(project),
              Stream.of(project.getChildren("profiles"))
                  .flatMap(list -> Stream.of(list.getChildren())))
          .flatMap(
              owner ->
                  Stream.of("modules", "subprojects")
                      .flatMap(name -> Stream.of(owner.getChildren(name))))
          .flatMap(list -> Stream.of(list.getChildren()))
          .map(module -> pomOf(pom, Objects.toString(module.getValue(), "")))
          .collect(toSet());
    } catch (IOException | XmlPullParserException e) {
      debug.log(pom + " is not taken for a POM.", e);
      return emptySet();
    }
  }

  private static Path pomOf(Path aggregator, String module) {
    Path named = aggregator.resolveSibling(module.replace('\\', '/')).normalize();
    return Files.isDirectory(named) ? named.resolve("pom.xml") : named;
  }

  List<MavenProject> reactorOf(Path pom) {
    return readAll(
        singletonList(pom.toFile()),
        request -> {},
        "The other modules of " + locations.nameOf(pom));
  }

  /** The modules that only an inactive profile of this project lists. */
  List<MavenProject> inactiveModulesOf(MavenProject project, Set<Path> known) {
    List<MavenProject> found = new ArrayList<>();
    for (Profile profile : project.getOriginalModel().getProfiles()) {
      List<File> poms =
          profile.getModules().stream()
              .map(module -> pomOf(LocationReader.sourcePom(project), module))
              .filter(pom -> Files.isRegularFile(pom) && known.add(pom))
              .map(Path::toFile)
              .collect(toList());
      if (!poms.isEmpty()) {
        found.addAll(
            readAll(
                poms,
                switching(profile.getId(), true),
                "The modules of the profile " + profile.getId()));
      }
    }
    return found;
  }

  private List<MavenProject> readAll(
      List<File> poms, Consumer<ProjectBuildingRequest> change, String what) {
    try {
      return Lists.map(
          builder.build(poms, true, request(change)), ProjectBuildingResult::getProject);
    } catch (ProjectBuildingException e) {
      debug.log(what + " cannot be read.", e);
      unseen.add(what + " are left out, because Maven cannot read them: " + firstProblem(e));
      return emptyList();
    }
  }

  private ProjectBuildingRequest request(Consumer<ProjectBuildingRequest> change) {
    ProjectBuildingRequest request =
        new DefaultProjectBuildingRequest(session.getProjectBuildingRequest());
    request.setResolveDependencies(false);
    request.setProject(null);
    change.accept(request);
    return request;
  }

  private static String firstProblem(ProjectBuildingException failure) {
    return Stream.of(String.valueOf(failure.getMessage()).split("\\R", -1))
        .filter(line -> line.contains("[ERROR]") || line.contains("[FATAL]"))
        .findFirst()
        .orElse(String.valueOf(failure.getMessage()))
        .replaceFirst("^.*?\\[(ERROR|FATAL)] ", "");
  }
}
