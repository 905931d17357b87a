package io.github.shadeoptional.usage;

import static java.util.Collections.unmodifiableSet;
import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The classes that a program comes to, and the services that it loads. A service is loaded if the
 * JDK loads it, or if a class that is reached hands it to a loader or names its file.
 */
public final class Reachability {
  /** The code that can be reached. */
  public interface Program {
    /** Null for a class that is not there. */
    @Nullable ClassUses usesOf(String className);

    Collection<String> providersOf(String service);

    /** False spares the search for a loader, which reads further classes. */
    default boolean mayBeService(String className) {
      return true;
    }
  }

  private static final String START = "";

  private final Program program;
  private final Function<ClassUses, List<String>> steps;

  /** From each class that is reached to the class that has led there first. */
  private final Map<String, String> reached = new LinkedHashMap<>();

  private final Map<String, String> loaded = new HashMap<>();
  private final Deque<String> open = new ArrayDeque<>();

  /** {@code steps} says whether a name in a string leads anywhere. */
  public Reachability(Program program, Function<ClassUses, List<String>> steps) {
    this.program = program;
    this.steps = steps;
  }

  /** Adds all that these classes lead to, and the providers of these services. */
  public Reachability from(Collection<String> classes, Collection<String> services) {
    classes.forEach(name -> reach(name, START));
    services.forEach(service -> load(service, START));
    while (!open.isEmpty()) {
      String name = open.remove();
      ClassUses uses = requireNonNull(program.usesOf(name));
      steps.apply(uses).forEach(next -> reach(next, name));
      uses.serviceFiles.forEach(service -> load(service, name));
      if (uses.literals.stream().anyMatch(program::mayBeService) && loadsServices(uses)) {
        uses.literals.forEach(service -> load(service, name));
      }
    }
    return this;
  }

  /** Itself, or through a helper that loads whatever it is given. */
  private boolean loadsServices(ClassUses uses) {
    return uses.loading != ClassUses.Loading.NONE
        || uses.links.stream()
            .map(program::usesOf)
            .anyMatch(helper -> helper != null && helper.loading == ClassUses.Loading.ANY);
  }

  private void reach(String name, String from) {
    // Sources name far more than exists.
    if (!reached.containsKey(name) && program.usesOf(name) != null) {
      reached.put(name, from);
      open.add(name);
    }
  }

  private void load(String service, String by) {
    if (loaded.putIfAbsent(service, by) == null) {
      program.providersOf(service).forEach(provider -> reach(provider, by));
    }
  }

  /** In the order in which they were reached. */
  public Set<String> reached() {
    return unmodifiableSet(reached.keySet());
  }

  public boolean isLoaded(String service) {
    return loaded.containsKey(service);
  }

  /** From a starting point to the class; empty if that is not reached. */
  public List<String> chainTo(String className) {
    Deque<String> chain = new ArrayDeque<>();
    for (String at = className; reached.containsKey(at); at = reached.getOrDefault(at, START)) {
      chain.addFirst(at);
    }
    return new ArrayList<>(chain);
  }

  /** To the class that loads the service; empty if the JDK does, or nobody. */
  public List<String> chainToLoaderOf(String service) {
    return chainTo(loaded.getOrDefault(service, START));
  }
}
