package io.github.shadeoptional.run.workspace;

import static java.lang.String.format;
import static java.util.Arrays.asList;
import static java.util.Collections.singleton;
import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.common.Location;
import io.github.shadeoptional.common.Option;
import io.github.shadeoptional.common.UserMistakeException;
import io.github.shadeoptional.linker.archive.ClassNames;
import io.github.shadeoptional.project.bundler.config.ClassFilters;
import io.github.shadeoptional.project.bundler.config.Configuration;
import io.github.shadeoptional.project.bundler.jar.EntryPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads the patterns of a project's own rules as people type them, so that none does nothing in
 * silence.
 */
final class TypedPatterns {
  private static final String REGEX = "%regex[";

  /** A name may hold a space, but not between two paths or wildcards. */
  private static final Pattern BETWEEN =
      Pattern.compile(
          "[,;]|(?<=\\*|\\.\\w{1,10})\\h+(?=\\S*[*/.])|(?<=/\\S{0,200})\\h+(?=\\S*(/\\*|\\*/))");

  private static final Pattern BETWEEN_EXPRESSIONS = Pattern.compile("(?<=])[,;\\h]+(?=%regex\\[)");
  private static final Pattern JAVA_NAME =
      Pattern.compile("(\\*\\*\\.(?=.*\\.))?[\\w$]+(\\.[\\w$]+)*\\.?\\*{0,2}");

  private TypedPatterns() {}

  /** One item for each pattern. An element that holds none is refused. */
  static List<Configuration.Item> split(List<Configuration.Item> written, Option option) {
    List<Configuration.Item> patterns = new ArrayList<>();
    for (List<Configuration.Item> ofElement :
        Lists.group(written, item -> item.location).values()) {
      Location location = ofElement.get(0).location;
      List<String> texts = Lists.flatMap(ofElement, item -> split(item.text));
      if (texts.isEmpty()) {
        throw new UserMistakeException(
            format(
                "%s  %s: an item is empty. Define the property that it names, or remove it.",
                location, option.parameter));
      }
      for (String text : texts) {
        flawOf(text)
            .ifPresent(
                flaw -> {
                  throw new UserMistakeException(
                      format(
                          "%s  %s: '%s' is not a pattern: %s.",
                          location, option.parameter, text, flaw));
                });
        patterns.add(new Configuration.Item(text, location));
      }
    }
    return patterns;
  }

  private static List<String> split(String item) {
    List<String> texts = new ArrayList<>();
    for (String line : item.split("\\R", -1)) {
      Pattern between = line.trim().startsWith(REGEX) ? BETWEEN_EXPRESSIONS : BETWEEN;
      texts.addAll(
          Lists.map(asList(between.split(line.replaceFirst("[,;]\\h*$", ""), -1)), String::trim));
    }
    return Lists.filter(texts, text -> !text.isEmpty());
  }

  private static Optional<String> flawOf(String text) {
    if (text.contains("${")) {
      return Optional.of("it names a property that is not defined");
    }
    if (!text.startsWith(REGEX) && text.matches(".*([{}|]|\\\\\\.|^\\^|^!).*")) {
      return Optional.of(
          "write each name as a pattern of its own, such as com/acme/**, or write %regex[...]");
    }
    return ClassFilters.flawOf(text);
  }

  /** It matches what any reading of its text does. */
  static EntryPattern ofEntries(Configuration.Item item) {
    return new EntryPattern(item.text, item.location, ClassFilters.anyOf(readingsOf(item.text)));
  }

  private static List<String> readingsOf(String text) {
    if (text.startsWith(REGEX)) {
      return singletonList(text);
    }
    String path = text.replace('\\', '/').replaceFirst("^(\\.?/)+", "");
    List<String> readings = asFileFolderOrClass(path);
    String name = path.replaceFirst("\\.class$", "");
    if (JAVA_NAME.matcher(name).matches()) {
      readings.addAll(
          asFileFolderOrClass(name.replaceFirst("\\.\\*{0,2}$", ".**").replace('.', '/')));
    }
    return readings;
  }

  private static List<String> asFileFolderOrClass(String path) {
    List<String> readings = new ArrayList<>(singleton(path));
    if (!ClassNames.simpleName(path).matches("|.*[*?].*")) {
      readings.addAll(asList(path + "/*/**", path + ".class", path + "$*.class"));
    }
    return readings;
  }
}
