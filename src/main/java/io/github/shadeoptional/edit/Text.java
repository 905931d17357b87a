package io.github.shadeoptional.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.shadeoptional.common.FileAccessException;
import io.github.shadeoptional.common.Lists;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.Charsets;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.XmlStreamReader;

/**
 * The characters of a file that people keep. An edit leaves each other byte as it is, even one that
 * is no character.
 */
public final class Text {
  /** Without a byte order mark. What the encoding cannot read stands here as U+FFFD. */
  public final String characters;

  public final Charset charset;
  private final byte[] bytes;
  private final int start;

  private Text(byte[] bytes, Charset charset) throws IOException {
    this.bytes = bytes;
    this.charset = charset;
    ByteOrderMark mark = marked(new ByteArrayInputStream(bytes)).getBOM();
    start = mark == null ? 0 : mark.length();
    characters = new String(bytes, start, bytes.length - start, charset);
  }

  /** UTF-8, or what a byte order mark says. */
  public static Text of(byte[] bytes) {
    try {
      return new Text(bytes, charsetOf(marked(new ByteArrayInputStream(bytes))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same for a file of any size. */
  public static Reader reader(InputStream file) throws IOException {
    BOMInputStream in = marked(file);
    return new InputStreamReader(in, charsetOf(in));
  }

  /** In the encoding that the XML declares. {@code name} is for messages. */
  static Text ofXml(byte[] bytes, String name) {
    try (XmlStreamReader xml = XmlStreamReader.builder().setByteArray(bytes).get()) {
      return new Text(bytes, Charset.forName(xml.getEncoding()));
    } catch (IOException e) {
      throw new FileAccessException(
          name + " has an encoding that this JVM does not know: " + e.getMessage(), e);
    }
  }

  private static BOMInputStream marked(InputStream in) throws IOException {
    return BOMInputStream.builder()
        .setInputStream(in)
        .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
        .get();
  }

  private static Charset charsetOf(BOMInputStream in) throws IOException {
    return Charsets.toCharset(in.getBOMCharsetName(), UTF_8);
  }

  /** The positions are those among the characters. Insertions at one place keep their order. */
  public byte[] with(List<Splice> splices) {
    ByteArrayOutputStream edited = new ByteArrayOutputStream();
    Cursor cursor = new Cursor();
    int copied = 0;
    for (Splice splice : Lists.sorted(splices, Splice.IN_ORDER)) {
      edited.write(bytes, copied, cursor.advanceTo(splice.from) - copied);
      byte[] inserted = splice.text.getBytes(charset);
      edited.write(inserted, 0, inserted.length);
      copied = cursor.advanceTo(splice.to);
    }
    edited.write(bytes, copied, bytes.length - copied);
    return edited.toByteArray();
  }

  /** Finds the byte at which a character starts. It never moves back. */
  private final class Cursor {
    private final CharsetDecoder decoder =
        charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE);
    private final ByteBuffer rest = ByteBuffer.wrap(bytes, start, bytes.length - start);
    private int passed;

    int advanceTo(int position) {
      if (position > passed) {
        decoder.decode(rest, CharBuffer.allocate(position - passed), true);
        passed = position;
      }
      return rest.position();
    }
  }
}
