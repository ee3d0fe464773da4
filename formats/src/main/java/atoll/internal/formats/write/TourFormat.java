package atoll.internal.formats.write;

import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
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

  /** Ends the message about a file's name. */
  public static final String NAME_RULE =
      "the name must end in .tour, .csv, .json, .geojson, .gpx or .svg";

  /** The format that a file's extension names, if any. */
  public static @Nullable TourFormat of(String fileName) {
    return Extensions.match(fileName, values());
  }

  /**
   * Why the format cannot hold a problem's tours, in words that follow a file's name; null if it
   * can.
   */
  public @Nullable String misfit(Problem problem) {
    Points drawing = problem.drawing();
    if (drawn() && drawing == null) {
      return "needs coordinates, and this problem has only costs; use .csv, .json or .tour";
    }
    return this == GPX && drawing != null && !drawing.metric().spherical()
        ? "needs latitudes and longitudes, and this problem has plain x and y"
        : null;
  }

  private boolean drawn() {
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
