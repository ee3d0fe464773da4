package atoll.internal.formats.write;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.support.IoConsumer;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;

/** A tour as a JSON object. */
final class JsonTourWriter {
  private JsonTourWriter() {}

  static void write(Solution solution, IoConsumer<JsonGenerator> moreFields, OutputStream out)
      throws IOException {
    JsonOutput.object(
        out,
        json -> {
          writeFields(solution, json);
          moreFields.accept(json);
        });
  }

  /** The fields that say what was solved and how long its tour is. */
  static void writeSummary(Solution solution, JsonGenerator json) throws IOException {
    json.writeStringField("problem", solution.problem().name());
    json.writeNumberField("places", solution.order().length);
    json.writeBooleanField("open", solution.problem().route().open());
    Numerals.write(json, "length", solution.length());
    if (!solution.problem().unit().isEmpty()) {
      json.writeStringField("unit", solution.problem().unit());
    }
  }

  private static void writeFields(Solution solution, JsonGenerator json) throws IOException {
    Problem problem = solution.problem();
    writeSummary(solution, json);
    json.writeArrayFieldStart("tour");
    for (int place : solution.order()) {
      json.writeNumber(place + 1);
    }
    json.writeEndArray();
    if (!problem.places().names().isEmpty()) {
      json.writeArrayFieldStart("names");
      for (int place : solution.order()) {
        json.writeString(problem.places().label(place));
      }
      json.writeEndArray();
    }
    if (solution.hasDetours()) {
      json.writeArrayFieldStart("via");
      for (int stop = 0; stop < solution.legs(); stop++) {
        int[] passed = solution.via(stop).stream().mapToInt(place -> place + 1).toArray();
        json.writeArray(passed, 0, passed.length);
      }
      json.writeEndArray();
    }
    if (problem.costs() instanceof TimeBands bands) {
      json.writeArrayFieldStart("arrivals");
      for (double total : solution.totals()) {
        Numerals.write(json, bands.depart() + total);
      }
      json.writeEndArray();
    }
  }
}
