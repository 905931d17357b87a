package io.github.shadeoptional.linker.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.function.Consumer;

/** Reads the words of a text or a binary of any size. A word is what a name or a path can be. */
public final class WordStream {
  private static final int LONGEST_WORD = 1024;
  private static final int PROBE = 512;

  /** Takes each word, and whether it stands to the right of a key's = or colon. */
  public interface Listener {
    void word(String word, boolean isValue);
  }

  private final Listener listener;
  private final StringBuilder word = new StringBuilder();
  private final boolean followsSyntax;
  private boolean isStartOfLine = true;
  private boolean isValue;

  /** What ends the comment that is being skipped; empty outside a comment. */
  private String endOfComment = "";

  /** The last four characters, one in each byte. */
  private int recent;

  private WordStream(Listener listener, boolean followsSyntax) {
    this.listener = listener;
    this.followsSyntax = followsSyntax;
  }

  /** In a text, the comments of properties files and of XML are passed over. */
  public static void read(Archive archive, String entry, Listener listener) throws IOException {
    try (Reader in = new InputStreamReader(archive.stream(entry), ISO_8859_1)) {
      read(in, true, listener);
    }
  }

  /** Each word of a text, also in its comments. A binary has none. */
  public static void readText(Reader in, Consumer<String> words) throws IOException {
    read(in, false, (word, isValue) -> words.accept(word));
  }

  public static void read(CharSequence text, Consumer<String> words) {
    WordStream stream = new WordStream((word, isValue) -> words.accept(word), false);
    text.chars().forEach(character -> stream.accept((char) character));
    stream.endWord();
  }

  private static void read(Reader in, boolean asProgramsDo, Listener listener) throws IOException {
    char[] buffer = new char[8192];
    int length = in.read(buffer);
    boolean isText = isText(buffer, length);
    WordStream words = new WordStream(listener, isText && asProgramsDo);
    for (; length >= 0 && (isText || asProgramsDo); length = in.read(buffer)) {
      for (int i = 0; i < length; i++) {
        words.accept(buffer[i]);
      }
    }
    words.endWord();
  }

  public static boolean isText(Archive archive, String entry) throws IOException {
    try (Reader in = new InputStreamReader(archive.stream(entry), ISO_8859_1)) {
      char[] head = new char[PROBE];
      return isText(head, in.read(head));
    }
  }

  private static boolean isText(char[] head, int length) {
    for (int i = 0; i < Math.min(length, PROBE); i++) {
      if (head[i] == 0) {
        return false;
      }
    }
    return true;
  }

  private void accept(char character) {
    recent = recent << 8 | Math.min(character, 0xFF);
    if (!endOfComment.isEmpty() && !hasJustRead(endOfComment)) {
      return;
    }
    endOfComment = "";
    if (isPartOfWord(character)) {
      if (word.length() < LONGEST_WORD) {
        word.append(character);
      }
    } else {
      endWord();
    }
    if (followsSyntax) {
      followSyntax(character);
    }
  }

  private void followSyntax(char character) {
    if (isStartOfLine && (character == '#' || character == '!')) {
      endOfComment = "\n";
    } else if (hasJustRead("<!--")) {
      endOfComment = "-->";
      word.setLength(0);
    }
    if (character == '=' || character == ':') {
      isValue = true;
    } else if ("\n\"'<>{".indexOf(character) >= 0) {
      isValue = false;
    }
    isStartOfLine = character == '\n' || (isStartOfLine && character <= ' ');
  }

  private boolean hasJustRead(String text) {
    for (int back = 0; back < text.length(); back++) {
      if (((recent >>> (8 * back)) & 0xFF) != text.charAt(text.length() - 1 - back)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPartOfWord(char character) {
    return character < 128
        && (Character.isLetterOrDigit(character) || "_$./-".indexOf(character) >= 0);
  }

  private void endWord() {
    if (word.length() > 2) {
      listener.word(word.toString(), isValue);
    }
    word.setLength(0);
  }
}
