package io.github.shadeoptional.jar;

import io.github.shadeoptional.common.Lazy;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.linker.classes.ModuleDescriptor;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.project.prediction.ReactorBuild;
import io.github.shadeoptional.project.reactor.ReactorModule;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Tells whether others can depend on a jar, and which of its packages are meant for them. */
final class UsersOfJar {

  private static final Pattern INTERNAL =
      Pattern.compile("(.*/)?(internal|impl|shaded?|shadow|relocated|repackaged)/.*");

  private final OpenJar jar;
  private final AllowedPackages allowed;
  private final Supplier<Optional<List<String>>> exported = new Lazy<>(this::findExported);

  UsersOfJar(OpenJar jar) {
    this.jar = jar;
    allowed = new AllowedPackages(jar, jar.settings.allowedPackages());
  }

  /** False for an application, and for a jar that is neither published nor used by a sibling. */
  boolean exist(ReactorBuild builds) {
    ReactorModule module = jar.build.module;
    boolean isArtifact = jar.built.isMain || !jar.built.classifier.isEmpty();
    boolean isApplication =
        Launcher.isNamedIn(jar.content.archive)
            || jar.content.archive.has("META-INF/maven/plugin.xml")
            || jar.built.classifier.equals("jar-with-dependencies");
    return isArtifact
        && !isApplication
        && (builds.contexts.apply(module).isDeployed()
            || !builds.reactor.dependents(module).isEmpty());
  }

  /** For a library's class under its own name. */
  boolean isAccepted(String className) {
    return INTERNAL.matcher(ClassNames.packageOf(className)).matches()
        || allowed.allows(className + ".class");
  }

  /** For a class of the module. */
  boolean isApi(String className) {
    String folder = ClassNames.packageOf(className);
    return !INTERNAL.matcher(folder).matches()
        && exported.get().map(packages -> packages.contains(folder)).orElse(true);
  }

  /** Empty if the module does not say what it exports. */
  private Optional<List<String>> findExported() {
    for (ClassPathEntry own : Lists.filter(jar.before.entries, each -> each.library == null)) {
      Optional<String> descriptor = Lists.first(own.files, ClassNames::isModuleDescriptor);
      if (descriptor.isPresent()) {
        return Optional.of(
            Lists.map(
                new ModuleDescriptor(own.archive.read(descriptor.get())).exports,
                name -> name + '/'));
      }
    }
    List<String> ofBundle = new OsgiHeaders(jar).packagesIn(OsgiHeaders.EXPORTS);
    return ofBundle.isEmpty()
        ? Optional.empty()
        : Optional.of(Lists.map(ofBundle, name -> name.replace('.', '/') + '/'));
  }
}
