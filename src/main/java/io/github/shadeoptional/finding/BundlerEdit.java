package io.github.shadeoptional.finding;

import static java.lang.String.format;
import static java.util.Arrays.asList;
import static java.util.Collections.emptyList;
import static java.util.Collections.singletonList;
import static java.util.Collections.unmodifiableList;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Words;
import java.util.ArrayList;
import java.util.List;

/** One change to the configuration of an execution of maven-shade-plugin. */
@AutoValue
public abstract class BundlerEdit {
  public static final String TRANSFORMERS = "org.apache.maven.plugins.shade.resource.";
  public static final String MANIFEST_TRANSFORMER = TRANSFORMERS + "ManifestResourceTransformer";

  public static final List<String> SIGNATURES =
      unmodifiableList(
          asList("META-INF/*.SF", "META-INF/*.DSA", "META-INF/*.RSA", "META-INF/*.EC"));

  private static final int NAMED = 3;

  /** Each says what its subject and its values are. */
  public enum Action {
    /** The transformer's class, and the resource that it is for, if it takes one. */
    ADD_TRANSFORMER,
    /** The plugin gains this dependency, written as groupId:artifactId:version. */
    ADD_PLUGIN_DEPENDENCY,
    /** The manifest's attribute, which becomes true. */
    SET_MANIFEST_ENTRY,
    /** The pattern of the artifacts, and those of the files to leave out. */
    EXCLUDE_FILES,
    /** The filter's artifact, and the one pattern that it loses. */
    REMOVE_EXCLUDE,
    /** The filter's artifact, and the patterns that its includes gain. */
    ADD_INCLUDES,
    /** The library, and the classes that minimizeJar has to keep. */
    KEEP_CLASSES,
    /** The library that the includes of the artifactSet gain. */
    INCLUDE_ARTIFACT,
    /** The pattern that the excludes of the artifactSet lose. */
    UNEXCLUDE_ARTIFACT,
    /** The execution no longer writes a dependency-reduced POM. */
    KEEP_POM,
    /** The pattern of a new relocation, and its shaded pattern. */
    RELOCATE,
    /** The same as folders, which are relocated beneath META-INF/versions. */
    RELOCATE_VERSIONED
  }

  public abstract Action action();

  /** The id of the execution. */
  public abstract String execution();

  /** Where the element stands that is changed, or else the execution. */
  public abstract Location location();

  public abstract String subject();

  public abstract List<String> values();

  /** What else it does to the jar, as a clause; empty if nothing. */
  public abstract String sideEffect();

  public static BundlerEdit of(
      Action action, String execution, Location location, String subject, List<String> values) {
    return new AutoValue_BundlerEdit(action, execution, location, subject, values, "");
  }

  public BundlerEdit withSideEffect(String clause) {
    return new AutoValue_BundlerEdit(
        action(), execution(), location(), subject(), values(), clause);
  }

  /** Whether it does the same as another, in whichever execution. */
  public boolean isLike(BundlerEdit other) {
    return action() == other.action()
        && subject().equals(other.subject())
        && values().equals(other.values());
  }

  /**
   * Whether no jar can be the worse for it, so that it may be inherited by one that does not need
   * it.
   */
  public boolean isHarmless() {
    return action() == Action.EXCLUDE_FILES && values().equals(SIGNATURES);
  }

  public String sentence() {
    return sideEffect().isEmpty() ? step() : step() + ", " + sideEffect();
  }

  /** One sentence for each edit, but the same filter for many libraries is said once. */
  static List<String> sentences(List<BundlerEdit> edits) {
    List<String> sentences = new ArrayList<>();
    for (List<BundlerEdit> alike : Lists.group(edits, BundlerEdit::withoutLibrary).values()) {
      String subjects = Words.firstOf(Lists.mapDistinct(alike, BundlerEdit::subject), NAMED);
      sentences.add(alike.get(0).about(subjects).sentence());
    }
    return sentences;
  }

