package io.github.shadeoptional.jar.needs;

import static java.lang.String.format;
import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.jar.conventions.Convention;
import io.github.shadeoptional.jar.conventions.Conventions;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.archive.FileKinds;
import io.github.shadeoptional.linker.classes.Bytecode;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.classes.DataFlow;
import io.github.shadeoptional.linker.classes.Reference;
import io.github.shadeoptional.linker.program.Declared;
import io.github.shadeoptional.linker.program.Program;
import io.github.shadeoptional.linker.program.Reached;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the native libraries that no longer fit the relocated classes with their native methods.
 */
final class NativeNeeds {
  private static final String SYMBOL = "Java_";

  private static final String ON_LOAD = "JNI_OnLoad";

  private final Map<Convention, Boolean> isUsed = new HashMap<>();
  private final Set<String> nativeMethods = new HashSet<>();
  private final Comparison comparison;
  private final Program program;
  private final Supplier<Optional<ClassFile>> prefixLoader = new Lazy<>(this::findPrefixLoader);

  /**
   * The relocated classes with native methods: by the start of their old symbols, and by their
   * simple names.
   */
  private final Map<String, ClassFile> bySymbol = new HashMap<>();

  private final Map<String, List<ClassFile>> bySimpleName = new HashMap<>();

  NativeNeeds(Comparison comparison) {
    this.comparison = comparison;
    program = comparison.after;
  }

  List<Unmet> all() {
    List<String> binaries = Lists.filter(comparison.jar.files, FileKinds::isNativeLibrary);
    List<Unmet> found = new ArrayList<>();
    if (!binaries.isEmpty()) {
      renamedClasses().forEach(this::noteIfNative);
    }
    if (!bySymbol.isEmpty()) {
      binaries.forEach(binary -> found.addAll(of(binary)));
    }
    return found;
  }

  private List<String> renamedClasses() {
    return Lists.filter(
        comparison.jar.classes(),
        name -> {
          Provenance.Origin origin = comparison.origins.of(name);
          return origin != null && !origin.name.equals(name);
        });
  }

  private void noteIfNative(String className) {
    ClassFile file = program.path.find(className);
    if (file != null && file.hasNativeMethods()) {
      nativeMethods.addAll(nativeMethodsOf(file));
      bySymbol.put(symbolOf(comparison.oldNameOf(file)), file);
      bySimpleName
          .computeIfAbsent(ClassNames.simpleName(className), unused -> new ArrayList<>())
          .add(file);
    }
  }

  private List<String> nativeMethodsOf(ClassFile file) {
    List<MethodNode> methods =
        Bytecode.tree(program.path.read(file)).map(tree -> tree.methods).orElse(emptyList());
    return Lists.map(
        Lists.filter(methods, each -> (each.access & Opcodes.ACC_NATIVE) != 0), each -> each.name);
  }

  /** As JNI spells a class at the start of its methods' symbols. */
  private static String symbolOf(String className) {
    return SYMBOL + className.replace("_", "_1").replace('/', '_').replace("$", "_00024") + '_';
  }

  private List<Unmet> of(String binary) {
    Set<ClassFile> withSymbols = new LinkedHashSet<>();
    Map<ClassFile, String> withNames = new LinkedHashMap<>();
    Set<String> methodNames = new HashSet<>();
    comparison.readWords(
        binary,
        (word, isValue) -> {
          if (nativeMethods.contains(word) || word.endsWith(ON_LOAD)) {
            methodNames.add(word.endsWith(ON_LOAD) ? ON_LOAD : word);
          }
          classOfSymbol(word).ifPresent(withSymbols::add);
          classOfName(word).ifPresent(file -> withNames.put(file, word));
        });
    List<Unmet> found = new ArrayList<>();
    for (ClassFile file : withSymbols) {
      // A library that registers the methods itself, and does not name their class, finds that
      // under any name.
      boolean adapts =
          methodNames.contains(ON_LOAD)
              && methodNames.containsAll(nativeMethodsOf(file))
              && !withNames.containsKey(file);
      if (!adapts) {
        found.add(renamed(file, binary));
      }
    }
    withNames.keySet().removeAll(withSymbols);
    withNames.forEach(
        (file, name) -> {
          if (prefixLoader.get().isPresent() && file.name.endsWith(name)) {
            misnamed(file, name, binary).ifPresent(found::add);
          } else {
            found.add(renamed(file, binary));
          }
        });
    return found;
  }

