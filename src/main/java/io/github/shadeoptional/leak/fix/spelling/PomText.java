package io.github.shadeoptional.leak.fix.spelling;

import static java.lang.String.format;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.shadeoptional.common.FileAccessException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The characters of a POM, with the encoding that gives back its very bytes. */
final class PomText {
  private static final Pattern DECLARED =
      Pattern.compile("^<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']+)");

  /** A byte order mark is the first character. */
  final String text;

  private final Charset charset;

  PomText(byte[] bytes, String name) {
    try {
      charset = charsetOf(bytes);
    } catch (IllegalArgumentException e) {
      throw new FileAccessException(
          name + " has an encoding that this JVM does not know: " + e.getMessage(), e);
    }
    text = new String(bytes, charset);
    if (!Arrays.equals(text.getBytes(charset), bytes)) {
      throw new FileAccessException(
          format(
              "%s cannot be written back unchanged: it has bytes that are not valid %s. Correct them or its declared encoding.",
              name, charset));
    }
  }

  private static Charset charsetOf(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
    if (head.startsWith("\u00fe\u00ff") || head.startsWith("\0<")) {
      return StandardCharsets.UTF_16BE;
    }
    if (head.startsWith("\u00ff\u00fe") || head.startsWith("<\0")) {
      return StandardCharsets.UTF_16LE;
    }
    Matcher declared = DECLARED.matcher(head);
    return declared.find() ? Charset.forName(declared.group(1)) : UTF_8;
  }

  /** New text may have characters that the encoding lacks; those become character references. */
  byte[] encode(String edited) {
    CharsetEncoder encoder = charset.newEncoder();
    if (encoder.canEncode(edited)) {
      return edited.getBytes(charset);
    }
    StringBuilder encodable = new StringBuilder();
    edited
        .codePoints()
        .forEach(
            codePoint -> {
              String character = new String(Character.toChars(codePoint));
              encodable.append(
                  codePoint < 128 || encoder.canEncode(character)
                      ? character
                      : "&#" + codePoint + ";");
            });
    return encodable.toString().getBytes(charset);
  }
}
