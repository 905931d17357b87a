package io.github.shadeoptional.leak.fix.needs;

import static java.util.Arrays.asList;
import static java.util.Collections.disjoint;
import static java.util.Comparator.comparing;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.leak.usage.Code;
import io.github.shadeoptional.leak.usage.CodeIndex;
import io.github.shadeoptional.project.bundler.jar.Execution;
import io.github.shadeoptional.project.graph.Resolved;
import io.github.shadeoptional.project.prediction.Bundled;
import io.github.shadeoptional.project.prediction.ModuleBuild;
import io.github.shadeoptional.project.prediction.PomContext;
import io.github.shadeoptional.project.reactor.ReactorModule;
import io.github.shadeoptional.project.reactor.Scopes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Judges whether one module needs a library that it is about to lose. When in doubt, it does. A new
 * kind of use is a method here, and an entry in {@link #rules}.
 */
public final class NeedFinder {
  /** Whose uses count. */
  public enum Users {
    ALL,
    /** As under onlyOwnUses. */
    THE_MODULE,
    /** For the class path of a plugin. */
    THE_TOOL
  }

  private final List<Function<Loss, Optional<Need>>> ownRules =
      asList(this::ownCode, this::ownTests);
  private final List<Function<Loss, Optional<Need>>> rules =
      Lists.concat(ownRules, asList(this::otherArtifacts, this::service));

  private final CodeIndex code;
  private final Evidence evidence;
  private final SiblingCopies copies;
  private final ModuleStates states;
  private final ReactorModule module;
  private final PomContext context;

  public final boolean onlyOwn;

  private final boolean isOwnClassPath;

  private final OwnCode own;
  private final ArtifactUses artifacts;
  private final ServiceUses services;
  private final Supplier<Boolean> isIdle = new Lazy<>(this::hasNothingToRun);

  public NeedFinder(Evidence evidence, ModuleStates states, Users users) {
    this.code = evidence.code;
    this.evidence = evidence;
    this.copies = evidence.copies;
    this.states = states;
    this.module = states.module();
    this.context = evidence.builds.contexts.apply(module);
    isOwnClassPath = users != Users.THE_TOOL;
    onlyOwn = users == Users.THE_MODULE;
    own =
        isOwnClassPath
            ? new OwnCode(() -> code.main(module), () -> code.tests(module))
            : OwnCode.NONE;
    artifacts = new ArtifactUses(evidence, states, own);
    services = new ServiceUses(evidence.copies, states, artifacts, own);
  }

  /** {@code was} is the library as the module resolved it, and {@code now} lacks or narrows it. */
  public Optional<Need> onClassPath(Resolved was, ModuleBuild now) {
    Optional<String> plugin =
        context.readerOfWholeClassPath().filter(unused -> isOwnClassPath && !isEmpty(was));
    if (plugin.isPresent()) {
      return Optional.of(Need.of(Need.Kind.WHOLE_CLASS_PATH, was.scope, plugin.get()));
    }
    if (isIdle.get()) {
      return Optional.empty();
    }
    boolean isCopied =
        copies.haveAllOf(was.coordinates(), copies.onClassPath(now, was.key(), was.scope));
    Code jar = codeOf(was).orElse(null);
    if (jar == null) {
      return isCopied || onlyOwn
          ? Optional.empty()
          : Optional.of(Need.of(Need.Kind.UNKNOWN_USE, was.scope));
    }
    if (isCopied && own.names(jar.javaModules()).isEmpty()) {
      return Optional.empty();
    }
    Loss loss = new Loss(was, jar, now, copies);
    List<Need> found = new ArrayList<>();
    // What the host supplies is needed to compile and to test, as a provided dependency is.
    boolean isProvided =
        isOwnClassPath
            && context.isProvidedByHost(was)
            && !states.before.mainJar().containsKey(was.key());
    boolean onlyCompiles = isProvided && own.tests.get().references().isEmpty();
    for (Function<Loss, Optional<Need>> rule : onlyOwn || onlyCompiles ? ownRules : rules) {
      if (!cover(found, was.scope)) {
        rule.apply(loss).ifPresent(found::add);
      }
    }
    return found.stream()
        .reduce(Need::and)
        .map(
            need ->
                isProvided
                    ? Need.of(
                        need.kind(),
                        Scopes.intersection(need.scope(), Scopes.PROVIDED),
                        need.subject())
                    : need);
  }

  /** Whether nothing ever runs on its class path: it has no code, and packages no library. */
  private boolean hasNothingToRun() {
    return isOwnClassPath
        && states.before.jars.executions.stream()
            .allMatch(each -> states.unreduced.contents(each).stream().allMatch(this::isEmpty))
        && !context.usesItsClassPath()
        && own.main.get().isEmpty()
        && own.tests.get().isEmpty();
  }

  /** A need for tests settles nothing: a sibling may turn out to need the library too. */
  private static boolean cover(List<Need> needs, String scope) {
    return needs.stream()
        .anyMatch(need -> Scopes.covers(need.scope(), scope) && !need.scope().equals(Scopes.TEST));
  }

  private Optional<Need> ownCode(Loss loss) {
    String scope = loss.library.scope;
    if (scope.equals(Scopes.TEST)) {
      return Optional.empty();
    }
    Set<String> used = Code.common(loss.namesLostIn(scope), own.main.get().references());
    boolean dependentsNeedIt =
        used.stream().anyMatch(name -> !states.before.jars.relocates(name))
            && !loss.jar.isAnnotationJar();
    return example(used)
        .map(name -> Need.of(Need.Kind.OWN_CODE, scope, name).passedOn(dependentsNeedIt));
  }

  /** Tests run the main code, and read its resources. */
  private Optional<Need> ownTests(Loss loss) {
    return example(own.names(loss.namesLostIn(Scopes.TEST)))
        .map(name -> Need.of(Need.Kind.OWN_TESTS, Scopes.TEST, name));
  }

  private Optional<Need> otherArtifacts(Loss loss) {
    List<Need> found = new ArrayList<>();
    code.expect(loss.now.tree(), module);
    for (Resolved user : loss.now.tree().nodes()) {
      String widest = Scopes.intersection(loss.library.scope, user.scope);
      Optional<String> use =
          user.key().equals(loss.library.key()) || cover(found, widest)
              ? Optional.empty()
              : artifacts.scopeOfUse(user, loss);
      if (use.isPresent()) {
        String scope = Scopes.intersection(widest, use.get());
        found.add(
            Need.of(Need.Kind.OTHER_ARTIFACT, scope, user.key().artifactId)
                .passedOn(
                    !user.optional
                        && Scopes.isCompileOrRuntime(scope)
                        && !isRenamedFor(user, loss.jar))
                .by(copies.builderOf(user).map(sibling -> sibling.module).orElse(null)));
      }
    }
    return found.stream().reduce(Need::and);
  }

  /** Whether the module's jar holds the user, which there calls the library by other names. */
  private boolean isRenamedFor(Resolved user, Code library) {
    return states.before.mainJar().containsKey(user.key())
        && !library.classes.isEmpty()
        && library.classes.stream().allMatch(states.before.jars::relocates);
  }

  private Optional<Need> service(Loss loss) {
    return services.find(loss, loss.copiesIn(loss.library.scope));
  }

  /** Why a jar cannot do without a library, of which it may hold other copies. */
  public Optional<Need> inJar(Resolved was, ModuleBuild now, Execution execution) {
    Code jar = codeOf(was).orElse(null);
    if (jar == null) {
      return onlyOwn ? Optional.empty() : Optional.of(Need.of(Need.Kind.UNKNOWN_USE, was.scope));
    }
    List<Copy> held = copies.takenBy(execution, now, was.key());
    Set<String> missing = copies.missingFrom(held, jar);
    Optional<String> used = example(Code.common(missing, code.main(module).references()));
    if (used.isPresent() || onlyOwn) {
      return used.map(name -> Need.of(Need.Kind.OWN_CODE, was.scope, name));
    }
    if (jar.isResourcesOnly() && held.isEmpty()) {
      return Optional.of(Need.of(Need.Kind.RESOURCES, was.scope));
    }
    for (Resolved taken :
        missing.isEmpty() ? Collections.<Resolved>emptyList() : now.contents(execution)) {
      // The jar's users may call any class of a library in it.
      boolean needsIt =
          copies
              .builderOf(taken)
              .map(
                  sibling ->
                      !disjoint(
                          missing,
                          evidence.jarNeeds.namesUsed(sibling.module, was.coordinates(), jar)))
              .orElseGet(
                  () ->
                      codeOf(taken)
                          .map(
                              its ->
                                  !its.referredAmong(missing, new Bundled(taken, execution))
                                      .isEmpty())
                          .orElse(true));
      if (needsIt) {
        return Optional.of(Need.of(Need.Kind.OTHER_ARTIFACT, was.scope, taken.key().artifactId));
      }
    }
    return services
        .find(new Loss(was, jar, now, copies), held)
        .filter(need -> Scopes.covers(need.scope(), was.scope));
  }

  /** Whether a processor may generate code that no source shows, and that has not been compiled. */
  public boolean mayGenerateUnseenCode() {
    Predicate<Resolved> isProcessor =
        each ->
            Scopes.covers(each.scope, Scopes.PROVIDED)
                && each.route.isDirect()
                && !each.key().artifactId.matches("lombok|log4j-core")
                && codeOf(each)
                    .orElse(Code.NONE)
                    .providers()
                    .containsKey("javax/annotation/processing/Processor");
    Code main = code.main(module);
    return !main.isCompiled()
        && !main.classes.isEmpty()
        && (context.processorPaths().stream().anyMatch(name -> !name.equals("lombok"))
            || states.before.tree().nodes().stream().anyMatch(isProcessor));
  }

  public Optional<Code> codeOf(Resolved library) {
    return artifacts.codeOf(library);
  }

  /** Whether it has neither classes nor resources. */
  public boolean isEmpty(Resolved library) {
    return codeOf(library).map(Code::isEmpty).orElse(false);
  }

  /** Whether nothing misses the library at run time, although the module's jar names it. */
  public boolean isOnlyDescriptive(Resolved library) {
    return codeOf(library)
        .filter(Code::isAnnotationJar)
        .map(
            jar ->
                evidence
                    .jarNeeds
                    .calledByBundled(states.before, library.key(), jar.names())
                    .isEmpty())
        .orElse(false);
  }

  /** Whether it holds annotations that nothing on the class path reads or is compiled with. */
  public boolean anyVersionWillDo(Resolved library, ModuleBuild now) {
    return isIdle.get()
        || codeOf(library)
            .filter(jar -> jar.isAnnotationJar() && own.names(jar.names()).isEmpty())
            .map(
                jar ->
                    now.tree().nodes().stream()
                        .noneMatch(user -> artifacts.reads(user, library, jar)))
            .orElse(false);
  }

  private static Optional<String> example(Set<String> names) {
    return names.stream()
        .min(comparing((String name) -> name.endsWith("*")).thenComparing(name -> name))
        .map(Words::javaName);
  }
}
