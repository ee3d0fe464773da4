package atoll.internal.formats;

import static atoll.internal.formats.Typed.coordinates;
import static atoll.internal.formats.Typed.costs;
import static atoll.internal.formats.Typed.load;
import static atoll.internal.formats.Typed.metric;
import static atoll.internal.formats.Typed.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import atoll.internal.engine.problem.Points;
import atoll.internal.engine.support.InputException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TsplibTest {
  private static final String TRIANGLE =
      "NAME: t\nTYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 30.5 0\n3 0 -40\nEOF\n";
  private static final String MATRIX =
      "TYPE: ATSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n9999 3\n4 9999\nEOF\n";

  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 0 0, 3.3 4.5, 6",
    "EUC_2D, 0 0, 3.2 4.4, 5",
    "CEIL_2D, 0 0, 3.1 4, 6",
    "CEIL_2D, 0 0, 3 4, 5",
    "EUC_3D, 0 0 0, 3.3 4.4 13.2, 14",
    "MAN_2D, 0 0, 3.3 -4.4, 8",
    "MAN_3D, 0 0 0, 3.3 4.4 13.2, 21",
    "MAX_2D, 0 0, 3.3 -4.4, 4",
    "MAX_3D, 0 0 0, 3.3 4.4 13.6, 14",
    "ATT, 0 0, 30 40, 16",
    "GEO, 0 0, 0 1.30, 167"
  })
  void eachDistanceTypeRoundsAsSpecified(String type, String a, String b, double distance) {
    Loaded loaded =
        load(
            "DIMENSION: 2\nEDGE_WEIGHT_TYPE: "
                + type
                + "\nNODE_COORD_SECTION\n1 "
                + a
                + "\n2 "
                + b);
    assertThat(loaded.problem().costs().advance(0, 0, 1)).isEqualTo(distance);
  }

  /** Each weight spells its two nodes. */
  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 0 12 13 14 12 0 23 24 13 23 0 34 14 24 34 0",
    "UPPER_ROW, 12 13 14 23 24 34",
    "LOWER_ROW, 12 13 23 14 24 34",
    "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0",
    "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
    "UPPER_COL, 12 13 23 14 24 34",
    "LOWER_COL, 12 13 14 23 24 34",
    "UPPER_DIAG_COL, 0 12 0 13 23 0 14 24 34 0",
    "LOWER_DIAG_COL, 0 12 13 14 0 23 24 0 34 0"
  })
  void eachLayoutFillsTheSameMatrix(String layout, String weights) {
    Loaded loaded =
        load(
            "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: "
                + layout
                + "\nEDGE_WEIGHT_SECTION\n"
                + weights);
    assertThat(costs(loaded))
        .containsExactly(0, 12, 13, 14, 12, 0, 23, 24, 13, 23, 0, 34, 14, 24, 34, 0);
  }

  @Test
  void anAsymmetricMatrixRunsFromRowToColumnAndMayHaveDisplayData() {
    Loaded loaded = load(MATRIX.replace("EOF", "DISPLAY_DATA_SECTION\n1 5 6\n2 7 8"));
    assertThat(costs(loaded)).containsExactly(0, 3, 4, 0);
    assertThat(loaded.problem().drawing())
        .extracting(Points::coordinates)
        .isEqualTo(new double[] {5, 6, 7, 8});
    assertThat(load(MATRIX.replace("ATSP", "TSP")).warnings())
        .singleElement()
        .asString()
        .contains("not symmetric");
  }

  static Stream<String> tolerated() {
    return Stream.of(
        TRIANGLE.toLowerCase(Locale.ROOT),
        TRIANGLE.replace(": ", " "),
        TRIANGLE.replace(": ", "\t=\t").replace("\n", " \n\n"),
        TRIANGLE.replace("30.5", "30,5"),
        TRIANGLE.replace("30.5", "3.05e+01").replace("-", "−"),
        TRIANGLE.replace("1 0 0\n2 30.5 0\n3 0 -40", "1,0,0\n2,30.5,0\n3,0,-40"),
        TRIANGLE.replace("1 0 0\n2 30.5 0\n3 0 -40", "1;0;0\n2;30,5;0\n3;0;-40"),
        TRIANGLE.replace("1 0 0\n2 30.5 0\n3 0 -40", "3 0 -40\n1 0 0\n2 30.5 0"),
        TRIANGLE.replace("1 0 0\n2 30.5 0\n3 0 -40", "0 0 0\n1 30.5 0\n2 0 -40"),
        TRIANGLE.replace("DIMENSION: 3\n", "").replace("EOF\n", ""),
        TRIANGLE.replace("SECTION", "SECTION :"),
        "Three holes\n\n" + TRIANGLE);
  }

  @ParameterizedTest
  @MethodSource("tolerated")
  void readsFilesAsPeopleWriteThem(String text) {
    assertThat(coordinates(load(text))).containsExactly(0, 0, 30.5, 0, 0, -40);
  }

  static Stream<Arguments> refused() {
    return Stream.of(
        arguments(TRIANGLE.replace("TSP", "CVRP"), "in:2: TYPE \"CVRP\" is not supported"),
        arguments(TRIANGLE.replace("TSP", "TOUR"), "in:2: this is a tour"),
        arguments(
            TRIANGLE.replace("EUC_2D", "XRAY1"),
            "in:4: EDGE_WEIGHT_TYPE \"XRAY1\" is not supported"),
        arguments(
            TRIANGLE.replace("EDGE_WEIGHT_TYPE: EUC_2D\n", ""),
            "in: there is no EDGE_WEIGHT_TYPE; add one, or give --metric"),
        arguments(
            TRIANGLE.replace(": 3", ": 2"), "in:6: DIMENSION is 2, but this section has 3 nodes"),
        arguments(
            TRIANGLE.replace(": 3", ": 29999999"),
            "in:6: DIMENSION is 29999999, but this section has 3 nodes"),
        arguments(
            TRIANGLE.replace(": 3", ": 99999999999"),
            "in:3: 99,999,999,999 places; the limit is 30,000,000"),
        arguments(TRIANGLE.replace("30.5", "NaN"), "in:7: \"NaN\" is not a number"),
        arguments(TRIANGLE.replace("30.5", "1e999"), "in:7: \"1e999\" is too large"),
        arguments(
            TRIANGLE.replace("30.5", "30,500"),
            "in:7: the comma in \"30,500\" could mark decimals or thousands"),
        arguments(
            TRIANGLE.replace("30.5 ", ""),
            "in:7: expected a node number and 2 coordinates, but the line has 2 values"),
        arguments(TRIANGLE.replace("3 0 -", "2 0 -"), "in:8: node 2 appears twice"),
        arguments(
            TRIANGLE.replace("DIMENSION: 3\n", "").replace("3 0 -", "x 0 -"),
            "in:7: \"x 0 -40\" is neither a keyword nor"),
        arguments(
            TRIANGLE.replace("EOF", "FIXED_EDGES_SECTION\n1 4\n-1"),
            "in:9: a fixed edge names node 4"),
        arguments(
            MATRIX.replace("4 9999", "4"),
            "in:8: FULL_MATRIX with DIMENSION 2 needs 4 weights, but there are 3"),
        arguments(
            MATRIX.replace("4 9999", "4 9999 5"),
            "in:7: FULL_MATRIX with DIMENSION 2 needs 4 weights, but there are more"),
        arguments(
            MATRIX.replace(": 2", ": 20000"),
            "in:5: FULL_MATRIX with DIMENSION 20000 needs 400000000 weights, but the file is too short"),
        arguments(
            MATRIX.replace(": 2", ": 20001"),
            "in: 20,001 places in a matrix; the limit is 20,000"));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void refusesWithTheLineAndTheCause(String text, String message) {
    assertThat(refusal(text)).startsWith(message);
  }

  @Test
  void warnsWhenRoundingErasesTheDistancesAndOffersUnroundedOnes() {
    String tiny = TRIANGLE.replace("30.5", "0.3").replace("-40", "0.4");
    assertThat(load(TRIANGLE).warnings()).isEmpty();
    assertThat(load(tiny).warnings()).singleElement().asString().contains("--metric euclidean");
    Loaded unrounded = load(tiny, metric("euclidean"));
    assertThat(unrounded.warnings()).isEmpty();
    assertThat(unrounded.problem().length(new int[] {0, 1, 2})).isCloseTo(1.2, within(1e-12));
  }

  @Test
  void greatCirclesOnAGeoFileKeepItsDegreesAndMinutes() {
    Loaded loaded =
        load(
            "EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 0 0\n2 -10.30 1.15",
            metric("great-circle"));
    assertThat(coordinates(loaded))
        .containsExactly(new double[] {0, 0, -10.5, 1.25}, within(1e-12));
  }

  @Test
  void anAsciiFileNeedsNoLibrary() throws Exception {
    URL formats = ProblemSource.class.getProtectionDomain().getCodeSource().getLocation();
    URL engine = InputException.class.getProtectionDomain().getCodeSource().getLocation();
    try (URLClassLoader bare =
        new URLClassLoader(new URL[] {formats, engine}, ClassLoader.getPlatformClassLoader())) {
      Class<?> options = bare.loadClass(ReadOptions.class.getName());
      Object loaded =
          bare.loadClass(ProblemSource.class.getName())
              .getMethod("load", String.class, options, InputStream.class)
              .invoke(
                  null,
                  "-",
                  options.getField("AUTO").get(null),
                  new ByteArrayInputStream(TRIANGLE.getBytes(UTF_8)));
      assertThat(loaded.getClass().getMethod("how").invoke(loaded))
          .isEqualTo("TSPLIB, 3 places, EUC_2D, layout declared");
    }
  }
}
