package atoll.internal.formats.write;

import atoll.internal.engine.problem.Itinerary;
import atoll.internal.engine.problem.Places;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;

/**
 * A tour as a FeatureCollection: its line, then a Point for each stop in order. A line that crosses
 * the date line is cut there into a MultiLineString, as RFC 7946 asks.
 */
final class GeoJsonTour implements MapProjection.Pen {
  private final Solution solution;
  private final MapProjection sheet;
  private final JsonGenerator json;
  private boolean drawing;

  private GeoJsonTour(Solution solution, JsonGenerator json) {
    this.solution = solution;
    this.json = json;
    sheet = MapProjection.of(solution);
  }

  static void write(Solution solution, OutputStream out) throws IOException {
    JsonOutput.object(out, json -> new GeoJsonTour(solution, json).writeCollection());
  }

  @Override
  public void start(double x, double y) throws IOException {
    if (drawing) {
      json.writeEndArray();
    }
    drawing = true;
    json.writeStartArray();
    writePosition(x, y);
  }

  @Override
  public void lineTo(double x, double y) throws IOException {
    writePosition(x, y);
  }

  private void writeCollection() throws IOException {
    json.writeStringField("type", "FeatureCollection");
    json.writeArrayFieldStart("features");
    writeLine();
    for (int stop = 0; stop < solution.order().length; stop++) {
      writeStop(stop);
    }
    json.writeEndArray();
  }

  private void writeLine() throws IOException {
    boolean cut = false;
    for (int stop = 0; stop < solution.legs(); stop++) {
      cut |= sheet.crosses(solution.place(stop), solution.place(stop + 1));
    }
    openFeature();
    JsonTourWriter.writeSummary(solution, json);
    if (solution.warning() != null) {
      json.writeStringField("warning", solution.warning());
    }
    openGeometry(cut ? "MultiLineString" : "LineString");
    if (cut) {
      json.writeStartArray();
    }
    sheet.trace(solution, this);
    json.writeEndArray();
    if (cut) {
      json.writeEndArray();
    }
    closeFeature();
  }

  private void writeStop(int stop) throws IOException {
    int place = solution.place(stop);
    Places places = solution.problem().places();
    openFeature();
    json.writeNumberField("stop", stop + 1);
    json.writeNumberField("place", place + 1);
    if (!places.names().isEmpty()) {
      json.writeStringField("name", places.label(place));
    }
    if (solution.hasDetours()) {
      json.writeStringField("via", solution.viaLabels(stop));
    }
    Itinerary day = solution.day();
    if (day != null) {
      Numerals.write(json, "arrival", day.arrivals()[stop]);
      Numerals.write(json, "wait", day.waiting(stop));
      Numerals.write(json, "departure", day.departures()[stop]);
    }
    openGeometry("Point");
    writePosition(sheet.xs()[place], sheet.ys()[place]);
    closeFeature();
  }

  private void openFeature() throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
  }

  private void openGeometry(String type) throws IOException {
    json.writeEndObject();
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", type);
    json.writeFieldName("coordinates");
  }

  private void closeFeature() throws IOException {
    json.writeEndObject();
    json.writeEndObject();
  }

  private void writePosition(double x, double y) throws IOException {
    json.writeStartArray();
    Numerals.write(json, x);
    Numerals.write(json, y);
    json.writeEndArray();
  }
}
