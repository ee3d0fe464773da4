package atoll.internal.formats.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;

/** The frame of every JSON output: one object on one line. */
public final class JsonOutput {
  private static final JsonFactory FACTORY = new JsonFactory();

  private JsonOutput() {}

  /** Writes an object with these fields and flushes it; the stream stays open. */
  public static void object(OutputStream out, IoConsumer<JsonGenerator> fields) throws IOException {
    JsonGenerator json = FACTORY.createGenerator(out);
    json.writeStartObject();
    fields.accept(json);
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }
}
