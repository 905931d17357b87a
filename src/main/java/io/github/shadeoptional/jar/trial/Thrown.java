package io.github.shadeoptional.jar.trial;

import static java.util.Collections.singletonList;

import io.github.shadeoptional.common.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One exception in a stack trace. */
public final class Thrown {
  private static final Pattern HEAD =
      Pattern.compile("(?:Caused by: )?((?:[\\w$]+\\.)+[\\w$]+)(?::\\s*(.*))?");
  private static final Pattern FRAME =
      Pattern.compile("\\tat (?:\\S*/)?([\\w$.]+)\\.([^.(]+)\\(.*");
  private static final Pattern CLASS_NAME =
      Pattern.compile("\\[*L?((?:[\\w$]+[./])+[\\w$-]+);?(?: \\(wrong name.*)?");
  private static final int LONGEST_MESSAGE = 200;

  public final String type;
  public final String message;

  /**
   * The classes on its stack as bytecode names them, the innermost first. A class loader only
   * passes a request on, and is left out.
   */
  public final List<String> frames = new ArrayList<>();

  private Thrown(String type, String message) {
    this.type = type;
    this.message = message;
  }

  /** The exception and its causes, so the root comes last. There is at least one. */
  public static List<Thrown> chainIn(String stackTrace) {
    List<Thrown> chain = new ArrayList<>();
    for (String line : stackTrace.trim().split("\\R", -1)) {
      Matcher frame = FRAME.matcher(line);
      Matcher head = HEAD.matcher(line);
      if ((chain.isEmpty() || line.startsWith("Caused by: ")) && head.matches()) {
        chain.add(new Thrown(head.group(1), Objects.toString(head.group(2), "")));
      } else if (chain.isEmpty()) {
        chain.add(new Thrown("a failure", line));
      } else if (frame.matches() && !frame.group(2).matches("(load|find)Class")) {
        chain.get(chain.size() - 1).frames.add(frame.group(1).replace('.', '/'));
      }
    }
    return chain;
  }

  /**
   * The class that the JVM has not found, as bytecode names it. A library may put words before the
   * name.
   */
  public Optional<String> missingClass() {
    boolean isOfAbsence =
        type.equals("java.lang.ClassNotFoundException")
            || type.equals("java.lang.TypeNotPresentException");
    for (String word : isOfAbsence ? Words.in(message) : singletonList(message)) {
      Matcher name = CLASS_NAME.matcher(word);
      if ((isOfAbsence || type.equals("java.lang.NoClassDefFoundError")) && name.matches()) {
        return Optional.of(name.group(1).replace('.', '/'));
      }
    }
    return Optional.empty();
  }

  /** Whether a class was there, and did not fit its user. */
  public boolean isMismatch() {
    return type.matches(
        "java\\.lang\\.(NoSuchMethod|NoSuchField|AbstractMethod|IncompatibleClassChange|Verify|IllegalAccess)Error");
  }

  @Override
  public String toString() {
    return message.isEmpty()
        ? type
        : type
            + ": "
            + (message.length() > LONGEST_MESSAGE
                ? message.substring(0, LONGEST_MESSAGE) + "..."
                : message);
  }
}
