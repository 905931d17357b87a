package io.github.shadeoptional.jar;

import static java.lang.String.format;
import static java.util.Collections.emptyList;

import com.google.auto.value.AutoValue;
import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import io.github.shadeoptional.finding.Finding;
import java.util.List;

/** What was found in one jar. */
@AutoValue
public abstract class InspectedJar {
  /** Relative to the reactor's root. */
  public abstract String file();

  /** Whether it is the main jar, and was held to the whole rule. */
  public abstract boolean isMain();

  /** How many more dependencies it bundles, of which it has no class. */
  public abstract int withoutClasses();

  /** False if only the names of its entries were looked at. */
  public abstract boolean isRead();

  /** How many classes of its libraries minimizeJar has removed. */
  public abstract int minimized();

  public abstract int libraries();

  public abstract List<String> notRelocated();

  /** Errors first. */
  public abstract List<Finding> findings();

  /** What it is made of; empty for a jar that bundles nothing. */
  public abstract List<Part> parts();

  /** How many findings ignoreEntries has accepted, whole or in part. */
  public abstract int ignored();

  /** The patterns that have done so. */
  public abstract List<String> usedIgnores();

  /** The goal that has judged it, and after an @ the execution if the module has several. */
  public abstract String judgedBy();

  public static Builder of(String file) {
    return new AutoValue_InspectedJar.Builder()
        .file(file)
        .withoutClasses(0)
        .isRead(true)
        .minimized(0)
        .parts(emptyList())
        .ignored(0)
        .usedIgnores(emptyList())
        .judgedBy("check-jar");
  }

  public abstract Builder toBuilder();

  public InspectedJar with(List<Finding> others) {
    return toBuilder().findings(others).build();
  }

  /** Without those that the baseline accepts. */
  public List<Finding> errors() {
    return Lists.filter(findings(), each -> each.isError() && !each.isAccepted());
  }

  public String summary() {
    if (!isRead()) {
      return file() + " is not judged.";
    }
    boolean hasAccepted = findings().stream().anyMatch(each -> each.isError() && each.isAccepted());
    String noun = hasAccepted ? "new error" : "error";
    String verdict = errors().isEmpty() ? "no " + noun : Words.count(errors().size(), noun);
    String accepted =
        ignored() == 0 ? "" : " ignoreEntries accepted " + Words.count(ignored(), "finding") + '.';
    return format(
        "%s holds %s, and has %s.%s%s",
        file(), content(), verdict, accepted, errors().isEmpty() ? ' ' + limits() : "");
  }

  /** What a verdict without an error leaves open. */
  public String limits() {
    int warnings =
        Lists.filter(
                findings(),
                each -> !each.isError() && !each.isAccepted() && !each.kind().isAboutUsers())
            .size();
    String doubts =
        warnings == 0
            ? ""
            : Words.count(warnings, "warning is", "warnings are") + " left in doubt. ";
    String removed =
        minimized() == 0
            ? ""
            : ", and minimizeJar has removed " + Words.count(minimized(), "class", "classes");
    return doubts + "Reading does not show all that is loaded by name" + removed + '.';
  }

  /** Those among {@link #notRelocated} that have relocated classes too. */
  public List<String> partlyRelocated() {
    List<Part> partly =
        Lists.filter(
            parts(),
            part ->
                part.library().isPresent()
                    && part.relocatedClasses() > 0
                    && part.relocatedClasses() < part.classes());
    return Lists.filter(
        Lists.map(partly, part -> part.library().get().key().toString()), notRelocated()::contains);
  }

  private String content() {
    if (libraries() == 0) {
      return "no library";
    }
    int partly = partlyRelocated().size();
    String others =
        withoutClasses() == 0
            ? ""
            : " (and no class of "
                + Words.count(
                    withoutClasses(), "other bundled dependency", "other bundled dependencies")
                + ')';
    return format(
        "%s%s, %s not relocated%s",
        Words.count(libraries(), "library", "libraries"),
        others,
        notRelocated().size() - partly,
        partly == 0 ? "" : " and " + partly + " partly relocated");
  }

  /** Takes the fields by name. */
  @AutoValue.Builder
  public abstract static class Builder {
    abstract Builder file(String value);

    public abstract Builder isMain(boolean value);

    public abstract Builder withoutClasses(int value);

    public abstract Builder isRead(boolean value);

    public abstract Builder minimized(int value);

    public abstract Builder libraries(int value);

    public abstract Builder notRelocated(List<String> value);

    public abstract Builder findings(List<Finding> value);

    public abstract Builder parts(List<Part> value);

    public abstract Builder ignored(int value);

    public abstract Builder usedIgnores(List<String> value);

    public abstract Builder judgedBy(String value);

    public abstract InspectedJar build();
  }
}
