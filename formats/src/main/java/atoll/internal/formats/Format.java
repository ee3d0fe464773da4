package atoll.internal.formats;

import atoll.internal.engine.problem.Problem;
import atoll.internal.formats.json.GeoJsonReader;
import atoll.internal.formats.json.JsonKind;
import atoll.internal.formats.json.OsrmReader;
import atoll.internal.formats.json.TimeDependentReader;
import atoll.internal.formats.table.TableReader;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import atoll.internal.formats.tsplib.TsplibReader;

/** The kinds of problem file; {@code --format} spells them in lower case. */
enum Format {
  AUTO,
  TSPLIB,
  POINTS,
  MATRIX,
  GEOJSON,
  OSRM,
  TIME_DEPENDENT;

  Problem read(Reading reading) {
    return switch (this) {
      case AUTO -> byContent(reading);
      case TSPLIB -> TsplibReader.read(reading);
      case POINTS -> TableReader.points(reading);
      case MATRIX -> TableReader.matrix(reading);
      case GEOJSON -> GeoJsonReader.read(reading);
      case OSRM -> OsrmReader.read(reading);
      case TIME_DEPENDENT -> TimeDependentReader.read(reading);
    };
  }

  private static Problem byContent(Reading reading) {
    Text text = reading.text();
    if (!text.json()) {
      return TsplibReader.recognises(text) ? TSPLIB.read(reading) : TableReader.either(reading);
    }
    return switch (JsonKind.of(text)) {
      case TIME_DEPENDENT -> TIME_DEPENDENT.read(reading);
      case OSRM -> OSRM.read(reading);
      case GEOJSON -> GEOJSON.read(reading);
      case TOUR -> throw text.error("this is a tour, not a problem");
      case ARRAY -> TableReader.either(reading);
      case UNKNOWN ->
          throw text.error(
              "this JSON has no \"features\" (GeoJSON), \"durations\" (an OSRM table) or \"bands\" (a time-dependent problem)");
    };
  }
}
