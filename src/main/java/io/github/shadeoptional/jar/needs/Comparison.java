package io.github.shadeoptional.jar.needs;

import static java.util.Arrays.asList;
import static java.util.stream.Collectors.toCollection;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.WordStream;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.program.ClassPath;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Program;
import io.github.shadeoptional.linker.program.Roots;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Two programs, before and after bundling, and the renaming between them. It gives the needs that
 * were met and no longer are. Each kind of need has a file of its own, and an entry in a list here.
 */
public final class Comparison {
  public final ClassPathEntry jar;
  public final Provenance origins;

  /** The module's own classes, and its dependencies outside test scope. */
  public final ClassPath before;

  /** The jar, in the way that it is run. */
  public final Program after;

  public final Host host;

  /** The files that a rule has asked for, and that could not be read. */
  public final Set<String> unreadFiles = new TreeSet<>();

  final Supplier<CodeChanges> changes = new Lazy<>(() -> new CodeChanges(this));

  private final List<Function<User, List<Unmet>>> ofEachClass;
  private final List<Supplier<List<Unmet>>> ofWholeProgram;

  public Comparison(
      ClassPathEntry jar,
      Provenance origins,
      ClassPath before,
      ClassPath afterPath,
      Roots roots,
      Host host) {
    this.jar = jar;
    this.origins = origins;
    this.before = before;
    this.host = host;
    after =
        new Program(
            afterPath, roots, this::isInJar, serviceNames(), ProviderNeeds.loadedByJdk(before));
    Supplier<List<NamedFile>> namedFiles = new Lazy<>(() -> new NamedFiles(this).all());
    ofEachClass =
        asList(
            new ClassNeeds(this)::of,
            new MemberNeeds(this)::of,
            new OverrideNeeds(this)::of,
            new SubtypeNeeds(this)::of,
            new CatchNeeds(this)::of);
    ofWholeProgram =
        asList(
            new ProviderNeeds(this)::all,
            () -> new FileNeeds(this).of(namedFiles.get()),
            () -> new NamesInFiles(this).of(namedFiles.get()),
            new NativeNeeds(this)::all,
            new ComputedNames(this)::all,
            new ConventionNeeds(this)::all,
            new OwnFileNeeds(this)::all);
  }

  private Set<String> serviceNames() {
    Set<String> names = new HashSet<>(jar.services().keySet());
    for (ClassPathEntry entry : before.entries) {
      for (String service : entry.services().keySet()) {
        names.add(service);
        names.add(origins.newName(service));
      }
    }
    return names;
  }

  /**
   * Only what is reached counts. Where classes are gone, {@code withUnreached} adds the rest of the
   * jar.
   */
  public List<Unmet> unmet(boolean withUnreached) {
    Set<String> users = new LinkedHashSet<>();
    if (withUnreached && changes.get().hasLosses) {
      users.addAll(jar.classes());
    }
    if (changes.get().hasAny) {
      users.addAll(after.possibleClasses());
    }
    List<Unmet> unmet =
        new ArrayList<>(users)
            .parallelStream()
                .flatMap(name -> unmetIn(name).stream())
                .collect(toCollection(ArrayList::new));
    for (Supplier<List<Unmet>> needs : ofWholeProgram) {
      unmet.addAll(needs.get());
    }
    return unmet;
  }

  private List<Unmet> unmetIn(String className) {
    ClassPathEntry entry = after.path.entryWith(className);
    List<Unmet> found = new ArrayList<>(0);
    if (entry == null || host.supplies(entry)) {
      return found;
    }
    for (User user : User.allVersions(this, entry, className)) {
      for (Function<User, List<Unmet>> needs : ofEachClass) {
        found.addAll(needs.apply(user));
      }
    }
    return found;
  }

  boolean isInJar(ClassFile file) {
    return jar.has(file.name);
  }

  /** Whether a class in this entry finds another. */
  boolean finds(ClassPathEntry user, String className) {
    ClassPathEntry holder = after.path.entryWith(className);
    if (holder == null) {
      return after.path.isInJdk(className);
    }
    return !holder.isMisnamed(className) && (!user.equals(jar) || !host.masks(holder));
  }

  /** The entries with such a file, without those that would mask the jar's own faults. */
  List<ClassPathEntry> holdersOfFile(String file) {
    return Lists.filter(after.path.entriesWithFile(file), entry -> !host.masks(entry));
  }

  /** The name that a class of the program after bundling has had before. */
  String oldNameOf(ClassFile file) {
    Provenance.Origin origin = origins.of(file.name);
    return origin == null ? file.name : origin.name;
  }

  /** The library or folder whose copy of a class the program finds; null for the JDK. */
  @Nullable ClassPathEntry sourceOf(ClassFile file) {
    Provenance.Origin origin = origins.of(file.name);
    return origin == null ? after.path.entryWith(file.name) : origin.entry;
  }

  /** Whether the program now finds another copy of the class than it did before. */
  boolean isOtherCopy(ClassFile file) {
    ClassPathEntry source = sourceOf(file);
    ClassPathEntry former = before.entryWith(oldNameOf(file));
    return source != null
        && former != null
        && !source.equals(jar)
        && !Objects.equals(source.library, former.library);
  }

  /** The places in reached code that hold one of these strings. */
  List<TextSite> sitesOf(Predicate<String> isWanted) {
    List<TextSite> sites = new ArrayList<>();
    for (String name : after.possibleClasses()) {
      ClassFile file = after.path.find(name);
      if (file != null && file.texts().stream().anyMatch(isWanted)) {
        sites.addAll(TextSite.in(User.of(this, file), isWanted));
      }
    }
    return sites;
  }

  /**
   * Reads a file of the jar as a stream. If it is damaged, that is noted, and the verdict goes on.
   */
  void readWords(String file, WordStream.Listener listener) {
    try {
      WordStream.read(jar.archive, file, listener);
    } catch (IOException damaged) {
      unreadFiles.add(file);
    }
  }

  /** Whether the jar has something of this library, or of the module's own classes. */
  boolean holds(ClassPathEntry source) {
    return source.library == null || origins.libraries().containsKey(source);
  }

  boolean isText(String file) {
    try {
      return WordStream.isText(jar.archive, file);
    } catch (IOException damaged) {
      unreadFiles.add(file);
      return false;
    }
  }
}
