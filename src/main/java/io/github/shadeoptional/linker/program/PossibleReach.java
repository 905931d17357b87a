package io.github.shadeoptional.linker.program;

import static java.util.Collections.unmodifiableSet;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.GoalInterruptedException;
import io.github.shadeoptional.linker.classes.ClassUses;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The classes that a program may come to, and the services that it may load. A class counts as a
 * whole here, so sources serve as well as bytecode. A service is loaded if a reached class hands it
 * to a loader or names its file.
 */
public final class PossibleReach {
  /** With fewer classes to parse, threads cost more than they save. */
  private static final int WORTH_THREADS = 16;

  /** The code that can be reached. */
  public interface Classes {
    boolean has(String className);

    /** Parses a class ahead of its turn. It is called on several threads. */
    void prepare(String className);

    /** Null for a class that is not there. */
    @Nullable ClassUses usesOf(String className);

    Collection<String> providersOf(String service);

    /** False spares the search for a loader, which reads further classes. */
    boolean mayBeService(String className);
  }

  private final Classes code;
  private final Function<ClassUses, List<String>> steps;
  private final Map<String, Chain> reached = new LinkedHashMap<>();

  /** Also the names that are no class here, such as the JDK's, which come up again and again. */
  private final Set<String> tried = new HashSet<>();

  private final Map<String, Chain> loaded = new HashMap<>();
  private List<String> open = new ArrayList<>();

  /** {@code steps} says whether a name in a string leads anywhere. */
  public PossibleReach(Classes code, Function<ClassUses, List<String>> steps) {
    this.code = code;
    this.steps = steps;
  }

  /** Adds all that these classes lead to, and the providers of these services. */
  public PossibleReach from(Collection<String> classes, Collection<String> services) {
    classes.forEach(name -> reach(name, Chain.EMPTY));
    services.forEach(service -> load(service, Chain.EMPTY));
    while (!open.isEmpty()) {
      GoalInterruptedException.check();
      List<String> wave = open;
      open = new ArrayList<>();
      if (wave.size() > WORTH_THREADS) {
        wave.parallelStream().forEach(code::prepare);
      }
      wave.forEach(this::follow);
    }
    return this;
  }

  private void follow(String className) {
    ClassUses uses = code.usesOf(className);
    if (uses == null) {
      return;
    }
    Chain chain = requireNonNull(reached.get(className));
    for (String next : steps.apply(uses)) {
      reach(next, chain);
    }
    for (String service : uses.serviceFiles) {
      load(service, chain);
    }
    if (uses.literals.stream().anyMatch(code::mayBeService) && loadsServices(uses)) {
      uses.literals.forEach(service -> load(service, chain));
    }
  }

  /** Itself, or through a helper that loads whatever it is given. */
  private boolean loadsServices(ClassUses uses) {
    if (uses.loading != ClassUses.Loading.NONE) {
      return true;
    }
    for (String link : uses.links) {
      ClassUses helper = code.usesOf(link);
      if (helper != null && helper.loading == ClassUses.Loading.ANY) {
        return true;
      }
    }
    return false;
  }

  private void reach(String className, Chain from) {
    // A name from a source file or a string is only a candidate, and most of those are no class.
    if (tried.add(className) && code.has(className)) {
      reached.put(className, from.to(className));
      open.add(className);
    }
  }

  private void load(String service, Chain by) {
    if (loaded.putIfAbsent(service, by) == null) {
      code.providersOf(service).forEach(provider -> reach(provider, by));
    }
  }

  /** In the order in which they were reached. */
  public Set<String> reached() {
    return unmodifiableSet(reached.keySet());
  }

  public boolean isLoaded(String service) {
    return loaded.containsKey(service);
  }

  Reached ofClass(String className) {
    return graded(reached.get(className));
  }

  Reached ofService(String service) {
    return graded(loaded.get(service));
  }

  private static Reached graded(@Nullable Chain chain) {
    return chain == null ? Reached.NOT : new Reached(Reached.Grade.POSSIBLE, chain);
  }
}
