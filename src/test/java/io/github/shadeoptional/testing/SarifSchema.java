package io.github.shadeoptional.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The OASIS schema of SARIF 2.1.0. */
public final class SarifSchema {
  private SarifSchema() {}

  public static List<String> violations(JsonNode log) throws IOException {
    try (InputStream schema =
        SarifSchema.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
          .getSchema(new ObjectMapper().readTree(schema))
          .validate(log)
          .stream()
          .map(Object::toString)
          .toList();
    }
  }

  /** Asserts that the text is valid SARIF, and gives its one run. */
  public static JsonNode validRun(String text) throws IOException {
    JsonNode log = new ObjectMapper().readTree(text);
    assertThat(violations(log)).isEmpty();
    return log.at("/runs/0");
  }
}
