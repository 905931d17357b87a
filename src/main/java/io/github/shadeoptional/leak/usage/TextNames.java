package io.github.shadeoptional.leak.usage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Arrays.asList;

import io.github.shadeoptional.common.Lists;
import io.github.shadeoptional.linker.archive.WordStream;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The names of classes that a word may spell out in full, whatever stands before and after them.
 */
final class TextNames {
  /** No package is deeper, and the limit keeps the time in line with the text's size. */
  static final int MOST_SEGMENTS = 16;

  private static final List<String> RELOCATED = asList("shaded", "relocated", "repackaged");
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[$-]|[./]{2,}");
  private static final Pattern BETWEEN_SEGMENTS = Pattern.compile("[./]");

  private TextNames() {}

  static Set<String> in(String text) {
    Set<String> found = new HashSet<>();
    WordStream.read(text, word -> inWord(word, found::add));
    return found;
  }

  /** Reads a text of any size. */
  static void in(Reader text, Consumer<String> found) throws IOException {
    WordStream.readText(text, word -> inWord(word, found));
  }

  /** A class starts with a capital. One that does not is found at the end of a longer name. */
  private static void inWord(String word, Consumer<String> found) {
    if (word.indexOf('.') < 0 && word.indexOf('/') < 0) {
      return;
    }
    for (String name : BETWEEN_NAMES.split(word, -1)) {
      List<String> segments =
          Lists.filter(asList(BETWEEN_SEGMENTS.split(name, -1)), each -> !each.isEmpty());
      for (int last = 1; last < segments.size(); last++) {
        if (Character.isUpperCase(segments.get(last).charAt(0))
            || (last > 1 && last == segments.size() - 1)) {
          addEndings(segments.subList(Math.max(0, last - MOST_SEGMENTS), last + 1), found);
        }
      }
    }
  }

  private static void addEndings(List<String> segments, Consumer<String> found) {
    List<String> names = new ArrayList<>();
    for (int first = 0; first < segments.size() - 1; first++) {
      names.add(String.join("/", segments.subList(first, segments.size())));
      // What follows such a segment is the old name of a relocated class, and no use of it.
      if (RELOCATED.contains(segments.get(first))) {
        break;
      }
    }
    // The first letter may be a sign, as in an escaped line break or in -D.
    names.add(names.get(0).substring(1));
    Lists.filter(names, name -> Character.isLetter(name.charAt(0))).forEach(found);
  }

  /** Also annotations, and the types in generic signatures, which the compiler needs. */
  static Set<String> inClassFile(byte[] classFile) {
    Set<String> named = new HashSet<>();
    WordStream.read(
        new String(classFile, ISO_8859_1),
        word -> {
          // The length before a name may read as a letter, and a descriptor has letters of its own.
          for (int start = 0; start < word.indexOf('/'); start++) {
            if (Character.isLowerCase(word.charAt(start))) {
              named.add(word.substring(start));
              named.add(word.substring(start + 1));
              break;
            }
          }
        });
    return named;
  }
}
