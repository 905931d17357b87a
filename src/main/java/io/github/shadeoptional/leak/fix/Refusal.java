package io.github.shadeoptional.leak.fix;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.ArtifactKey;
import io.github.shadeoptional.project.reactor.PomProfile;
import io.github.shadeoptional.project.reactor.ReactorModule;
import org.jspecify.annotations.Nullable;

/** Why an edit is not made. The package {@code report} puts it into words. */
@AutoValue
public abstract class Refusal {
  /** Each says which of the fields it fills. */
  public enum Kind {
    /** The library has the scope system, and its path holds only in the POM that names it. */
    SYSTEM_PATH,
    /** The dependency in {@code subject} is not bundled, and brings the library. */
    UNBUNDLED_BRINGER,
    /** The edit would end no leak. */
    NO_GAIN,
    /**
     * The module would have to declare an older version than another dependency asks for, as {@code
     * subject} says.
     */
    DOWNGRADE,
    /** No repair undoes {@code change}. */
    IRREPARABLE,
    /** The module's dependency analysis would reject the declaration. */
    UNUSED_DECLARATION,
    /** The declaration needs the property in {@code subject}, which {@code profile} sets. */
    PROFILE_PROPERTY,
    /** Its version follows the dependency in {@code subject}, which {@code profile} changes. */
    VERSION_FOLLOWS_PROFILE,
    /** A copy of {@code profile} in the module would be active in other builds. */
    PROFILE_NOT_COPYABLE,
    /** The module receives the leak, and Maven cannot resolve it. */
    UNRESOLVABLE,
    /** The module needs an edit for {@code change}, and is not selected. */
    NOT_SELECTED,
    /** The module needs an edit for {@code change}, which its children would inherit. */
    PARENT,
    /** The module runs a sibling, or itself, in the plugin in {@code subject}. */
    BUILD_TIME_USER
  }

  public abstract Kind kind();

  /** The module that would be harmed, or need an edit that cannot be made. */
  public abstract ReactorModule module();

  public abstract ArtifactKey library();

  public abstract String subject();

  public abstract @Nullable PomProfile profile();

  /** What had to be undone, which tells whose edit is to blame. */
  public abstract @Nullable Change change();

  public static Refusal of(Kind kind, ReactorModule module, ArtifactKey library) {
    return of(kind, module, library, "", null, null);
  }

  private static Refusal of(
      Kind kind,
      ReactorModule module,
      ArtifactKey library,
      String subject,
      @Nullable PomProfile profile,
      @Nullable Change change) {
    return new AutoValue_Refusal(kind, module, library, subject, profile, change);
  }

  public Refusal about(String what) {
    return of(kind(), module(), library(), what, profile(), change());
  }

  public Refusal under(PomProfile which) {
    return of(kind(), module(), library(), subject(), which, change());
  }

  public Refusal undoing(Change cause) {
    return of(kind(), module(), library(), subject(), profile(), cause);
  }
}
