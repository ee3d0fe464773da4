package atoll.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.MigrationRule;
import atoll.internal.engine.island.Parameter;
import atoll.internal.formats.write.JsonOutput;
import atoll.internal.formats.write.Numerals;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;

/** {@code atoll algorithms --json}. */
final class AlgorithmsJson {
  private AlgorithmsJson() {}

  static String of(List<Algorithm> algorithms, List<MigrationRule> policies) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    JsonOutput.object(
        out,
        json -> {
          json.writeArrayFieldStart("algorithms");
          for (Algorithm algorithm : algorithms) {
            json.writeStartObject();
            json.writeStringField("name", algorithm.name());
            json.writeStringField("summary", algorithm.summary());
            words(json, "figures", algorithm.figures());
            parameters(json, algorithm.parameters());
            json.writeEndObject();
          }
          json.writeEndArray();
          json.writeArrayFieldStart("policies");
          for (MigrationRule policy : policies) {
            json.writeStartObject();
            json.writeStringField("name", policy.name());
            parameters(json, policy.parameters());
            json.writeEndObject();
          }
          json.writeEndArray();
        });
    return out.toString(UTF_8);
  }

  private static void parameters(JsonGenerator json, List<Parameter<?>> parameters)
      throws IOException {
    json.writeArrayFieldStart("parameters");
    for (Parameter<?> parameter : parameters) {
      Parameter.ValueDomain domain = parameter.domain();
      json.writeStartObject();
      json.writeStringField("key", parameter.key());
      json.writeStringField("type", domain.type());
      if (!Double.isNaN(domain.least())) {
        Numerals.write(json, "default", Double.parseDouble(parameter.fallback()));
        Numerals.write(json, "minimum", domain.least());
        Numerals.write(json, "maximum", domain.most());
      } else if (domain.type().equals("boolean")) {
        json.writeBooleanField("default", Boolean.parseBoolean(parameter.fallback()));
      } else {
        json.writeStringField("default", parameter.fallback());
      }
      if (!domain.words().isEmpty()) {
        words(json, "choices", domain.words());
      }
      json.writeStringField("expected", parameter.expected());
      json.writeStringField("help", parameter.help());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void words(JsonGenerator json, String field, List<String> words)
      throws IOException {
    json.writeFieldName(field);
    json.writeArray(words.toArray(String[]::new), 0, words.size());
  }
}
