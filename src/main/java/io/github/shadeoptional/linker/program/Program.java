package io.github.shadeoptional.linker.program;

import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.ClassUses;
import io.github.shadeoptional.linker.classes.Failure;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A class path and its roots. It says how surely some code is reached, and by which chain. */
public final class Program {
  public final ClassPath path;
  public final Roots roots;
  public final ValueFlow values;

  /** Whoever uses it holds its lock. */
  public final MethodTrees trees;

  private final Predicate<ClassFile> isInside;

  /** Most jars have lost nothing, and then no call is followed. */
  private final Supplier<CertainReach> certain;

  private final Supplier<PossibleReach> possible;

  /**
   * {@code isInside} tests whether a class is in the jar that is judged. {@code serviceNames} are
   * the services whose loading is of interest, and {@code loadedAnyway} those that the JDK may
   * load.
   */
  public Program(
      ClassPath path,
      Roots roots,
      Predicate<ClassFile> isInside,
      Set<String> serviceNames,
      Collection<String> loadedAnyway) {
    this.path = path;
    this.roots = roots;
    this.isInside = isInside;
    trees = new MethodTrees(path);
    values = new ValueFlow(trees);
    ServiceLoads services = new ServiceLoads(path, values, serviceNames);
    certain = new Lazy<>(() -> new CertainReach(path, roots, isInside, services));
    possible =
        new Lazy<>(
            () ->
                new PossibleReach(new OnClassPath(serviceNames), ClassUses::all)
                    .from(roots.classes(), loadedAnyway)
                    .from(certain.get().loadedClasses(), emptyList()));
  }

  /** The classes that may be reached, without those of the JDK. */
  public Set<String> possibleClasses() {
    return possible.get().reached();
  }

  /** The classes that the chains of calls load. */
  public List<String> certainClasses() {
    return certain.get().loadedClasses();
  }

  /** For a failure inside a method, at a place where the set {@code caught} is caught. */
  public Reached ofMethod(Declared method, int caught, Failure failure) {
    return graded(certain.get().chainTo(method), caught, failure, method.owner);
  }

  /** Whether a chain of calls leads to the method. */
  public boolean runs(Declared method) {
    return certain.get().chainTo(method) != null;
  }

  public Reached ofRunning(Declared method) {
    return ofMethod(method, 0, Failure.WRONG_RESULT);
  }

  /** For a failure while the JVM loads the class, as with a missing superclass. */
  public Reached ofLoading(ClassFile file) {
    ClassState state = certain.get().stateOf(file);
    return graded(state == null ? null : state.loaded, 0, Failure.NO_CLASS_DEF_FOUND, file);
  }

  /** For a failure while the JVM verifies the class. */
  public Reached ofLinking(ClassFile file) {
    ClassState state = certain.get().stateOf(file);
    return graded(state == null ? null : state.initialized, 0, Failure.NO_CLASS_DEF_FOUND, file);
  }

  public Reached ofCreating(ClassFile file) {
    ClassState state = certain.get().stateOf(file);
    return graded(state == null ? null : state.created, 0, Failure.WRONG_RESULT, file);
  }

  /** Never certain: for what a class merely names. */
  public Reached ofNaming(ClassFile file) {
    return ofLoading(file).inDoubt();
  }

  /** For a constant in a method that ends up in this lookup. */
  public Reached ofLookup(Declared method, Lookup lookup, Failure failure) {
    return ofMethod(method, lookup.caught, failure).and(ofMethod(lookup.in, 0, failure));
  }

  public Reached ofService(String service) {
    Chain chain = certain.get().chainToLoaderOf(service);
    return chain != null
        ? new Reached(Reached.Grade.CERTAIN, chain)
        : possible.get().ofService(service);
  }

  private Reached graded(@Nullable Chain chain, int caught, Failure failure, ClassFile file) {
    if (chain == null) {
      return possible.get().ofClass(file.name);
    }
    Chain here = chain.at(caught, roots.contains(file.name));
    boolean escapes = (here.uncaught & failure.bit()) != 0;
    return new Reached(escapes ? Reached.Grade.CERTAIN : Reached.Grade.POSSIBLE, here);
  }

  /** Whether the method is called on instances of the type: by followed code, or from outside. */
  public boolean isCalledOn(ClassFile type, Declared method) {
    ClassState declaring = certain.get().stateOf(method.owner);
    if (!isInside.test(method.owner) || (declaring != null && declaring.isOpenToUsers)) {
      return true;
    }
    for (ClassFile each : path.lineageOf(type).classes) {
      ClassState state = certain.get().stateOf(each);
      if (state != null && state.virtualCalls.containsKey(method.signature())) {
        return true;
      }
    }
    return false;
  }

  /** The methods that a call may run. */
  public List<Declared> targetsOf(String owner, long signature) {
    Declared named = path.resolve(owner, signature);
    if (named == null) {
      return emptyList();
    }
    List<Declared> targets = new ArrayList<>(singleton(named));
    ClassState state = certain.get().stateOf(requireNonNull(path.find(owner)));
    if (state != null && named.owner.isVirtual(named.member)) {
      for (ClassState instance : state.instantiated) {
        Optional.ofNullable(path.lineageOf(instance.file).implementationOf(named))
            .ifPresent(targets::add);
      }
    }
    return targets;
  }

  private final class OnClassPath implements PossibleReach.Classes {
    private final Set<String> serviceNames;

    OnClassPath(Set<String> serviceNames) {
      this.serviceNames = serviceNames;
    }

    @Override
    public boolean has(String className) {
      return path.entryWith(className) != null;
    }

    @Override
    public void prepare(String className) {
      path.find(className);
    }

    @Override
    public @Nullable ClassUses usesOf(String className) {
      ClassPathEntry entry = path.entryWith(className);
      return entry == null ? null : entry.usesOf(className);
    }

    @Override
    public Collection<String> providersOf(String service) {
      return path.providersOf(service);
    }

    @Override
    public boolean mayBeService(String className) {
      return serviceNames.contains(className);
    }
  }
}
