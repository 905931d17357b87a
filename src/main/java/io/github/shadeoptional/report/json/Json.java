package io.github.shadeoptional.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.github.shadeoptional.common.Location;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;

/** Writes JSON that is the same on every platform. */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  /** Writes the fields of one object. */
  public interface Fields {
    void write() throws IOException;
  }

  /** Writes the fields of the object that stands for one element. */
  public interface Element<T> {
    void write(T element) throws IOException;
  }

  private final JsonGenerator out;

  private Json(JsonGenerator out) {
    this.out = out;
  }

  public static String document(Element<Json> root) {
    StringWriter text = new StringWriter();
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      out.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(lines).withArrayIndenter(lines));
      out.writeStartObject();
      root.write(new Json(out));
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  public void field(String name, String value) throws IOException {
    out.writeStringField(name, value);
  }

  public void field(String name, long value) throws IOException {
    out.writeNumberField(name, value);
  }

  public void field(String name, boolean value) throws IOException {
    out.writeBooleanField(name, value);
  }

  /** SARIF's message object. */
  public void text(String name, String text) throws IOException {
    object(name, () -> field("text", text));
  }

  void location(Location location) throws IOException {
    field("file", location.file);
    field("line", location.line);
  }

  void strings(String name, Collection<?> values) throws IOException {
    out.writeArrayFieldStart(name);
    for (Object value : values) {
      out.writeString(value.toString());
    }
    out.writeEndArray();
  }

  public void object(String name, Fields fields) throws IOException {
    out.writeObjectFieldStart(name);
    fields.write();
    out.writeEndObject();
  }

  public <T> void objects(String name, Collection<T> elements, Element<T> fields)
      throws IOException {
    out.writeArrayFieldStart(name);
    for (T element : elements) {
      out.writeStartObject();
      fields.write(element);
      out.writeEndObject();
    }
    out.writeEndArray();
  }
}