  private Optional<ClassFile> classOfSymbol(String word) {
    int start = word.indexOf(SYMBOL);
    for (int end = word.lastIndexOf('_');
        start >= 0 && end > start;
        end = word.lastIndexOf('_', end - 1)) {
      ClassFile file = bySymbol.get(word.substring(start, end + 1));
      if (file != null) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  /** A library that was shaded before has only the end of its class's old name in its binary. */
  private Optional<ClassFile> classOfName(String word) {
    if (word.indexOf('/') < 0) {
      return Optional.empty();
    }
    return Lists.first(
        bySimpleName.getOrDefault(ClassNames.simpleName(word), emptyList()),
        file -> ('/' + comparison.oldNameOf(file)).endsWith('/' + word));
  }

  /**
   * A library that falls back on Java catches the failure, so only a convention tells that it is
   * needed.
   */
  private Reached ofLoadingLibrary(ClassFile file) {
    Reached reached = program.ofNaming(file);
    for (Convention convention : Conventions.ALL) {
      if (!convention.nativePackage.isEmpty()
          && comparison.oldNameOf(file).startsWith(convention.nativePackage + '/')) {
        boolean isNeeded =
            Lazy.in(isUsed, convention, () -> ConventionUse.of(convention, comparison).isPresent());
        return isNeeded ? reached.asCertain() : reached;
      }
    }
    return reached;
  }

  private Unmet renamed(ClassFile file, String binary) {
    Reached reached = ofLoadingLibrary(file);
    for (int member = 0; member < file.memberCount(); member++) {
      if (file.memberIs(member, Opcodes.ACC_NATIVE)) {
        reached = reached.or(program.ofRunning(new Declared(file, member)));
      }
    }
    String oldName = comparison.oldNameOf(file);
    return User.of(comparison, file)
        .lacking(
            Unmet.ofClass(Unmet.Kind.RENAMED_NATIVE_CLASS, file.name, oldName)
                .source(comparison.sourceOf(file)),
            format(
                "has native methods, which %s has for %s",
                ClassNames.simpleName(binary), Words.javaName(oldName)),
            reached);
  }

  /**
   * Such a loader takes the prefix of the classes from the name of the file, which must have it.
   */
  private Optional<Unmet> misnamed(ClassFile file, String nameInBinary, String binary) {
    String prefix = file.name.substring(0, Math.max(0, file.name.length() - nameInBinary.length()));
    String expected = prefix.replace("_", "_1").replace('/', '_');
    String name = ClassNames.simpleName(binary).replaceFirst("^lib", "");
    if (name.startsWith(expected)
        || name.startsWith(prefix.replace('/', '_'))
        || hasRenamedCopy(expected, name)) {
      return Optional.empty();
    }
    Unmet.Builder need =
        Unmet.of(Unmet.Kind.MISNAMED_NATIVE_LIBRARY, binary)
            .oldClass(comparison.oldNameOf(file))
            .source(comparison.sourceOf(file));
    return Optional.of(
        User.of(comparison, prefixLoader.get().get())
            .lacking(
                need,
                format(
                    "looks for %s under a name that starts with %s",
                    ClassNames.simpleName(binary), expected),
                ofLoadingLibrary(file)));
  }

  private boolean hasRenamedCopy(String prefix, String name) {
    return comparison.jar.files.stream().anyMatch(file -> file.endsWith(prefix + name));
  }

  /** A relocated class that has native libraries loaded, and cuts a prefix from its own name. */
  private Optional<ClassFile> findPrefixLoader() {
    for (String name : renamedClasses()) {
      ClassFile file = program.path.find(name);
      if (file != null && loadsLibraries(file) && cutsOwnName(file)) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  private boolean loadsLibraries(ClassFile file) {
    for (String link : Lists.concat(singleton(file.name), file.links())) {
      ClassFile helper = ClassNames.inOnePackage(link, file.name) ? program.path.find(link) : null;
      if (helper != null && helper.hasReference(Reference.Kind.LOADS_NATIVE_LIBRARY)) {
        return true;
      }
    }
    return false;
  }

  private boolean cutsOwnName(ClassFile file) {
    Type itself = Type.getObjectType(file.name);
    for (int member = 0; member < file.memberCount(); member++) {
      DataFlow flow = program.trees.flowOf(new Declared(file, member)).orElse(null);
      if (flow == null) {
        continue;
      }
      for (AbstractInsnNode instruction : flow.method.instructions) {
        if (instruction instanceof LdcInsnNode
            && itself.equals(((LdcInsnNode) instruction).cst)
            && isCut(instruction, flow)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the name or the package of a class goes into a call that takes a string apart. */
  private static boolean isCut(AbstractInsnNode value, DataFlow flow) {
    for (DataFlow.Use use : flow.usesOf(value)) {
      String called =
          use.instruction instanceof MethodInsnNode ? ((MethodInsnNode) use.instruction).name : "";
      if (called.equals("substring")
          || (called.matches("getName|getPackage(Name)?") && isCut(use.instruction, flow))) {
        return true;
      }
    }
    return false;
  }
}
