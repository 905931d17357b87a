package io.github.shadeoptional.jar.needs;

import static java.util.Collections.emptyList;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.linker.classes.Reference;
import io.github.shadeoptional.linker.program.ClassPathEntry;
import io.github.shadeoptional.linker.program.Reached;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One need that was met before bundling, and no longer is. It holds what was seen, and no advice.
 */
@AutoValue
public abstract class Unmet {
  /** What was seen. */
  public enum Kind {
    MISSING_CLASS,
    /** A member is missing or inaccessible, and nothing shows why. */
    MISSING_MEMBER,
    /** Classes that had one package need access to each other. */
    SPLIT_PACKAGE,
    /** The copy of a class that is found is not the one that was found before. */
    OTHER_VERSION,
    /** A type is renamed in the jar, and not in a library outside it. */
    ONE_SIDED,
    LOST_PROVIDER,
    MISSING_FILE,
    OVERWRITTEN_FILE,
    OLD_NAME_IN_FILE,
    RENAMED_KEY,
    RENAMED_NATIVE_CLASS,
    MISNAMED_NATIVE_LIBRARY,
    MISSING_COMPUTED_CLASS,
    /** The JVM takes the base version of a class, where the library needs a later one. */
    UNUSED_VERSION,
    /** The copies of a file are merged, and another one now decides a key. */
    TURNED_KEY
  }

  public abstract Kind kind();

  /** The entry that is asked for: a class file or another file. */
  public abstract String entry();

  /** Its name before any relocation, which is what a filter sees. */
  public abstract String oldEntry();

  /** What has met the need before; null for the JDK. */
  public abstract @Nullable ClassPathEntry source();

  /** The class whose name or copy is at fault, by its old name; empty for a file as such. */
  public abstract String oldClass();

  /** The member that is at fault, with its descriptor before any relocation; empty if none is. */
  public abstract String member();

  /** The other party: the library outside the jar, or the one whose copy has won. */
  public abstract @Nullable ClassPathEntry other();

  /** The entry that has the need; empty if no single one has. */
  public abstract String user();

  /** The library that the user comes from, or the module's own classes. */
  public abstract @Nullable ClassPathEntry userSource();

  /** A clause that says who needs what. */
  public abstract String example();

  public abstract Reached reached();

  /** What the user has done with a missing class, in the old names. */
  public abstract List<Reference> oldReferences();

  /** Whether the user surely asks for the class by name, and recovers if it is not there. */
  public abstract boolean isProbe();

  /**
   * Whether only a convention or a library's file says that it is needed, and no chain of calls.
   */
  public abstract boolean isByConvention();

  /** Starts with a need of a class that keeps its name, or of a file. */
  public static Builder of(Kind kind, String entry) {
    return new AutoValue_Unmet.Builder()
        .kind(kind)
        .entry(entry)
        .oldEntry(entry)
        .oldClass("")
        .member("")
        .user("")
        .oldReferences(emptyList())
        .isProbe(false)
        .isByConvention(false);
  }

  public static Builder ofClass(Kind kind, String name, String oldName) {
    return of(kind, name + ".class").oldEntry(oldName + ".class").oldClass(oldName);
  }

  public abstract Builder toBuilder();

  public Unmet asCertain() {
    return toBuilder().reached(reached().asCertain()).build();
  }

  public boolean isRenamed() {
    return !entry().equals(oldEntry());
  }

  /** Takes the fields by name. */
  @AutoValue.Builder
  public abstract static class Builder {
    public abstract Builder kind(Kind value);

    public abstract Builder entry(String value);

    public abstract Builder oldEntry(String value);

    public abstract Builder source(@Nullable ClassPathEntry value);

    public abstract Builder oldClass(String value);

    public abstract Builder member(String value);

    public abstract Builder other(@Nullable ClassPathEntry value);

    public abstract Builder user(String value);

    public abstract Builder userSource(@Nullable ClassPathEntry value);

    public abstract Builder example(String value);

    public abstract Builder reached(Reached value);

    public abstract Builder oldReferences(List<Reference> value);

    public abstract Builder isProbe(boolean value);

    public abstract Builder isByConvention(boolean value);

    public abstract Unmet build();
  }
}
