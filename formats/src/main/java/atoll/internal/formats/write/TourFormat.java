package atoll.internal.formats.write;

import atoll.internal.engine.support.IoConsumer;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** The formats of a tour, each named by its file extension. */
public enum TourFormat {
  TOUR,
  CSV,
  JSON,
  GEOJSON,
  GPX,
  SVG;

  /** The format that a file's extension names, if any. */
  public static @Nullable TourFormat of(String fileName) {
    return Extensions.match(fileName, values());
  }

  /** Whether the format draws the places, and so needs {@code Problem.drawing()}. */
  public boolean drawn() {
    return this == GEOJSON || this == GPX || this == SVG;
  }

  /**
   * Writes a tour and flushes it; the stream stays open.
   *
   * @param moreFields what {@link #JSON} has after the tour's own fields
   */
  public void write(Solution solution, IoConsumer<JsonGenerator> moreFields, OutputStream out)
      throws IOException {
    switch (this) {
      case TOUR -> TsplibWriter.tour(solution, out);
      case CSV -> CsvTour.write(solution, out);
      case JSON -> JsonTourWriter.write(solution, moreFields, out);
      case GEOJSON -> GeoJsonTour.write(solution, out);
      case GPX -> GpxTour.write(solution, out);
      case SVG -> SvgTour.write(solution, out);
    }
  }
}
