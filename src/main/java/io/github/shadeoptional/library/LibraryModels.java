package io.github.shadeoptional.library;

import static java.util.Collections.emptyList;
import static java.util.Collections.emptyMap;
import static java.util.stream.Collectors.toList;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.DependencyManagement;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.codehaus.plexus.PlexusContainer;
import org.codehaus.plexus.component.repository.exception.ComponentLookupException;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.LocalArtifactRequest;
import org.jspecify.annotations.Nullable;

/**
 * Works out a library's effective dependencies with less work than Maven's model builder, which
 * copies, merges and interpolates the whole of every parent for each library beneath it. Here a
 * parent is prepared once, and a library gets only the managed entries that can apply to it.
 *
 * <p>This is a short cut for valid releases whose parents and imports are on disk already. Anything
 * else is left to Maven, and so is every error.
 */
public final class LibraryModels {
  /** Deeper than any real chain of parents and imports, so it ends cycles. */
  private static final int DEEPEST = 30;

  private final ModelSteps steps;
  private final RepositorySystemSession session;
  private final Predicate<Artifact> isInReactor;
  private final Map<String, ParentPom> parents = new ConcurrentHashMap<>();
  private final Map<String, List<Dependency>> imports = new ConcurrentHashMap<>();

  private LibraryModels(
      ModelSteps steps, RepositorySystemSession session, Predicate<Artifact> isInReactor) {
    this.steps = steps;
    this.session = session;
    this.isInReactor = isInReactor;
  }

  /** Present on the versions of Maven whose model builder is known to take the same steps. */
  public static Optional<LibraryModels> on(
      PlexusContainer maven, RepositorySystemSession session, Predicate<Artifact> isInReactor) {
    if (!session
        .getSystemProperties()
        .getOrDefault("maven.version", "")
        .matches("3\\.([6-9]|10)\\..*")) {
      return Optional.empty();
    }
    try {
      return Optional.of(new LibraryModels(new ModelSteps(maven, session), session, isInReactor));
    } catch (ComponentLookupException e) {
      return Optional.empty();
    }
  }

  /** The model's dependencies and repositories are complete; its dependencyManagement is not. */
  public Optional<Model> of(File pom) {
    try {
      Model written = steps.read(pom);
      UnusualPomException.unless(
          written.getDistributionManagement() == null
              || written.getDistributionManagement().getRelocation() == null,
          "it has moved");
      return Optional.of(effective(written, false, 0));
    } catch (UnusualPomException e) {
      return Optional.empty();
    }
  }

  private Model effective(Model written, boolean allManagement, int depth) {
    ParentPom parent = parentOf(written, depth);
    Predicate<Dependency> applies =
        allManagement
            ? entry -> true
            : mayManage(
                written.getDependencies(), parent == null ? emptyList() : parent.dependencies());
    if (parent != null) {
      steps.inherit(written, parent.withManagement(applies.or(LibraryModels::mayBeImport)));
    }
    Model model = steps.interpolate(written, parent == null ? emptyMap() : parent.properties);
    steps.manageAndValidate(model, takeImports(model, applies, depth));
    for (Dependency dependency : model.getDependencies()) {
      String coordinates = dependency.getManagementKey() + dependency.getVersion();
      UnusualPomException.unless(
          !coordinates.contains("${project.") && !coordinates.contains("${pom."),
          "it may refer to a part that is left out");
    }
    return model;
  }

  /** Goes by artifactId alone, and counts an expression as a match. */
  private static Predicate<Dependency> mayManage(List<Dependency> own, List<Dependency> inherited) {
    Set<String> names = new HashSet<>();
    own.forEach(dependency -> names.add(dependency.getArtifactId()));
    inherited.forEach(dependency -> names.add(dependency.getArtifactId()));
    boolean any = names.stream().anyMatch(LibraryModels::isExpression);
    return entry ->
        any || names.contains(entry.getArtifactId()) || isExpression(entry.getArtifactId());
  }

  private static boolean mayBeImport(Dependency entry) {
    return "import".equals(entry.getScope()) || isExpression(entry.getScope());
  }

  private static boolean isExpression(@Nullable String text) {
    return text != null && text.contains("${");
  }

  private @Nullable ParentPom parentOf(Model child, int depth) {
    Parent named = child.getParent();
    if (named == null) {
      return null;
    }
    ParentPom known = parents.get(named.getId());
    if (known == null) {
      Model written =
          steps.read(onDisk(named.getGroupId(), named.getArtifactId(), named.getVersion(), depth));
      UnusualPomException.unless("pom".equals(written.getPackaging()), "its parent is no POM");
      // Children skip most of it, so its errors have to show here.
      effective(written.clone(), false, depth + 1);
      ParentPom above = parentOf(written, depth + 1);
      if (above != null) {
        steps.inherit(written, above.withManagement(entry -> true));
      }
      known = new ParentPom(written, above);
      parents.put(named.getId(), known);
    }
    return known;
  }

  /** Removes the model's imports, and returns what they stand for. */
  private List<DependencyManagement> takeImports(
      Model model, Predicate<Dependency> applies, int depth) {
    List<DependencyManagement> imported = new ArrayList<>();
    for (Iterator<Dependency> entries = managed(model).iterator(); entries.hasNext(); ) {
      Dependency entry = entries.next();
      if ("import".equals(entry.getScope()) && "pom".equals(entry.getType())) {
        entries.remove();
        DependencyManagement management = new DependencyManagement();
        management.setDependencies(bom(entry, depth).stream().filter(applies).collect(toList()));
        imported.add(management);
      }
    }
    return imported;
  }

  private List<Dependency> bom(Dependency named, int depth) {
    String id = named.getManagementKey() + ':' + named.getVersion();
    List<Dependency> known = imports.get(id);
    if (known == null) {
      File pom = onDisk(named.getGroupId(), named.getArtifactId(), named.getVersion(), depth);
      known = managed(effective(steps.read(pom), true, depth + 1));
      imports.put(id, known);
    }
    return known;
  }

  private static List<Dependency> managed(Model model) {
    return model.getDependencyManagement() == null
        ? emptyList()
        : model.getDependencyManagement().getDependencies();
  }

  private File onDisk(
      @Nullable String groupId, @Nullable String artifactId, @Nullable String version, int depth) {
    Artifact pom = new DefaultArtifact(groupId, artifactId, "pom", version);
    UnusualPomException.unless(
        depth < DEEPEST
            && pom.getVersion().matches("[\\w.+-]+")
            && !pom.isSnapshot()
            && !isInReactor.test(pom),
        "it needs a POM that can change");

    File file =
        session
            .getLocalRepositoryManager()
            .find(session, new LocalArtifactRequest(pom, emptyList(), "project"))
            .getFile();
    if (file == null) {
      throw new UnusualPomException("it needs a POM that is not on disk");
    }
    return file;
  }
}
