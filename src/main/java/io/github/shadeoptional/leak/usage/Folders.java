package io.github.shadeoptional.leak.usage;

import static java.util.Arrays.asList;
import static java.util.Collections.emptySet;
import static java.util.Collections.singleton;
import static java.util.Comparator.comparing;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.edit.Text;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.archive.FileTree;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.ClassUses;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Reads a module's own code: sources and resources, and classes where they are built. */
public final class Folders {
  /** A larger source or class file is read as a stream, like a resource. */
  private static final int LARGEST_SOURCE = 16 << 20;

  /** Beyond this, only the names in resources are kept that a library has. */
  static final int MOST_NAMES = 200_000;

  private static final int BATCH = 256;

  private static final List<String> SCRIPTS = asList("scala", "kt", "kts", "groovy");

  private final Code.Contents found = new Code.Contents(ConcurrentHashMap.newKeySet());
  private final Map<String, ClassUses> uses = new ConcurrentHashMap<>();
  private final Set<String> inResources = new HashSet<>();
  private final Supplier<Predicate<String>> known;
  private final List<Runnable> pending = new ArrayList<>();

  private Folders(Supplier<Predicate<String>> known) {
    this.known = new Lazy<>(known);
  }

  /**
   * {@code known} tests whether a library has a name. It is asked only for very large resources.
   */
  public static Code read(Collection<Path> roots, Supplier<Predicate<String>> known) {
    Folders code = new Folders(known);
    for (Path root : Lists.filter(roots, Files::isDirectory)) {
      // A folder inside another is read on its own, since the paths in it start there.
      FileTree.forEachFile(
          root, folder -> folder.equals(root) || !roots.contains(folder), code::add);
    }
    code.finishBatch();
    code.uses.put(Code.RESOURCES, ClassUses.ofNames(code.inResources));
    code.found.parser = code.uses::get;
    code.found.otherReferrers = code.uses.keySet();
    return new Code(code.found);
  }

  private void add(Path file, String path) {
    int dot = path.lastIndexOf('.');
    String extension = dot > path.lastIndexOf('/') ? path.substring(dot + 1) : "";
    try {
      if (Files.size(file) <= LARGEST_SOURCE
          && (extension.equals("java")
              || SCRIPTS.contains(extension)
              || ClassNames.isClass(path))) {
        pending.add(() -> addCode(file, path, extension));
      } else {
        addResource(file, path, extension);
      }
    } catch (IOException e) {
      throw FileAccessException.unreadable(file, e);
    }
    if (pending.size() == BATCH) {
      finishBatch();
    }
  }

  private void finishBatch() {
    pending.parallelStream().forEach(Runnable::run);
    pending.clear();
  }

  private void addCode(Path file, String path, String extension) {
    try {
      if (extension.equals("class")) {
        addClass(ClassNames.ofEntry(path), Files.readAllBytes(file));
      } else {
        addSource(
            extension.equals("java")
                ? SourceFile.ofJava(text(file))
                : SourceFile.ofScript(text(file)),
            path,
            extension);
      }
    } catch (IOException e) {
      throw FileAccessException.unreadable(file, e);
    }
  }

  private void addSource(SourceFile source, String path, String extension) {
    found.classes.addAll(source.defined);
    found.annotationsInSources.addAll(source.annotations);
    found.javaModules.addAll(source.javaModules);
    source.provided.forEach(
        (service, providers) -> providers.forEach(each -> found.services.add(service, each)));
    // One class stands for the file, and the others lead to it.
    String name = '/' + path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
    String first =
        source.defined.stream()
            .min(comparing((String each) -> !each.endsWith(name)).thenComparing(each -> each))
            .orElse(path);
    source.defined.forEach(each -> refer(each, ClassUses.ofNames(singleton(first))));
    refer(first, source.uses());
    refer(first, ClassUses.ofNames(GeneratedUses.of(extension, source.referred)));
  }

  private void addClass(String name, byte[] classFile) {
    found.isCompiled = true;
    found.classes.add(name);
    ClassUses named = ClassUses.ofNames(TextNames.inClassFile(classFile));
    refer(name, ClassFile.read(classFile).map(file -> ClassUses.of(file).and(named)).orElse(named));
  }

  private void addResource(Path file, String path, String extension) throws IOException {
    found.hasResources = true;
    inResources.addAll(GeneratedUses.of(extension, emptySet()));
    try (Reader text = Text.reader(Files.newInputStream(file))) {
      TextNames.in(text, this::addName);
    }
    if (ServiceFiles.isAnnouncement(path) && Files.size(file) <= LARGEST_SOURCE) {
      found.services.addAnnouncement(path, text(file));
    }
  }

  private void addName(String name) {
    if (inResources.size() < MOST_NAMES || known.get().test(name)) {
      inResources.add(name);
    }
  }

  private void refer(String referrer, ClassUses more) {
    uses.merge(referrer, more, ClassUses::and);
  }

  private static String text(Path file) throws IOException {
    return Text.of(Files.readAllBytes(file)).characters;
  }
}
