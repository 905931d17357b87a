package io.github.shadeoptional.inspection;

import static java.lang.String.format;

import io.github.shadeoptional.rule.WarningKind;
import io.github.shadeoptional.usage.Member;
import org.jspecify.annotations.Nullable;

/** Says why a reference has broken, and what mends it. */
final class LinkCauses {
  private final Comparison jar;

  LinkCauses(Comparison jar) {
    this.jar = jar;
  }

  /** {@code user} holds the class that refers to it. */
  FaultCause ofMissing(String name, String oldName, ClassPathEntry user) {
    ClassPathEntry library = jar.before.partWith(oldName);
    boolean isRenamed = !name.equals(oldName);
    if (library == null) {
      return missing(
          null,
          "a relocation renames references to classes of the JDK",
          "narrow its pattern, or give it an exclude",
          "",
          true);
    }
    if (jar.origins.inJar(oldName) != null) {
      return user.library == null
          ? missing(
              library,
              "classes of " + library.name() + " are relocated, but not every reference to them",
              "leave them out of the relocation",
              "",
              false)
          : missing(
              library,
              format(
                  "classes of %s are relocated, but %s needs them under their old names",
                  library.name(), user.name()),
              "bundle that library too",
              Remedies.include(user),
              false);
    }
    if (!jar.isBundled(library)) {
      return isRenamed
          ? missing(
              library,
              "a relocation renames references to " + library.name() + ", which is not bundled",
              "narrow its pattern, or bundle the library",
              Remedies.include(library),
              true)
          : missing(
              library,
              "users get " + library.name() + " neither in the jar nor from the published POM",
              "declare it as a dependency of this module, or bundle it",
              Remedies.include(library),
              false);
    }
    return jar.isMinimizedAway(library, oldName)
        ? missing(
            library,
            "minimizeJar leaves out classes of " + library.name(),
            "keep them with a filter",
            Remedies.filter(library, "include", "**"),
            isRenamed)
        : missing(
            library,
            "a filter leaves out classes of " + library.name(),
            Remedies.UNFILTER,
            Remedies.THE_ENTRIES,
            isRenamed);
  }

  private static FaultCause missing(
      @Nullable ClassPathEntry library,
      String what,
      String remedy,
      String xml,
      boolean isDangling) {
    return FaultCause.of(WarningKind.MISSING_CLASS, library, what, remedy, xml, isDangling);
  }

  FaultCause ofSplit(String oldName) {
    ClassPathEntry library = jar.before.partWith(oldName);
    return FaultCause.of(
        WarningKind.MISSING_MEMBER,
        library,
        "a relocation splits a package of "
            + name(library)
            + ", whose classes need access to each other",
        "relocate all of the package, or none of it",
        Remedies.notRelocating(oldName));
  }

  FaultCause ofMember(Member member, Member old, ClassPathEntry user) {
    ClassPathEntry library = jar.before.partWith(old.owner());
    boolean isRenamed = !member.descriptor().equals(old.descriptor());
    if (isRenamed || (user.library != null && jar.jar.classes.contains(member.owner()))) {
      return oneSided(isRenamed ? library : user);
    }
    return FaultCause.of(
        WarningKind.MISSING_MEMBER,
        library,
        "users get another version of a class of "
            + name(library)
            + " than the module was built with",
        "give both the same version, or leave the other copy out with a filter",
        "");
  }

  FaultCause ofOverride(Member method, ClassPathEntry user) {
    Provenance.Origin origin = jar.origins.of(method.owner());
    if (origin != null && user.library == null) {
      return ofSplit(origin.name());
    }
    return oneSided(user.library != null ? user : jar.before.partWith(method.owner()));
  }

  private static FaultCause oneSided(@Nullable ClassPathEntry outside) {
    return FaultCause.of(
        WarningKind.MISSING_MEMBER,
        outside,
        "a type is relocated in the jar, but not in "
            + name(outside)
            + ", which has it in a signature",
        "leave that type out of the relocation"
            + (outside == null ? "" : ", or bundle the library too"),
        outside == null ? "" : Remedies.include(outside));
  }

  private static String name(@Nullable ClassPathEntry part) {
    return part == null ? "the JDK" : part.name();
  }
}
