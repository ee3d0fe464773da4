package atoll.internal.formats.write;

import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Windows;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;

/** A time-dependent problem in its JSON form. */
final class JsonBands {
  private JsonBands() {}

  static void write(TimeBands bands, OutputStream out) throws IOException {
    JsonOutput.object(out, json -> writeFields(bands, json));
  }

  private static void writeFields(TimeBands bands, JsonGenerator json) throws IOException {
    int size = bands.size();
    Numerals.write(json, "depart", bands.depart());
    json.writeFieldName("service");
    writeRow(bands.service(), 0, size, json);
    Windows windows = bands.windows();
    if (windows != null) {
      json.writeArrayFieldStart("windows");
      for (int place = 0; place < size; place++) {
        writeRow(new double[] {windows.earliest()[place], windows.latest()[place]}, 0, 2, json);
      }
      json.writeEndArray();
    }
    json.writeArrayFieldStart("bands");
    for (int band = 0; band < bands.starts().length; band++) {
      json.writeStartObject();
      Numerals.write(json, "from", bands.starts()[band]);
      json.writeArrayFieldStart("times");
      for (int from = 0; from < size; from++) {
        writeRow(bands.times()[band], from * size, size, json);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeRow(double[] values, int start, int size, JsonGenerator json)
      throws IOException {
    json.writeStartArray();
    for (int i = start; i < start + size; i++) {
      Numerals.write(json, values[i]);
    }
    json.writeEndArray();
  }
}
