package io.github.shadeoptional.jar;

import static java.lang.String.format;
import static java.util.Arrays.asList;
import static java.util.Collections.disjoint;
import static java.util.Collections.emptyList;
import static java.util.Collections.emptySet;
import static java.util.Collections.singleton;
import static java.util.Collections.singletonList;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.common.Coordinates;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.finding.Remedy;
import io.github.shadeoptional.jar.needs.Linkage;
import io.github.shadeoptional.linker.classes.Bytecode;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.Failure;
import io.github.shadeoptional.linker.classes.Member;
import io.github.shadeoptional.linker.classes.Reference;
import io.github.shadeoptional.linker.program.ClassPath;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Declared;
import io.github.shadeoptional.linker.program.Linker;
import io.github.shadeoptional.linker.program.Program;
import io.github.shadeoptional.linker.program.Reached;
import io.github.shadeoptional.linker.program.Roots;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.Bundled;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.Scopes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds the members that a module cannot reach on its class path, because a sibling's jar has
 * another copy of their class.
 */
final class HiddenClasses {
  private final ModuleBuild build;
  private final ReactorBuild builds;
  private final Dependencies dependencies;
  private final Linker linker;

  private final List<ClassPathEntry> siblings = new ArrayList<>();
  private final Map<String, Finding> byRivals = new LinkedHashMap<>();

  HiddenClasses(ModuleBuild build, ReactorBuild builds, Dependencies dependencies, Linker linker) {
    this.build = build;
    this.builds = builds;
    this.dependencies = dependencies;
    this.linker = linker;
  }

  List<Finding> in(Path classes) {
    if (!hasRivals()) {
      return emptyList();
    }
    ClassPathEntry own = linker.open(null, classes);
    List<ClassPathEntry> libraries = dependencies.ofBuild();
    List<ClassPathEntry> others = Lists.filter(libraries, each -> !siblings.contains(each));
    ClassPath actual = linker.classPath(Lists.concat(singleton(own), libraries));
    List<ClassPath> otherOrders =
        new ArrayList<>(
            singleton(
                linker.classPath(Lists.concat(Lists.concat(singleton(own), others), siblings))));
    siblings.forEach(
        sibling ->
            otherOrders.add(linker.classPath(Lists.concat(asList(own, sibling), libraries))));
    Roots roots = new Roots();
    roots.wholeClasses.addAll(own.classes());
    Program program = new Program(actual, roots, file -> true, emptySet(), emptyList());
    for (String name : program.certainClasses()) {
      ClassFile user = requireNonNull(actual.find(name));
      for (int member = 0; member < user.memberCount(); member++) {
        compare(new Declared(user, member), program, otherOrders);
      }
    }
    return new ArrayList<>(byRivals.values());
  }

  /** The POMs tell which libraries may be there twice, so most modules open no jar. */
  private boolean hasRivals() {
    List<Resolved> nodes =
        Lists.filter(build.tree().nodes(), each -> !each.scope.equals(Scopes.TEST));
    boolean mayHide = false;
    for (Resolved holder : nodes) {
      Set<ArtifactKey> inside = inside(holder);
      List<Resolved> rivals =
          inside.isEmpty()
              ? emptyList()
              : Lists.filter(
                  nodes,
                  each ->
                      !each.equals(holder)
                          && (inside.contains(each.key()) || !disjoint(inside, inside(each))));
      for (ClassPathEntry sibling :
          dependencies.asBuilt(rivals.isEmpty() ? emptyList() : singletonList(holder))) {
        siblings.add(sibling);
        for (Resolved rival : rivals) {
          boolean isFirst = nodes.indexOf(holder) < nodes.indexOf(rival);
          for (ClassPathEntry other : dependencies.asBuilt(singletonList(rival))) {
            mayHide = mayHide || (isFirst ? hides(sibling, other) : hides(other, sibling));
          }
        }
      }
    }
    return mayHide;
  }

  private Set<ArtifactKey> inside(Resolved dependency) {
    if (dependency.key().classifier.isEmpty()) {
      return builds.inside(dependency.coordinates());
    }
    return builds
        .reactor
        .find(dependency.coordinates())
        .map(builds::of)
        .map(sibling -> sibling.bundledBy(sibling.jars.into(dependency.key().classifier)).keySet())
        .orElse(emptySet());
  }

  private static boolean hides(ClassPathEntry first, ClassPathEntry later) {
    return later.classes().stream().anyMatch(name -> first.has(name) && hides(name, first, later));
  }

