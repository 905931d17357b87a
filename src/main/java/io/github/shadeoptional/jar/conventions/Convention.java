package io.github.shadeoptional.jar.conventions;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Words;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * One row of conventions.properties, which explains the columns. A text is empty where the row is
 * silent.
 */
public final class Convention {
  public final String id;
  public final String library;
  public final List<Trigger> when;
  public final List<Trigger> unless;
  public final List<Pattern> classes;
  public final String providersOf;
  public final String versionedClass;
  public final String nativePackage;
  public final String repackagedWith;
  public final String transformer;
  public final String transformerSince;
  public final String transformerFrom;
  public final boolean namesResource;
  public final boolean relocatesNames;
  public final String firstCopyWins;
  public final String ordinal;
  private final Pattern file;

  Convention(String id, UnaryOperator<String> column) {
    this.id = id;
    library = column.apply("library");
    when = Lists.map(wordsOf(column.apply("when")), Trigger::new);
    unless = Lists.map(wordsOf(column.apply("unless")), Trigger::new);
    classes = Lists.map(wordsOf(column.apply("classes")), Pattern::compile);
    providersOf = column.apply("providersOf").replace('.', '/');
    versionedClass = column.apply("multiRelease").replace('.', '/');
    nativePackage = column.apply("nativePackage").replace('.', '/');
    repackagedWith = column.apply("repackagedWith");
    file = Pattern.compile(column.apply("file"));
    transformer = column.apply("transformer");
    transformerSince = column.apply("transformerSince");
    transformerFrom = column.apply("transformerFrom");
    namesResource = Boolean.parseBoolean(column.apply("namesResource"));
    relocatesNames = Boolean.parseBoolean(column.apply("relocatesNames"));
    firstCopyWins = column.apply("firstCopyWins");
    ordinal = column.apply("ordinal");
  }

  private static List<String> wordsOf(String text) {
    return Lists.filter(Words.in(text), word -> !word.isEmpty());
  }

  boolean reads(String entry) {
    return file.matcher(entry).matches();
  }
}
