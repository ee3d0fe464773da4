package atoll.internal.formats;

import atoll.internal.engine.problem.Problem;
import atoll.internal.formats.json.CostTablesReader;
import atoll.internal.formats.json.DistanceMatrixReader;
import atoll.internal.formats.json.GeoJsonReader;
import atoll.internal.formats.json.JsonKind;
import atoll.internal.formats.json.RouteMatrixReader;
import atoll.internal.formats.json.ServiceError;
import atoll.internal.formats.json.TimeDependentReader;
import atoll.internal.formats.json.ValhallaReader;
import atoll.internal.formats.json.VroomReader;
import atoll.internal.formats.table.TableReader;
import atoll.internal.formats.table.WindowsText;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import atoll.internal.formats.tsplib.TsplibReader;
import java.util.regex.Pattern;

/** The kinds of problem file; {@code --format} spells them in lower case. */
enum Format {
  AUTO,
  TSPLIB,
  POINTS,
  MATRIX,
  EDGES,
  ONE_WAY_EDGES,
  GEOJSON,
  OSRM,
  TIME_DEPENDENT,
  WINDOWS;

  /** A drill file's header, or one of its tools followed by a hole. */
  private static final Pattern DRILL_FILE =
      Pattern.compile("(?m)^M48 *$|^T\\d+(?:C[\\d.]+)? *\\R+X[-+]?[\\d.]+Y");

  Problem read(Reading reading) {
    return switch (this) {
      case AUTO -> byContent(reading);
      case TSPLIB -> TsplibReader.read(reading);
      case POINTS -> new TableReader(reading).points();
      case MATRIX -> new TableReader(reading).matrix();
      case EDGES, ONE_WAY_EDGES -> new TableReader(reading).edges(this == ONE_WAY_EDGES);
      case GEOJSON -> GeoJsonReader.read(reading);
      case WINDOWS -> WindowsText.read(reading);
      case OSRM -> CostTablesReader.read(reading);
      case TIME_DEPENDENT -> TimeDependentReader.read(reading);
    };
  }

  private static Problem byContent(Reading reading) {
    Text text = reading.text();
    if (TableReader.isSurelyTable(text)) {
      return new TableReader(reading).any();
    }
    if (DRILL_FILE.matcher(text.slice(0, Math.min(text.bytes().length, 2000))).find()) {
      throw text.error(
          "this is an Excellon drill file, which Atoll does not read; list the holes of one tool"
              + " in a table with the columns x and y");
    }
    if (WindowsText.recognises(text)) {
      return WINDOWS.read(reading);
    }
    if (!text.json()) {
      return TsplibReader.recognises(text) ? TSPLIB.read(reading) : new TableReader(reading).any();
    }
    return switch (JsonKind.of(text)) {
      case TIME_DEPENDENT -> TIME_DEPENDENT.read(reading);
      case COST_TABLES -> OSRM.read(reading);
      case GEOJSON -> GEOJSON.read(reading);
      case VALHALLA -> ValhallaReader.read(reading);
      case GOOGLE_MATRIX -> DistanceMatrixReader.read(reading);
      case GOOGLE_ROUTES -> RouteMatrixReader.read(reading);
      case VROOM -> VroomReader.read(reading);
      case TOUR -> throw text.error("this is a tour, not a problem");
      case ERROR -> throw ServiceError.of(text);
      case ARRAY, UNKNOWN -> new TableReader(reading).any();
    };
  }
}
