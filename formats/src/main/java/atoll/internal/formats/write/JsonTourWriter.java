package atoll.internal.formats.write;

import atoll.internal.engine.problem.Itinerary;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.TimeBands;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;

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
    Itinerary day = solution.day();
    if (day != null) {
      if (problem.costs() instanceof TimeBands bands) {
        json.writeStringField("objective", bands.objective().name().toLowerCase(Locale.ROOT));
      }
      writeStops("arrivals", solution, stop -> day.arrivals()[stop], json);
      writeStops("waits", solution, day::waiting, json);
      writeStops("departures", solution, stop -> day.departures()[stop], json);
    }
  }

  private static void writeStops(
      String name, Solution solution, IntToDoubleFunction value, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (int stop = 0; stop <= solution.legs(); stop++) {
      Numerals.write(json, value.applyAsDouble(stop));
    }
    json.writeEndArray();
  }
}