  private BundlerEdit withoutLibrary() {
    boolean isForLibrary = action() == Action.EXCLUDE_FILES || action() == Action.INCLUDE_ARTIFACT;
    return isForLibrary ? about("") : this;
  }

  private BundlerEdit about(String subject) {
    return new AutoValue_BundlerEdit(
        action(), execution(), location(), subject, values(), sideEffect());
  }

  private String step() {
    String all = Words.firstOf(values(), NAMED);
    switch (action()) {
      case ADD_TRANSFORMER:
        return "add the "
            + subject().substring(subject().lastIndexOf('.') + 1)
            + (all.isEmpty() ? "" : " for " + all);
      case ADD_PLUGIN_DEPENDENCY:
        return "give the plugin the dependency " + subject();
      case SET_MANIFEST_ENTRY:
        return "set "
            + subject()
            + " among the manifestEntries of the one ManifestResourceTransformer";
      case EXCLUDE_FILES:
        return format("have a filter for %s exclude %s", subject(), all);
      case REMOVE_EXCLUDE:
        return format("take the exclude %s out of the filter for %s", all, subject());
      case ADD_INCLUDES:
        return format("add %s to the includes of the filter for %s", all, subject());
      case KEEP_CLASSES:
        return format("have a filter for %s keep %s from minimizeJar", subject(), all);
      case INCLUDE_ARTIFACT:
        return "add " + subject() + " to the includes of the artifactSet";
      case UNEXCLUDE_ARTIFACT:
        return "take " + subject() + " out of the excludes of the artifactSet";
      case RELOCATE:
        return format("relocate %s to %s", subject(), all);
      case RELOCATE_VERSIONED:
        return "relocate " + subject() + " beneath META-INF/versions too";
      case KEEP_POM:
        return "set createDependencyReducedPom to false in the execution " + execution();
    }
    throw new IllegalArgumentException(action().name());
  }

  /** The elements that are new. There are none for an edit that removes one. */
  public List<Element> added() {
    switch (action()) {
      case ADD_TRANSFORMER:
        return singletonList(
            Element.of("transformer", Lists.map(values(), each -> Element.text("resource", each)))
                .with("implementation", subject()));
      case ADD_PLUGIN_DEPENDENCY:
        String[] parts = subject().split(":", -1);
        return singletonList(
            Element.of(
                "dependency",
                Element.text("groupId", parts[0]),
                Element.text("artifactId", parts[1]),
                Element.text("version", parts[2])));
      case SET_MANIFEST_ENTRY:
        return singletonList(Element.text(subject(), "true"));
      case EXCLUDE_FILES:
        return singletonList(
            Element.of(
                "filter",
                Element.text("artifact", subject()),
                Element.listOf("exclude", values())));
      case ADD_INCLUDES:
        return Element.listOf("include", values()).children;
      case KEEP_CLASSES:
        // With excludeDefaults, the includes would be all that is left of the library.
        return singletonList(
            Element.of(
                "filter",
                Element.text("artifact", subject()),
                Element.text("excludeDefaults", "false"),
                Element.listOf("include", values())));
      case INCLUDE_ARTIFACT:
        return singletonList(Element.text("include", subject()));
      case RELOCATE:
        return singletonList(relocation(subject(), values().get(0)));
      case RELOCATE_VERSIONED:
        Element raw =
            relocation(
                "^META-INF/versions/(\\d+)/" + subject(),
                "META-INF/versions/$1/" + values().get(0));
        raw.children.add(Element.text("rawString", "true"));
        return singletonList(raw);
      case KEEP_POM:
        return singletonList(Element.text("createDependencyReducedPom", "false"));
      default:
        return emptyList();
    }
  }

  String xml() {
    return String.join("", Lists.map(added(), Element::toString));
  }

  private static Element relocation(String pattern, String shaded) {
    return Element.of(
        "relocation", Element.text("pattern", pattern), Element.text("shadedPattern", shaded));
  }
}
