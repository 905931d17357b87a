package io.github.shadeoptional.leak.wording;

import static java.lang.String.format;
import static java.util.Objects.requireNonNull;

import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.leak.fix.Change;
import io.github.shadeoptional.leak.fix.Refusal;
import io.github.shadeoptional.leak.fix.needs.Need;
import io.github.shadeoptional.leak.fix.search.Effects;
import io.github.shadeoptional.leak.fix.search.ModulePlan;
import io.github.shadeoptional.project.reactor.Declaration;
import io.github.shadeoptional.project.reactor.PomProfile;
import java.util.Optional;

/** Puts the planner's needs and refusals into words. */
public final class Reasons {
  private Reasons() {}

  /** Why a module has an edit; "it" is the library, and "its" the module's. */
  public static String of(Need need) {
    switch (need.kind()) {
      case OWN_CODE:
        return "its code uses " + need.subject();
      case OWN_TESTS:
        return "its tests use " + need.subject();
      case OTHER_ARTIFACT:
        return need.subject() + " needs it";
      case SERVICE:
        return "it provides the service " + need.subject();
      case WHOLE_CLASS_PATH:
        return need.subject() + " reads the whole class path";
      case BRINGER:
        return "it brings " + need.subject() + ", which its tests may need";
      case UNKNOWN_USE:
        return "no repository has the library's jar, so a use cannot be ruled out";
      case RESOURCES:
        return "it holds resources";
      case VERSION:
        return need.subject().isEmpty()
            ? "it would change version"
            : "it would move to " + need.subject();
      case SCOPE:
        return "it would change scope";
      case ONLY_COPY:
        return "its jar holds no other copy";
      case SECOND_COPY:
        return "its jar holds it";
      case BUNDLED:
        return "it is bundled";
      case BUNDLED_CODE:
        return "its jar needs it, and does not hold it";
      case PUBLISHED:
        return "its users receive it";
      case GAINED:
        return "it does not receive it today";
    }
    throw new IllegalArgumentException(need.kind().name());
  }

  /** What would go wrong. */
  public static String of(Refusal refusal) {
    String module = refusal.module().name();
    ArtifactKey library = refusal.library();
    switch (refusal.kind()) {
      case UNBUNDLED_BRINGER:
        return refusal.subject()
            + " is not bundled and brings it, so a flag would change nothing for siblings";
      case SYSTEM_PATH:
        return module
            + " would have to declare "
            + library
            + ", whose systemPath stands in another POM";
      case DOWNGRADE:
        return format("%s would have to keep %s at %s", module, library, refusal.subject());
      case NO_GAIN:
        return "other leaks would take its place";
      case IRREPARABLE:
        return of(requireNonNull(refusal.change()), module);
      case UNUSED_DECLARATION:
        return format(
            "%s would have to declare %s, and its dependency analysis fails on an unused"
                + " declaration",
            module, library);
      case PROFILE_PROPERTY:
        return format(
            "%s would need ${%s}, which %s sets", module, refusal.subject(), profile(refusal));
      case VERSION_FOLLOWS_PROFILE:
        return format(
            "%s would have to declare %s, whose version follows that of %s, which %s changes",
            module, library, refusal.subject(), profile(refusal));
      case PROFILE_NOT_COPYABLE:
        return format(
            "%s would need %s under %s, and a copy of that profile would be active in other builds",
            module, library, profile(refusal));
      case UNRESOLVABLE:
        return module + " receives it and may need it, but Maven cannot resolve " + module;
      case NOT_SELECTED:
        return neededEdit(refusal) + ", and it is not selected";
      case PARENT:
        return neededEdit(refusal) + ", and its children would inherit that";
      case BUILD_TIME_USER:
        return format(
            "the build of %s needs it on the class path of %s", module, refusal.subject());
    }
    throw new IllegalArgumentException(refusal.kind().name());
  }

