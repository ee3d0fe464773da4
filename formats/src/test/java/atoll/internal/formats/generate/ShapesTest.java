package atoll.internal.formats.generate;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Points;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What makes each awkward shape and each matrix what it is. */
class ShapesTest {
  private static final int SIZE = 1500;
  private static final int ROWS = 60;

  @Test
  void aCubeFillsItsEightOctantsEvenly() {
    Points cube = points("cube");
    int[] octants = new int[8];
    for (int place = 0; place < SIZE; place++) {
      int octant = 0;
      for (int axis = 0; axis < 3; axis++) {
        octant = 2 * octant + (cube.coordinate(place, axis) < 500_000 ? 0 : 1);
      }
      octants[octant]++;
    }
    assertThat(Arrays.stream(octants)).allMatch(count -> Math.abs(count - SIZE / 8) < 50);
  }

  @Test
  void townsAreDenseAndFarApartAndAThirdOfTheirAddressesRepeat() {
    Points towns = points("towns");
    assertThat(share(place -> step(towns, place) == 0)).isBetween(0.28, 0.38);
    assertThat(share(place -> step(towns, place) < 15_000)).isGreaterThan(0.98);
    assertThat(share(place -> towns.distance(0, place) > 100_000)).isGreaterThan(0.5);
  }

  @Test
  void roadsAreThinAndEachBranchesOffAnEarlierOne() {
    Points roads = points("roads");
    // A step along a road is under 600, and its two sides are 200 apart.
    assertThat(share(place -> step(roads, place) < 650)).isBetween(0.98, 0.999);
    assertThat(
            share(
                place ->
                    IntStream.range(0, place)
                        .anyMatch(earlier -> roads.distance(earlier, place) < 650)))
        .isEqualTo(1);
    assertThat(share(place -> place >= 20 && roads.distance(place - 20, place) > 4000))
        .isGreaterThan(0.9);
  }

  @Test
  void strokesAreStraightAndEvenlySpaced() {
    Points strokes = points("strokes");
    assertThat(share(place -> Math.abs(step(strokes, place) - 200) <= 1)).isBetween(0.98, 0.999);
    assertThat(
            share(place -> place >= 2 && Math.abs(strokes.distance(place - 2, place) - 400) <= 1))
        .isGreaterThan(0.97);
  }

  @Test
  void aChipHasMostPinsOnePitchApartAndAFewPadsOutside() {
    Points chip = points("chip");
    assertThat(share(place -> step(chip, place) == 100)).isGreaterThan(0.6);
    assertThat(share(place -> chip.coordinate(place, 0) % 100 == 0)).isEqualTo(1);
    assertThat(share(place -> chip.coordinate(place, 1) < -2000)).isBetween(0.001, 0.02);
  }

  @Test
  void aCloudIsThousandsOfTimesAsDenseAtItsCentre() {
    Points cloud = points("cloud");
    double[] areas =
        IntStream.range(0, SIZE)
            .mapToDouble(
                place ->
                    Math.pow(Math.hypot(cloud.coordinate(place, 0), cloud.coordinate(place, 1)), 2))
            .sorted()
            .toArray();
    int tenth = SIZE / 10;
    assertThat(areas[SIZE - 1] - areas[SIZE - 1 - tenth]).isGreaterThan(1000 * areas[tenth]);
  }

  @ParameterizedTest
  @CsvSource({"matrix, true", "asymmetric, false"})
  void detoursAddUpToThirtyPerCentToTheClusteredDistances(String kind, boolean symmetric) {
    Points places = (Points) Generators.generate("clustered:" + ROWS).costs();
    Matrix matrix = (Matrix) Generators.generate(kind + ":" + ROWS).costs();
    assertThat(matrix.symmetric()).isEqualTo(symmetric);
    matrix.forEachLeg(
        (from, to, cost) ->
            assertThat(cost)
                .isBetween(places.distance(from, to), 1.3 * places.distance(from, to) + 0.5));
    assertThat(
            IntStream.range(1, ROWS).mapToDouble(to -> matrix.cost(0, to) / places.distance(0, to)))
        .anyMatch(ratio -> ratio < 1.05)
        .anyMatch(ratio -> ratio > 1.25);
  }

  @Test
  void randomCostsAreSymmetricAndBreakTheTriangleInequality() {
    Matrix matrix = (Matrix) Generators.generate("random-matrix:" + ROWS).costs();
    assertThat(matrix.symmetric()).isTrue();
    // One uniform number exceeds the sum of two others one time in six.
    double broken =
        IntStream.range(0, ROWS * ROWS * ROWS)
                .filter(
                    i -> {
                      int a = i % ROWS;
                      int b = i / ROWS % ROWS;
                      int via = i / ROWS / ROWS;
                      return matrix.cost(a, b) > matrix.cost(a, via) + matrix.cost(via, b);
                    })
                .count()
            / Math.pow(ROWS, 3);
    assertThat(broken).isBetween(0.13, 0.19);
  }

  private static Points points(String kind) {
    return (Points) Generators.generate(kind + ":" + SIZE).costs();
  }

  private static double step(Points points, int place) {
    return points.distance(place - 1, place);
  }

  /** Of the places after the first. */
  private static double share(IntPredicate test) {
    return IntStream.range(1, SIZE).filter(test).count() / (SIZE - 1.0);
  }
}
