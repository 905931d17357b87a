package io.github.shadeoptional.leak.usage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Arrays.asList;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the class names that a text spells out in full, whatever stands before and after them. */
final class TextNames {
  /** No package is deeper, and the limit keeps the time in line with the text's size. */
  static final int MOST_SEGMENTS = 16;

  private static final int LONGEST_SEGMENT = 255;
  private static final List<String> RELOCATED = asList("shaded", "relocated", "repackaged");

  private static final Pattern IN_BYTECODE = Pattern.compile("[a-z][\\w$]*+(?:/[\\w$]++)++");

  private final Consumer<String> names;
  private final Deque<String> segments = new ArrayDeque<>();
  private final StringBuilder word = new StringBuilder();

  /** After a backslash or a hyphen the first letter may be a sign, as in a line break or -D. */
  private boolean mayStartWithSign;

  private TextNames(Consumer<String> names) {
    this.names = names;
  }

  static Set<String> in(String text) {
    Set<String> found = new HashSet<>();
    TextNames reader = new TextNames(found::add);
    text.chars().forEach(reader::accept);
    reader.accept(' ');
    return found;
  }

  /** Reads a text of any size. */
  static void in(Reader text, Consumer<String> found) throws IOException {
    TextNames reader = new TextNames(found);
    char[] buffer = new char[8192];
    for (int length = text.read(buffer); length >= 0; length = text.read(buffer)) {
      for (int i = 0; i < length; i++) {
        reader.accept(buffer[i]);
      }
    }
    reader.accept(' ');
  }

  private void accept(int character) {
    if (character == '_' || Character.isLetterOrDigit(character)) {
      if (word.length() < LONGEST_SEGMENT) {
        word.append((char) character);
      }
      return;
    }
    boolean goesOn = word.length() > 0 && (character == '.' || character == '/');
    if (word.length() > 0) {
      endSegment(goesOn);
    }
    if (!goesOn) {
      segments.clear();
      mayStartWithSign = character == '\\' || character == '-';
    }
  }

  /** A class starts with a capital. One that does not is found at the end of a longer name. */
  private void endSegment(boolean goesOn) {
    String segment = word.toString();
    word.setLength(0);
    if (Character.isUpperCase(segment.charAt(0)) || (!goesOn && segments.size() > 1)) {
      String name = segment;
      List<String> suffixes = new ArrayList<>();
      for (Iterator<String> outwards = segments.descendingIterator(); outwards.hasNext(); ) {
        String outer = outwards.next();
        name = outer + '/' + name;
        // What follows such a segment is the old name of a relocated class, and no use of it.
        if (RELOCATED.contains(outer)) {
          suffixes.clear();
        }
        suffixes.add(name);
      }
      suffixes.forEach(this::add);
      if (mayStartWithSign && !segments.isEmpty()) {
        add(name.substring(1));
      }
    }
    if (segments.size() == MOST_SEGMENTS) {
      segments.removeFirst();
    }
    segments.addLast(segment);
  }

  private void add(String name) {
    if (Character.isLetter(name.charAt(0))) {
      names.accept(name);
    }
  }

  /** Also annotations, and the types in generic signatures, which the compiler needs. */
  static Set<String> inClassFile(byte[] classFile) {
    Set<String> named = new HashSet<>();
    for (Matcher name = IN_BYTECODE.matcher(new String(classFile, ISO_8859_1)); name.find(); ) {
      named.add(name.group());
      // The length before a name may read as a letter.
      named.add(name.group().substring(1));
    }
    return named;
  }
}
