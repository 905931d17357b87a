package io.github.shadeoptional.usage;

import static java.util.Collections.singletonList;

import com.github.javaparser.GeneratedJavaParserConstants;
import com.github.javaparser.GeneratedJavaParserTokenManager;
import com.github.javaparser.SimpleCharStream;
import com.github.javaparser.StringProvider;
import com.github.javaparser.Token;
import com.github.javaparser.TokenMgrException;
import com.github.javaparser.UnicodeEscapeProcessingProvider;
import java.io.IOException;
import java.io.Reader;
import java.io.StreamTokenizer;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Splits a source file into words and signs. A string's token starts with its quote. */
final class Tokens {

  private Tokens() {}

  /** Names need no syntax tree, and a lexer alone also reads syntax that is newer than it. */
  static List<String> ofJava(String text) {
    if (text.contains("\"\"\"") || text.contains("\\u")) {
      return ofAnyJava(text);
    }
    // The JDK's lexer knows Java but for text blocks and Unicode escapes, and is much faster.
    StreamTokenizer lexer = withComments(text);
    lexer.quoteChar('\'');
    lexer.wordChars('$', '$');
    return all(lexer, string -> singletonList('"' + string + '"'));
  }

  private static List<String> ofAnyJava(String text) {
    GeneratedJavaParserTokenManager lexer =
        new GeneratedJavaParserTokenManager(
            new SimpleCharStream(
                text.contains("\\u")
                    ? new UnicodeEscapeProcessingProvider(new StringProvider(text))
                    : new StringProvider(text)));
    lexer.setStoreTokens(false);
    List<String> tokens = new ArrayList<>();
    try {
      for (Token token = lexer.getNextToken();
          token.kind != GeneratedJavaParserConstants.EOF;
          token = lexer.getNextToken()) {
        tokens.add(token.image);
      }
      return tokens;
    } catch (TokenMgrException unreadable) {
      return ofText(text);
    }
  }

  /** For Scala, Kotlin and Groovy, which share Java's comments. A string may hold code there. */
  static List<String> ofScript(String text) {
    return all(withComments(text), Tokens::ofText);
  }

  private static StreamTokenizer withComments(String text) {
    StreamTokenizer lexer = words(text);
    lexer.slashSlashComments(true);
    lexer.slashStarComments(true);
    lexer.quoteChar('"');
    return lexer;
  }

  /** Every word counts, wherever it stands. */
  static List<String> ofText(String text) {
    return all(words(text), Tokens::ofText);
  }

  private static StreamTokenizer words(String text) {
    StreamTokenizer lexer = new StreamTokenizer(unlocked(text.replace("`", "")));
    lexer.resetSyntax();
    lexer.whitespaceChars(0, ' ');
    lexer.wordChars('a', 'z');
    lexer.wordChars('A', 'Z');
    lexer.wordChars('0', '9');
    lexer.wordChars('_', '_');
    lexer.wordChars(160, 255);
    return lexer;
  }

  /** The lexer asks for one character at a time, and StringReader locks for each. */
  private static Reader unlocked(String text) {
    return new StringReader(text) {
      private int next;

      @Override
      public int read() {
        return next < text.length() ? text.charAt(next++) : -1;
      }
    };
  }

  private static List<String> all(StreamTokenizer lexer, Function<String, List<String>> strings) {
    List<String> tokens = new ArrayList<>();
    try {
      for (int kind = lexer.nextToken(); kind != StreamTokenizer.TT_EOF; kind = lexer.nextToken()) {
        if (kind == '"' && lexer.sval != null) {
          tokens.addAll(strings.apply(lexer.sval));
        } else {
          tokens.add(kind == StreamTokenizer.TT_WORD ? lexer.sval : String.valueOf((char) kind));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return tokens;
  }
}