  /** What the user can do about it. */
  public static String wayOut(Refusal refusal) {
    String pom = refusal.module().pom.file;
    String name = refusal.library().artifactId;
    String again = ", and run fix again";
    switch (refusal.kind()) {
      case UNBUNDLED_BRINGER:
        return format(
            "bundle %s too, or stop bundling %s; to accept both copies, declare %2$s as optional or"
                + " add it to ignores",
            refusal.subject(), name);
      case SYSTEM_PATH:
        return "declare it in " + pom + " with a systemPath that holds there" + again;
      case DOWNGRADE:
        return format("choose the version of %s, declare it in %s%s", name, pom, again);
      case NO_GAIN:
        return "declare what it brings as you want it" + again;
      case IRREPARABLE:
        return format("%s %s in %s as you want it%s", verb(refusal), refusal.library(), pom, again);
      case UNUSED_DECLARATION:
        return "add " + refusal.library() + " to ignoredUnusedDeclaredDependencies there" + again;
      case PROFILE_PROPERTY:
        return "move that property to a common parent" + again;
      case VERSION_FOLLOWS_PROFILE:
        return "set the version of " + name + " in dependencyManagement, for each profile" + again;
      case PROFILE_NOT_COPYABLE:
        return "declare it in " + pom + " for the same builds" + again;
      case UNRESOLVABLE:
        return "give Maven what " + refusal.module().name() + " lacks" + again;
      case NOT_SELECTED:
        return verb(refusal) + " it in " + pom + ", or run fix on the whole reactor";
      case PARENT:
        return verb(refusal) + " it in " + pom + again;
      case BUILD_TIME_USER:
        return format(
            "list it for %s in %s and set the flag by hand, or bind the goal reduce instead",
            refusal.subject(), pom);
    }
    throw new IllegalArgumentException(refusal.kind().name());
  }

  private static String of(Change change, String module) {
    String place =
        change.place() == Change.Place.CLASS_PATH
            ? "the class path of " + module
            : change.place() == Change.Place.JAR
                ? "the jar of " + module
                : "users of the published " + module;
    if (change.was() == null) {
      return place + " would gain " + change.now();
    }
    return place
        + (change.now() == null
            ? " would lose " + change.was()
            : " would have " + change.now() + " instead of " + change.was());
  }

  private static String neededEdit(Refusal refusal) {
    Need need = requireNonNull(requireNonNull(refusal.change()).need());
    return format(
        "%s would have to %s %s (%s)",
        refusal.module().name(), verb(refusal), refusal.library(), of(need));
  }

  private static String verb(Refusal refusal) {
    return requireNonNull(refusal.change()).was() == null ? "exclude" : "declare";
  }

  private static String profile(Refusal refusal) {
    PomProfile profile = requireNonNull(refusal.profile());
    return "the profile " + profile.id() + " of " + profile.location().file;
  }

  /** Why a jar keeps a second copy. */
  public static String of(Effects.SecondCopy copy, ModulePlan fix) {
    ArtifactKey declared = copy.library.route.start.key();
    return !copy.library.route.isDirect()
        ? "it comes with " + declared.artifactId
        : Optional.ofNullable(fix.needs.get(declared)).map(Reasons::of).orElse("it is declared");
  }

  /** For a second copy in another version. */
  public static String alignment(Effects.SecondCopy copy) {
    ArtifactKey key = copy.library.key();
    return format(
        "align %s %s with %s",
        key.artifactId, of(copy.versions.get(0), key), of(copy.versions.get(1), key));
  }

  private static String of(Effects.VersionSource source, ArtifactKey library) {
    Declaration entry = source.entry;
    return entry == null
        ? source.version
        : format(
            "%s (%s%s%s)",
            source.version,
            entry.key().equals(library) ? "" : "through " + entry.key().artifactId + ", ",
            source.text.contains("${") ? source.text + ", " : "",
            entry.location);
  }
}
