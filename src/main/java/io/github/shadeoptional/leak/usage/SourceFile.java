package io.github.shadeoptional.leak.usage;

import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.singleton;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.classes.ClassUses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The classes that one source file defines, and all that its names could stand for. Most of those
 * do not exist, which does no harm: only a name that a library has is ever looked up.
 */
final class SourceFile {
  private static final int LONGEST_PACKAGE = 255;
  private static final List<String> DEFINING =
      asList("class", "interface", "enum", "record", "object", "trait");

  /** Beyond this, a wildcard import counts for its package alone, not for each name in the file. */
  private static final long MOST_COMBINATIONS = 1_000_000;

  final Set<String> defined = new HashSet<>();
  final Set<String> annotations = new HashSet<>();
  final Set<String> referred = new HashSet<>();

  /** For a module descriptor: its name, and from each service to its providers. */
  final Set<String> javaModules = new HashSet<>();

  final Map<String, List<String>> provided = new HashMap<>();

  /** What only its strings, or in a script its comments too, may name. */
  final Set<String> spelt = new HashSet<>();

  /** The packages in which an unqualified name is looked up, each with a final slash. */
  private final Set<String> inScope = new HashSet<>();

  private final Set<String> names = new HashSet<>();
  private final List<String> tokens;
  private final boolean importsPackages;
  private String ownPackage = "";
  private String lastService = "";
  private boolean namesServiceFiles;

  private SourceFile(List<String> tokens, boolean importsPackages) {
    this.tokens = tokens;
    this.importsPackages = importsPackages;
    for (int at = 0; at < tokens.size(); ) {
      at = read(at);
    }
    if ((long) inScope.size() * names.size() > MOST_COMBINATIONS) {
      inScope.retainAll(singleton(ownPackage));
    }
    for (String name : names) {
      refer("", name);
      if (importsPackages || Character.isUpperCase(name.charAt(0))) {
        inScope.forEach(scope -> refer(scope, name));
      }
    }
  }

  static SourceFile ofJava(String text) {
    return new SourceFile(Tokens.ofJava(text), false);
  }

  /** These languages have strings that a plain lexer misreads, so every word counts as well. */
  static SourceFile ofScript(String text) {
    String absolute = text.replace("_root_.", "");
    SourceFile source = new SourceFile(Tokens.ofScript(absolute), true);
    source.spelt.addAll(new SourceFile(Tokens.ofText(absolute), true).referred);
    source.spelt.addAll(TextNames.in(absolute));
    return source;
  }

  /** Reads what starts at a token, and returns where the next thing starts. */
  private int read(int start) {
    String first = tokens.get(start);
    namesServiceFiles |= first.contains("META-INF/services");
    if (first.length() > 2 && first.charAt(0) == '"' && first.indexOf('.') > 0) {
      spelt.addAll(TextNames.in(first));
    }
    if (!isWord(start)) {
      return start + 1;
    }
    int end = start + 1;
    while (end - start < 2 * TextNames.MOST_SEGMENTS
        && token(end).equals(".")
        && isWord(end + 1)
        && !token(end + 1).equals("_")) {
      end += 2;
    }
    String name =
        end == start + 1 ? first : String.join("", tokens.subList(start, end)).replace('.', '/');
    String before = token(start - 1);
    if (before.equals("package")
        && !name.equals("object")
        && ownPackage.length() < LONGEST_PACKAGE) {
      ownPackage += name + '/';
      inScope.add(ownPackage);
    } else if (DEFINING.contains(before) && !token(start - 2).equals(".")) {
      defined.add(ownPackage + name);
      if (token(start - 2).equals("@")) {
        annotations.add(ownPackage + name);
      }
    } else if (before.equals("module") && token(end).equals("{")) {
      javaModules.add(Code.javaModule(name.replace('/', '.')));
    } else if (!javaModules.isEmpty() && asList("provides", "with", ",").contains(before)) {
      addProvision(name, before);
    } else if (before.equals("requires")
        || before.equals("transitive")
        || token(start - 2).equals("requires")
        || (before.equals("module") && token(start - 2).equals("import"))) {
      referred.add(Code.javaModule(name.replace('/', '.')));
    } else if (token(end).equals(".") && asList("*", "_", "{").contains(token(end + 1))) {
      importFrom(name, end + 1);
    } else if (before.equals("import") && importsPackages) {
      importMember(name);
    }
    // In Java, a lone word in lower case is a keyword, a variable or a method.
    if (importsPackages || end > start + 1 || Character.isUpperCase(name.charAt(0))) {
      names.add(name);
    }
    return end;
  }

  private void addProvision(String name, String keyword) {
    String full =
        name.contains("/")
            ? name
            : Lists.first(names, imported -> imported.endsWith('/' + name)).orElse(name);
    if (keyword.equals("provides")) {
      lastService = full;
    } else if (!lastService.isEmpty()) {
      provided.computeIfAbsent(lastService, unused -> new ArrayList<>()).add(full);
    }
  }

  /** A script may hand any class that it names to a loader of services. */
  ClassUses uses() {
    boolean loads = namesServiceFiles || referred.contains("java/util/ServiceLoader");
    List<String> links = new ArrayList<>(referred);

    return new ClassUses(
        links,
        new ArrayList<>(spelt),
        literals(),
        emptyList(),
        loads ? ClassUses.Loading.ANY : ClassUses.Loading.NONE,
        emptyList());
  }

  private List<String> literals() {
    Set<String> written =
        Lists.mapToSet(
            Lists.filter(names, name -> name.endsWith("/class")),
            name -> ClassNames.simpleName(name.substring(0, name.lastIndexOf('/'))));
    return Lists.filter(
        referred, name -> importsPackages || written.contains(ClassNames.simpleName(name)));
  }

  private void importFrom(String owner, int selector) {
    inScope.add(owner + '/');
    referred.add(owner + "/*");
    if (token(selector).equals("{")) {
      for (int at = selector + 1; !asList("", "{", "}").contains(token(at)); at++) {
        referred.add(owner + '/' + token(at) + "/*");
      }
    }
  }

  /** A name in lower case may be a package, or a function or value at the top level of one. */
  private void importMember(String name) {
    String owner = ClassNames.packageOf(name);
    if (Character.isLowerCase(name.charAt(owner.length()))) {
      referred.add(name + "/*");
      referred.add(owner + '*');
      inScope.add(owner);
    }
  }

  /** Any beginning of a dotted name may be the class, and the rest its members. */
  private void refer(String scope, String name) {
    for (int end = name.length(); end > 0; end = name.lastIndexOf('/', end - 1)) {
      int last = name.lastIndexOf('/', end - 1) + 1;
      boolean qualified = !scope.isEmpty() || last > 0;
      if (qualified
          && (Character.isUpperCase(name.charAt(last))
              || (scope.isEmpty() && name.indexOf('/') + 1 < last))) {
        referred.add(scope + name.substring(0, end));
      }
    }
  }

  private boolean isWord(int at) {
    return !token(at).isEmpty()
        && Character.isJavaIdentifierStart(token(at).charAt(0))
        && !token(at).equals("$");
  }

  private String token(int at) {
    return at >= 0 && at < tokens.size() ? tokens.get(at) : "";
  }
}
