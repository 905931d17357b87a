package io.github.shadeoptional.leak.usage;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a source file into words and signs. A string's token starts with its quote. */
final class Tokens {
  private static final Pattern ESCAPE = Pattern.compile("\\\\u+(\\p{XDigit}{4})");
  private static final String TEXT_BLOCK = "\"\"\"";

  private Tokens() {}

  /** Names need no syntax tree, and a lexer alone also reads syntax that is newer than it. */
  static List<String> ofJava(String written) {
    String text = unescaped(written);
    List<String> tokens = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      int end = endOfComment(text, at);
      if (end == at) {
        end = text.charAt(at) == '\'' ? endOfQuote(text, at, "'") : endOfToken(text, at, true);
        add(text.substring(at, end), tokens);
      }
      at = end;
    }
    return tokens;
  }

  /** For Scala, Kotlin and Groovy, which share Java's comments. A string may hold code there. */
  static List<String> ofScript(String written) {
    String text = written.replace("`", "");
    List<String> tokens = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      int end = endOfComment(text, at);
      if (end == at) {
        end = endOfToken(text, at, false);
        tokens.addAll(ofText(text.substring(at, end).replace('"', ' ')));
      }
      at = end;
    }
    return tokens;
  }

  /** Every word counts, wherever it stands. */
  static List<String> ofText(String written) {
    String text = written.replace("`", "");
    List<String> tokens = new ArrayList<>();
    for (int at = 0, end; at < text.length(); at = end) {
      end = endOfWord(text, at, false);
      add(text.substring(at, end), tokens);
    }
    return tokens;
  }

  private static void add(String token, List<String> tokens) {
    if (token.charAt(0) > ' ') {
      tokens.add(token);
    }
  }

  private static String unescaped(String text) {
    StringBuffer plain = new StringBuffer();
    Matcher escape = ESCAPE.matcher(text);
    while (escape.find()) {
      char meant = (char) Integer.parseInt(escape.group(1), 16);
      escape.appendReplacement(
          plain, Character.isLetterOrDigit(meant) ? String.valueOf(meant) : " ");
    }
    return escape.appendTail(plain).toString();
  }

  private static int endOfComment(String text, int at) {
    if (!text.startsWith("//", at) && !text.startsWith("/*", at)) {
      return at;
    }
    String close = text.startsWith("//", at) ? "\n" : "*/";
    int found = text.indexOf(close, at + 2);
    return found < 0 ? text.length() : found + close.length();
  }

  private static int endOfToken(String text, int at, boolean withDollar) {
    return text.charAt(at) != '"'
        ? endOfWord(text, at, withDollar)
        : endOfQuote(text, at, text.startsWith(TEXT_BLOCK, at) ? TEXT_BLOCK : "\"");
  }

  /** Only a text block goes on past the end of its line. */
  private static int endOfQuote(String text, int start, String quote) {
    int at = start + quote.length();
    while (at < text.length()
        && !text.startsWith(quote, at)
        && (quote.equals(TEXT_BLOCK) || text.charAt(at) != '\n')) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(text.length(), at + quote.length());
  }

  private static int endOfWord(String text, int start, boolean withDollar) {
    int at = start;
    while (at < text.length()
        && Character.isJavaIdentifierPart(text.charAt(at))
        && (withDollar || text.charAt(at) != '$')) {
      at++;
    }
    return Math.max(at, start + 1);
  }
}