  /** Shade writes each class anew once it relocates any, so other bytes alone say little. */
  private static boolean hides(String className, ClassPathEntry first, ClassPathEntry later) {
    if (first.checksumOf(className) == later.checksumOf(className)) {
      return false;
    }
    ClassFile taken = first.classFile(className);
    ClassFile hidden = later.classFile(className);
    return taken == null || hidden == null || !taken.offersAllOf(hidden);
  }

  private void compare(Declared method, Program program, List<ClassPath> otherOrders) {
    for (Reference reference : method.owner.referencesOf(method.member)) {
      Reached reached =
          reference.kind.isOfMember() && program.runs(method)
              ? program.ofMethod(method, reference.caught, Failure.NO_MEMBER)
              : Reached.NOT;
      if (reached.isCertain()
          && EnumSet.of(Linkage.MISSING, Linkage.INACCESSIBLE)
              .contains(Linkage.of(reference, method.owner, program.path))) {
        Lists.first(otherOrders, path -> Linkage.of(reference, method.owner, path) == Linkage.HOLDS)
            .ifPresent(path -> add(method.owner, reference, reached, program.path, path));
      }
    }
  }

  private void add(
      ClassFile user, Reference reference, Reached reached, ClassPath actual, ClassPath fitting) {
    String className =
        requireNonNull(fitting.resolve(reference.target, reference.signature)).owner.name;
    String hidden =
        Objects.equals(actual.entryWith(className), fitting.entryWith(className))
            ? reference.target
            : className;
    ClassPathEntry winner = actual.entryWith(hidden);
    ClassPathEntry loser = fitting.entryWith(hidden);
    if (winner == null
        || loser == null
        || winner.library == null
        || winner.equals(loser)
        || isFilteredOut(hidden, winner.library.key())) {
      return;
    }
    Member named = requireNonNull(Bytecode.memberNames(actual.read(user)).get(reference.signature));
    Member member = Member.of(reference.target, named.name(), named.descriptor());
    Finding known =
        byRivals.computeIfAbsent(
            winner.name() + ' ' + loser.name(),
            subject ->
                describe(
                        subject,
                        format("%s uses %s", Words.javaName(user.name), member),
                        hidden,
                        winner,
                        loser)
                    .chain(Lists.map(reached.chain.classes(), Words::javaName))
                    .build()
                    .in(build.module.coordinates.key()));
    byRivals.put(
        known.subject(),
        known.toBuilder()
            .names(plus(known.names(), hidden + ".class"))
            .patterns(plus(known.patterns(), hidden + ".class"))
            .details(plus(known.details(), hidden + ".class!" + member.withDescriptor()))
            .build());
  }

  private static List<String> plus(List<String> names, String name) {
    return new ArrayList<>(new TreeSet<>(Lists.concat(names, singleton(name))));
  }

  /** A module that bundles both may have a filter leave the harmful copy out. */
  private boolean isFilteredOut(String hidden, ArtifactKey winner) {
    return build.jars.intoAnyJar().stream()
        .anyMatch(execution -> execution.rewrite.drops(winner, hidden + ".class"));
  }

  /** It stands where the sibling bundles its copy. */
  private Finding.Builder describe(
      String subject, String use, String hidden, ClassPathEntry winner, ClassPathEntry loser) {
    Coordinates holder = requireNonNull((siblings.contains(winner) ? winner : loser).library);
    ModuleBuild sibling = builds.of(builds.reactor.find(holder).get());
    List<Execution> executions = sibling.jars.into(holder.key().classifier);
    Optional<Bundled> source =
        Lists.first(
            sibling.bundledBy(executions).values(),
            each -> dependencies.hasClass(each.dependency.coordinates(), hidden));
    String copy =
        source
            .map(
                each ->
                    format(
                        " The jar of %s has its copy from %s, which %s declares.",
                        sibling.module.name(),
                        each.dependency.coordinates(),
                        each.dependency.route.start.location))
            .orElse("");
    String message =
        format(
            "%s, which the copy of that class in %s lacks. That copy comes first on the class path"
                + " of %s, and hides the one in %s.%s",
            use,
            dependencies.describe(winner),
            build.module.name(),
            dependencies.describe(loser),
            copy);
    return Finding.of(
            FindingKind.HIDDEN_CLASS,
            subject,
            source.map(each -> each.by).orElse(executions.get(0)).id.location,
            message)
        .isError(true)
        .libraries(asList(String.valueOf(winner.library), String.valueOf(loser.library)))
        .remedy(
            Remedy.choice(
                format(
                    "relocate all of that library in %s, or bundle the version that this module"
                        + " needs there, or do not bundle it",
                    sibling.module.name())));
  }
}
