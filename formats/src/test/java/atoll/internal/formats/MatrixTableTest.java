package atoll.internal.formats;

import static atoll.internal.formats.Typed.coordinates;
import static atoll.internal.formats.Typed.costs;
import static atoll.internal.formats.Typed.format;
import static atoll.internal.formats.Typed.load;
import static atoll.internal.formats.Typed.metric;
import static atoll.internal.formats.Typed.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import atoll.internal.engine.problem.Matrix;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTableTest {
  private static final double NONE = Matrix.FORBIDDEN;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1.5,2,3\n4,0,5,6\n7,8,0,9\n10,11,12,0",
        "4\n0 1.5 2 3\n4 0 5 6\n7 8 0 9\n10 11 12 0",
        "0;1,5;2;3\n4;0;5;6\n7;8;0;9\n10;11;12;0",
        ",1.5,2,3\n4,,5,6\n7,8,,9\n10,11,12,",
        "- 1.5 2 3\n4 - 5 6\n7 8 - 9\n10 11 12 -",
        "9999 1.5 2 3\n4 9999 5 6\n7 8 9999 9\n10 11 12 9999",
        "0,1,2,3\n0,1.5,2,3\n4,0,5,6\n7,8,0,9\n10,11,12,0",
        ",0,1,2,3\n0,0,1.5,2,3\n1,4,0,5,6\n2,7,8,0,9\n3,10,11,12,0",
        "from/to,1,2,3,4\n1,0,1.5,2,3\n2,4,0,5,6\n3,7,8,0,9\n4,10,11,12,0",
        "1,0,1.5,2,3\n2,4,0,5,6\n3,7,8,0,9\n4,10,11,12,0",
        ",50,30,70,10\n50,0,1.5,2,3\n30,4,0,5,6\n70,7,8,0,9\n10,10,11,12,0",
        "[[0,1.5,2,3],[4,0,5,6],[7,8,0,9],[10,11,12,0]]"
      })
  void readsTheSameCostsHoweverTheyAreLaidOut(String text) {
    Loaded loaded = load(text);
    assertThat(costs(loaded)).containsExactly(0, 1.5, 2, 3, 4, 0, 5, 6, 7, 8, 0, 9, 10, 11, 12, 0);
    assertThat(loaded.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",X,Y,Z\nX,0,1,2\nY,3,0,4\nZ,5,6,0",
        "Minutes by van\n\nfrom,x,y,z\nX,0,1,2\nY,3,0,4\nZ,5,6,0",
        "X Y Z\nX 0 1 2\nY 3 0 4\nZ 5 6 0",
        "X,0,1,2\nY,3,0,4\nZ,5,6,0",
        "Z,Y,X,,note\n2,1,0,X,a\n4,0,3,Y,b\n0,6,5,Z,c",
        ",X,Y,Z,Total\nX,0,1,2,3\nY,3,0,4,7\nZ,5,6,0,11\nTotal,8,7,6,21"
      })
  void takesNamesAndMatchesColumnsToRowsByThem(String text) {
    Loaded loaded = load(text);
    assertThat(costs(loaded)).containsExactly(0, 1, 2, 3, 0, 4, 5, 6, 0);
    assertThat(loaded.problem().places().names()).containsExactly("X", "Y", "Z");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0\n1 0\n2 4 0\n3 5 6 0",
        "0,1,2,3\n,0,4,5\n,,0,6\n,,,0",
        ",a,b,c,d\na,,,,\nb,1,,,\nc,2,4,,\nd,3,5,6,"
      })
  void mirrorsATriangle(String text) {
    assertThat(costs(load(text))).containsExactly(0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0);
  }

  @Test
  void markersAndEmptyCellsForbidLegs() {
    Loaded loaded = load("0,1,inf,3\n4,0,5,-\n,8,0,9\n10,NULL,12,0");
    assertThat(costs(loaded))
        .containsExactly(0, 1, NONE, 3, 4, 0, 5, NONE, NONE, 8, 0, 9, 10, NONE, 12, 0);
    assertThat(loaded.how()).contains("4 forbidden legs");
    assertThat(loaded.warnings())
        .singleElement()
        .asString()
        .contains("1 in all, the first on line 3");
  }

  @Test
  void aTinySquareIsAMatrixWithAWarningUnlessTheFormatSaysOtherwise() {
    assertThat(costs(load("0,5\n7,0"))).containsExactly(0, 5, 7, 0);
    assertThat(load("0,5\n7,0").warnings()).singleElement().asString().contains("--format points");
    assertThat(coordinates(load("0,5\n7,0", format("points")))).containsExactly(0, 5, 7, 0);
    assertThat(costs(load("0", format("matrix")))).containsExactly(0);
  }

  @Test
  void aSquareWithAVaryingDiagonalNeedsTheFormat() {
    String square = "9,1,2,3\n4,8,5,6\n7,8,7,9\n10,11,12,5";
    assertThat(refusal(square)).contains("--format matrix or --format points");
    assertThat(costs(load(square, format("matrix")))).startsWith(0, 1, 2, 3);
    assertThat(coordinates(load(square, format("points")))).startsWith(9, 1, 2, 3);
  }

  static Stream<Arguments> refused() {
    return Stream.of(
        arguments("4,0,5,6\n7,8,0,9\n10,11,12,0", "in: cannot tell what 3 rows of 4 numbers are"),
        arguments("0,1,2\n4,0,5\n7,8,0\n10,11,12", "in: cannot tell what 4 rows of 3 numbers are"),
        arguments(
            ",a,b,c,d\na,0,1,2,3\nb,4,0,5,6\nc,7,8,0,9",
            "in: cannot tell what 3 rows of 4 numbers are"),
        arguments(
            "0,1,2,3\n4,0,5\n7,8,0,9\n10,11,12,0", "in:2: this row has 3 cells, but others have 4"),
        arguments(
            "0,1,2,3\n4,0,#DIV/0!,6\n7,8,0,9\n10,11,12,0",
            "in:2: in column 3, \"#DIV/0!\" is not a number"));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void refusesADamagedMatrix(String text, String message) {
    assertThat(refusal(text)).startsWith(message);
  }

  @Test
  void aMetricMakesNoSenseForCosts() {
    assertThat(refusal("0,5\n7,0", metric("euclidean")))
        .contains("--metric applies to coordinates");
  }
}
