package atoll.internal.formats;

import static atoll.internal.formats.Typed.columns;
import static atoll.internal.formats.Typed.coordinates;
import static atoll.internal.formats.Typed.costs;
import static atoll.internal.formats.Typed.load;
import static atoll.internal.formats.Typed.metric;
import static atoll.internal.formats.Typed.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.TimeBands;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class JsonFormatsTest {
  private static final double NONE = Matrix.FORBIDDEN;
  private static final String BANDS =
      """
      {"depart": 3, "service": [0, 0.5, 0.25], "names": ["depot", "a", "b"], "passThrough": false,
       "bands": [{"from": 0, "times": [[0, 2, 9], [1, 0, null], [2, 1, 0]]},
                 {"from": 4, "times": [[0, 4, 2], [1, 0, null], [3, 1, 0]]}]}
      """;
  private static final String FEATURES =
      """
      {"type": "FeatureCollection", "features": [
        {"type": "Feature", "properties": {"name": "Oslo", "tags": [1, 2]},
         "geometry": {"type": "Point", "coordinates": [10.75, 59.9, 23]}},
        {"type": "Feature", "properties": null,
         "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 1]]}},
        {"geometry": {"coordinates": [[-70, -33], [179.5, 0]], "type": "MultiPoint"},
         "properties": {"city": "Far"}, "type": "Feature"}]}
      """;
  private static final String TABLE =
      """
      {"code": "Ok", "distances": [[0, 70, 80], [71, 0, 90], [81, 91, 0]],
       "durations": [[0, 1.5, 2], [3, 0, null], [4, 5, 0]],
       "sources": [{"name": "High St", "location": [13, 52]}, {"name": "", "location": [14, 53]},
                   {"name": "Quay", "location": [15, 54]}]}
      """;

  @Test
  void aTimeDependentTourChangesPaceWithTheBands() {
    Problem problem = load(BANDS).problem();
    // 3 to 4 covers 1/9 of the first leg, the rest takes 16/9; then 0.25 + 1 + 0.5 + 1.
    assertThat(problem.length(new int[] {0, 2, 1})).isCloseTo(1 + 16.0 / 9 + 2.75, within(1e-12));
    assertThat(problem.length(new int[] {0, 1, 2})).isInfinite();
    assertThat(problem.places().names()).containsExactly("depot", "a", "b");
  }

  @Test
  void passingThroughFillsOnlyNullLegsAndEachBandByItself() {
    TimeBands bands =
        (TimeBands)
            load(BANDS.replace("false", "true").replace("[2, 1, 0]", "[7, 1, 0]"))
                .problem()
                .costs();
    assertThat(bands.times()[0]).containsExactly(0, 2, 9, 1, 0, 10, 7, 1, 0);
    assertThat(bands.times()[1]).containsExactly(0, 4, 2, 1, 0, 3, 3, 1, 0);
  }

  @Test
  void aMisspeltKeyIsReported() {
    assertThat(load(BANDS.replace("passThrough", "passthru")).warnings())
        .singleElement()
        .asString()
        .contains("\"passthru\"");
  }

  @Test
  void geoJsonGivesPointsWithTheirPropertiesAndReportsOtherFeatures() {
    Loaded loaded = load(FEATURES);
    assertThat(coordinates(loaded)).containsExactly(59.9, 10.75, -33, -70, 0, 179.5);
    Places places = loaded.problem().places();
    assertThat(places.names()).containsExactly("Oslo", "Far", "Far");
    assertThat(places.header()).containsExactly("name", "tags", "city");
    assertThat(places.rows().get(0)).containsExactly("Oslo", "[1, 2]", "");
    assertThat(loaded.warnings())
        .singleElement()
        .asString()
        .contains("1 feature without a point, starting on line 4");
  }

  @Test
  void projectedGeoJsonNeedsAPlanarMetric() {
    String projected = FEATURES.replace("59.9", "6640000");
    assertThat(refusal(projected)).startsWith("in:2:").contains("--metric euclidean");
    assertThat(coordinates(load(projected, metric("euclidean")))).startsWith(10.75, 6_640_000);
  }

  @Test
  void anOsrmTableGivesDurationsUnlessDistancesAreAskedFor() {
    Loaded loaded = load(TABLE);
    assertThat(costs(loaded)).containsExactly(0, 1.5, 2, 3, 0, NONE, 4, 5, 0);
    assertThat(loaded.problem().places().names()).containsExactly("High St", "", "Quay");
    assertThat(loaded.problem().drawing())
        .extracting(Points::coordinates)
        .isEqualTo(new double[] {52, 13, 53, 14, 54, 15});
    assertThat(costs(load(TABLE, columns("distances")))).startsWith(0, 70, 80);
  }

  static Stream<Arguments> refused() {
    return Stream.of(
        arguments(BANDS.replace("\"from\": 4", "\"from\": 0"), "in:3: band 2 must start later"),
        arguments(
            BANDS.replace("[3, 1, 0]", "[3, 1]"),
            "in:3: row 3 of the table of band 2 has 2 values, but row 1 has 3"),
        arguments(
            BANDS.replace("[3, 1, 0]", "[-3, 1, 0]"),
            "in:3: band 2 has the negative travel time -3"),
        arguments(BANDS.replace("0.5, ", ""), "in: service has 2 values for 3 places"),
        arguments(BANDS.replace("\"a\", ", ""), "in: the problem has 2 names for 3 places"),
        arguments(BANDS.replace("0.25", "NaN"), "in:1: in service, \"NaN\" is not a number"),
        arguments(
            BANDS.replace("\"depart\"", "\"bands\": [], \"depart\""),
            "in:2: not valid JSON: Duplicate field 'bands'"),
        arguments(BANDS.substring(0, 120), "in:2: the JSON ends too soon"),
        arguments(BANDS + BANDS, "in:4: there is more text after the end"),
        arguments(TABLE.replace(", [4, 5, 0]", ""), "in:2: durations must be square"),
        arguments(
            TABLE.replace("\"code\"", "\"destinations\": [{\"location\": [1, 2]}], \"code\""),
            "in: the sources and the destinations differ"),
        arguments("{\"code\": \"TooBig\"}", "in: this is OSRM's error \"TooBig\""),
        arguments(FEATURES.replace("10.75, 59.9, 23", "10.75"), "in:3: a position must be"),
        arguments(
            "{\"a\":" + "[".repeat(100_000),
            "in:1: the JSON is nested more deeply than the limit of 64"),
        arguments("{\"tour\": [1, 2]}", "in: this is a tour"),
        arguments("{\"a\": 1}", "in: this JSON has no \"features\""));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refused")
  void refusesWithTheLineAndTheCause(String text, String message) {
    assertThat(refusal(text)).startsWith(message);
  }
}
