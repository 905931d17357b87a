package io.github.shadeoptional.jar;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.finding.FindingKind;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.classes.ClassFile;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;

/**
 * Finds the libraries that a jar holds under their own names, where they hide the versions that its
 * users choose.
 */
final class UnrelocatedLibraries {

  private static final Pattern LOGGING_BINDING =
      Pattern.compile(
          "META-INF/services/.*(SLF4JServiceProvider|log4j\\.spi\\.Provider|LogFactory|LoggerFinder)");

  private final OpenJar jar;

  /** By library, its classes that have their own names in the jar. */
  final Map<ClassPathEntry, List<String>> classes = new LinkedHashMap<>();

  UnrelocatedLibraries(OpenJar jar, UsersOfJar users, ReactorBuild builds) {
    this.jar = jar;
    jar.origins
        .libraries()
        .forEach(
            (library, inJar) -> {
              // A module of the reactor is released along with the jar, and answers for its own.
              if (!builds.reactor.find(requireNonNull(library.library)).isPresent()) {
                classes.put(
                    library,
                    Lists.filter(
                        inJar,
                        name -> jar.oldNameOf(name).equals(name) && !users.isAccepted(name)));
              }
            });
    classes.values().removeIf(List::isEmpty);
  }

  void addTo(Faults faults) {
    List<ClassPathEntry> libraries =
        Lists.sorted(
            Lists.filter(
                classes.keySet(), library -> isWhole(library) && !holdsOnlyAnnotations(library)),
            comparing((ClassPathEntry each) -> !isLoggingBinding(each))
                .thenComparing(each -> !isNamedModule(each))
                .thenComparingInt(each -> -classesOf(each).size()));
    if (libraries.isEmpty()) {
      return;
    }
    Cause cause =
        Cause.choice(
                FindingKind.NOT_RELOCATED,
                "",
                jar.locationOf(libraries.get(0)),
                "libraries in the jar keep their own names, and so hide the versions that its users"
                    + " choose",
                "relocate them, or leave them out of the artifactSet so that users get them as"
                    + " dependencies")
            .listingExamples();
    for (ClassPathEntry library : libraries) {
      for (String name : AllowedPackages.topPackages(classesOf(library))) {
        faults.add(
            cause,
            new Fault(
                name.isEmpty() ? "*.class" : name.replace('.', '/') + "/**",
                library,
                describe(library),
                Facts.OF_UNSEEN_USERS));
      }
    }
  }

  private List<String> classesOf(ClassPathEntry library) {
    return requireNonNull(classes.get(library));
  }

  /** A few classes that a relocation has passed over do harm only if it has altered them. */
  private boolean isWhole(ClassPathEntry library) {
    return 2 * classesOf(library).size()
        > requireNonNull(jar.origins.libraries().get(library)).size();
  }

  /** Such libraries also have a few enums, constants and helpers. */
  private boolean holdsOnlyAnnotations(ClassPathEntry library) {
    List<String> topLevel = Lists.filter(classesOf(library), name -> !name.contains("$"));
    long tolerated = topLevel.size() / 5;
    return topLevel.stream()
            .filter(name -> !isAnnotationOrEnum(library, name))
            .limit(tolerated + 1)
            .count()
        <= tolerated;
  }

  private static boolean isAnnotationOrEnum(ClassPathEntry library, String className) {
    return ClassFile.withoutCode(library.read(className))
        .filter(file -> file.is(Opcodes.ACC_ANNOTATION | Opcodes.ACC_ENUM))
        .isPresent();
  }

  private static boolean isLoggingBinding(ClassPathEntry library) {
    return library.files.stream().anyMatch(LOGGING_BINDING.asPredicate())
        || library.classes().stream().anyMatch(name -> name.endsWith("/StaticLoggerBinder"));
  }

  private static boolean isNamedModule(ClassPathEntry library) {
    return library.files.stream().anyMatch(ClassNames::isModuleDescriptor)
        || !library.archive.attribute("Automatic-Module-Name").isEmpty();
  }

  private String describe(ClassPathEntry library) {
    if (isLoggingBinding(library)) {
      return library.name() + " (which decides how they log)";
    }
    return library.name()
        + (isNamedModule(library) ? " (whose packages are split on the module path)" : "");
  }
}
