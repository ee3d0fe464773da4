package atoll.internal.formats.json;

import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.PackedRows;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.util.List;

/** Reads the Point and MultiPoint features of a GeoJSON document as places. */
public final class GeoJsonReader {
  private GeoJsonReader() {}

  public static Problem read(Reading reading) {
    Features features = Features.read(reading.text());
    PackedRows rows = features.rows();
    if (rows.size() == 0) {
      throw reading.text().error("the GeoJSON has no Point or MultiPoint features");
    }
    if (features.skipped() > 0) {
      reading.warn(
          "left out "
              + Reading.count(features.skipped(), "feature")
              + " without a point, starting on line "
              + features.firstSkippedLine());
    }
    Points points = reading.points(2, features.positions(), Metric.GREAT_CIRCLE);
    if (points.metric().spherical()) {
      putLatitudeFirst(points.coordinates(), features, reading.text());
    }
    reading.tell("GeoJSON");
    reading.tell(Reading.count(rows.size(), "place"));
    reading.tell(Reading.distances(points.metric()));
    List<String> header = features.header();
    List<Integer> nameColumns = nameColumns(reading, header, rows);
    if (!nameColumns.isEmpty()) {
      reading.tell("names from " + Text.quote(header.get(nameColumns.get(0))));
    }
    Places places =
        new Places(
            PackedRows.view(
                nameColumns.isEmpty() ? 0 : rows.size(), row -> name(rows, row, nameColumns)),
            null,
            header,
            PackedRows.view(
                header.isEmpty() ? 0 : rows.size(), row -> rows.row(row, header.size())));
    return Problem.of(reading.name(), points).withPlaces(places);
  }

  private static void putLatitudeFirst(double[] coordinates, Features features, Text text) {
    for (int i = 0; i < coordinates.length; i += 2) {
      double longitude = coordinates[i];
      double latitude = coordinates[i + 1];
      if (Math.abs(latitude) > 90 || Math.abs(longitude) > 360) {
        throw text.errorOnLine(
            (long) features.lines()[i / 2],
            "["
                + longitude
                + ", "
                + latitude
                + "] is not a longitude and a latitude, in that order; for projected coordinates give --metric euclidean");
      }
      coordinates[i] = latitude;
      coordinates[i + 1] = longitude;
    }
  }

  private static List<Integer> nameColumns(Reading reading, List<String> header, PackedRows rows) {
    String asked = reading.columns();
    if (asked == null) {
      return Names.likelyColumns(
          header, column -> PackedRows.view(rows.size(), row -> rows.cell(row, column)));
    }
    int column =
        asked.startsWith("name=") ? Names.find(header, asked.substring("name=".length())) : -1;
    if (column < 0) {
      throw reading
          .text()
          .error(
              "for GeoJSON, --columns takes name=PROPERTY, with a property that the features have");
    }
    return List.of(column);
  }

  private static String name(PackedRows rows, int row, List<Integer> columns) {
    return columns.stream()
        .map(column -> Names.tidy(rows.cell(row, column)))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("");
  }
}
