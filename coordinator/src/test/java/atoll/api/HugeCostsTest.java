package atoll.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import atoll.internal.engine.testing.ReleasedFiles;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each problem is compared with the same problem without its huge or tiny numbers. */
@Timeout(300)
class HugeCostsTest {
  private static final Solver SOLVER =
      Solver.builder().islands(1).threads(1).seed(1).epochs(3).bound(true).build();

  @TempDir Path folder;

  static double[][] points(int places, int dimensions, Random random) {
    return Stream.generate(() -> random.doubles(dimensions, 0, 10).toArray())
        .limit(places)
        .toArray(double[][]::new);
  }

  /** Distances in a square of side 10, with two decimals. One way may be up to 30% longer. */
  static double[][] distances(int places, boolean symmetric, Random random) {
    Problem plane = Problem.ofPoints(points(places, 2, random));
    double[][] costs = new double[places][places];
    for (int a = 0; a < places; a++) {
      for (int b = 0; b < places; b++) {
        double detour = symmetric ? 1 : 1 + 0.3 * random.nextDouble();
        costs[a][b] = Math.round(100 * detour * plane.cost(a, b)) / 100.0;
      }
    }
    return costs;
  }

  /** Gives a share of the pairs that a tour does not join, and at least one, a huge cost. */
  private static void spoil(double[][] costs, Tour tour, double share, DoubleSupplier huge) {
    int[] order = tour.order();
    Random random = new Random(1);
    for (int i = 0; i < order.length; i++) {
      for (int j = i + 2; j < order.length - (i == 0 ? 1 : 0); j++) {
        if ((i == 0 && j == 2) || random.nextDouble() < share) {
          costs[order[i]][order[j]] = huge.getAsDouble();
          costs[order[j]][order[i]] = costs[order[i]][order[j]];
        }
      }
    }
  }

  /** Fewer legs make a harder search, so this one goes on until it is within 1% or converges. */
  private static void assertAsGood(Problem problem, Result plain) {
    double known = plain.tour().length();
    Solver.Builder solver = Solver.builder().islands(1).threads(1).seed(1).set("mode", "lockstep");
    Result spoilt = solver.target(1.01 * known).bound(true).build().solve(problem);
    assertThat(spoilt.tour().length()).isLessThanOrEqualTo(1.01 * known);
    assertThat(spoilt.lowerBound().orElseThrow())
        .isBetween(
            0.98 * plain.lowerBound().orElseThrow(), Math.min(known, spoilt.tour().length()));
  }

  @ParameterizedTest
  @CsvSource({"1, true, 0", "2, false, 0", "3, true, 0.3", "4, false, 0.3", "5, false, 0.8"})
  void hugeLegsOfAMatrixThatAreNotNeededChangeNothing(int seed, boolean symmetric, double share) {
    Random random = new Random(seed);
    double[][] costs = distances(60, symmetric, random);
    Result plain = SOLVER.solve(Problem.ofMatrix(costs));
    DoubleSupplier[] huge = {
      () -> 999999999999.0,
      () -> 1e15,
      () -> random.nextBoolean() ? 1e12 : Problem.FORBIDDEN,
      () -> Math.pow(10, 1 + 14 * random.nextDouble()),
      () -> random.nextBoolean() ? 1e15 : 1e100
    };
    for (DoubleSupplier each : huge) {
      spoil(costs, plain.tour(), share, each);
      assertAsGood(Problem.ofMatrix(costs), plain);
    }
  }

  @ParameterizedTest
  @CsvSource({"true, 999999999999", "false, 999999999999", "true, 1e15", "false, 1e15"})
  void norDoTheyAmongWholeNumbers(boolean symmetric, double huge) {
    double[][] costs = map(distances(60, symmetric, new Random(6)), row -> times(row, 100, true));
    Result plain = SOLVER.solve(Problem.ofMatrix(costs));
    spoil(costs, plain.tour(), 0.6, () -> huge);
    assertAsGood(Problem.ofMatrix(costs), plain);
  }

  @Test
  void norInASparseEdgeList() throws IOException {
    Random random = new Random(7);
    StringBuilder edges = new StringBuilder("from,to,km\n");
    for (int place = 0; place < 1600; place++) {
      for (int step = 1; step <= 4; step++) {
        edges.append(
            place + "," + (place + step) % 1600 + "," + (1 + random.nextInt(999)) / 100.0 + "\n");
      }
    }
    Result plain = SOLVER.solve(Problem.read(Files.writeString(folder.resolve("a.csv"), edges)));
    Path spoilt = Files.writeString(folder.resolve("b.csv"), edges + "0,800,999999999\n");
    assertAsGood(Problem.read(spoilt), plain);
  }

  @ParameterizedTest
  @CsvSource({"false, 0", "false, 0.5", "true, 0", "true, 0.5"})
  void norInADay(boolean windows, double share) throws IOException {
    double[][] times = distances(40, false, new Random(8));
    Result plain = SOLVER.solve(day(times, windows));
    spoil(times, plain.tour(), share, () -> 1e15);
    assertAsGood(day(times, windows), plain);
  }

  private Problem day(double[][] times, boolean windows) throws IOException {
    if (windows) {
      double[][] rows = new double[times.length][];
      Arrays.setAll(rows, place -> new double[] {0, place % 4 == 1 ? 60 : 1000, 0});
      return Problem.ofMatrix(times).withWindows(rows, 1);
    }
    String bands =
        IntStream.of(0, 1)
            .mapToObj(
                band ->
                    "{\"from\": "
                        + 20 * band
                        + ", \"times\": "
                        + Arrays.deepToString(
                            map(times, row -> times(row, 1.0 / (1 + band), false)))
                        + "}")
            .collect(Collectors.joining(", ", "{\"bands\": [", "]}"));
    return Problem.read(Files.writeString(folder.resolve("day.json"), bands));
  }

  /** Place 0 is reached by huge legs alone. The cheapest lead to places 1 and 2. */
  @ParameterizedTest
  @CsvSource({"true, 1e12, 3e12", "false, 1e12, 3e12", "true, 1e9, 1e15", "true, -1e14, 1e15"})
  void ofHugeLegsThatAreNeededTheCheapestAreTaken(boolean symmetric, double cheap, double dear) {
    double[][] costs = distances(100, symmetric, new Random(9));
    // With asymmetric costs, kicks alone end up to 2% apart by chance. This includes a round.
    Solver solver = Solver.builder().islands(1).threads(1).seed(1).epochs(10).bound(true).build();
    Result plain = solver.solve(gated(costs, 0, 1000));
    Result result = solver.solve(gated(costs, cheap, dear));

    assertThat(gated(costs, 0, 1000).tour(result.tour().order()).length())
        .isLessThanOrEqualTo(1.01 * plain.tour().length());
    assertThat(result.lowerBound().orElseThrow())
        .isLessThanOrEqualTo(2 * cheap + plain.tour().length())
        .isCloseTo(2 * cheap, withinPercentage(1));
    assertThat(result.stop()).isEqualTo(Result.Stop.EPOCHS);
  }

  private static Problem gated(double[][] costs, double cheap, double dear) {
    for (int place = 1; place < costs.length; place++) {
      costs[0][place] = place <= 2 ? cheap : dear;
      costs[place][0] = costs[0][place];
    }
    return Problem.ofMatrix(costs);
  }

  @ParameterizedTest
  @CsvSource({"2, 1e15, 1", "2, -1e13, 1", "3, 1e15, 1", "2, 1e13, 75"})
  void farPointsLeaveTheNearOnesInGoodOrder(int dimensions, double far, int moved) {
    double[][] points = points(150, dimensions, new Random(10));
    Problem near = Problem.ofPoints(moved(points, moved, Math.signum(far) * 1e4));
    Result plain = SOLVER.solve(near);
    Result result = SOLVER.solve(Problem.ofPoints(moved(points, moved, far)));

    assertThat(near.tour(result.tour().order()).length() - 2e4)
        .isLessThanOrEqualTo(1.01 * (plain.tour().length() - 2e4));
    assertThat(result.lowerBound().orElseThrow())
        .isBetween(0.99 * 2 * Math.abs(far), result.tour().length());
    assertThat(result.tour().length() - 2 * Math.abs(far))
        .isCloseTo(plain.tour().length() - 2e4, withinPercentage(2));
  }

  static double[][] moved(double[][] points, int count, double east) {
    double[][] moved = map(points, double[]::clone);
    Arrays.stream(moved, 0, count).forEach(point -> point[0] += east);
    return moved;
  }

  @ParameterizedTest
  @CsvSource({"8, 2, 1e-200", "100, 2, 1e-200", "100, 3, 1e-200", "100, 2, 1e-300"})
  void tinyPointsAreSolvedLikeAnyOthers(int places, int dimensions, double unit) {
    double[][] points = points(places, dimensions, new Random(11));
    Result plain = SOLVER.solve(Problem.ofPoints(points));
    Result tiny = SOLVER.solve(Problem.ofPoints(map(points, point -> times(point, unit, false))));

    assertThat(tiny.tour().length() / unit).isCloseTo(plain.tour().length(), withinPercentage(1));
    assertThat(tiny.lowerBound().orElseThrow() / unit)
        .isBetween(0.98 * plain.lowerBound().orElseThrow(), tiny.tour().length() / unit);
    assertThat(tiny.stop()).isEqualTo(plain.stop());
  }

  /** The samples were saved by release 1.1.0, after one epoch on each of two islands. */
  @ParameterizedTest
  @ValueSource(strings = {"matrix", "points", "day"})
  void aCheckpointInCoarserUnitsGoesOnWholeWithAWarning(String kind)
      throws IOException, URISyntaxException {
    Path sample = Path.of(getClass().getResource("coarse-" + kind + ".txt").toURI());
    Path file = ReleasedFiles.unpack(sample, folder.resolve("run"));
    for (int epochs = 2; epochs <= 3; epochs++) {
      Result result =
          Solver.builder()
              .epochs(epochs)
              .checkpoint(file, Duration.ofHours(1))
              .resume(true)
              .build()
              .solve(coarse(kind));
      assertThat(result.warnings()).singleElement().asString().contains("rounds short legs");
      assertThat(result.stop()).isEqualTo(Result.Stop.EPOCHS);
    }
    assertThat(folder.resolve("run.previous")).doesNotExist();
  }

  /** The samples hold these problems' fingerprints, so they must not change. */
  static Problem coarse(String kind) {
    if (kind.equals("points")) {
      return Problem.ofPoints(moved(points(70, 2, new Random(1)), 1, 1e12));
    }
    double[][] costs = distances(30, true, new Random(1));
    costs[3][4] = 1e12;
    costs[4][3] = 1e12;
    double[][] windows = new double[30][];
    Arrays.fill(windows, new double[] {0, 1000, 0});
    Problem matrix = Problem.ofMatrix(costs);
    return kind.equals("day") ? matrix.withWindows(windows, 1) : matrix;
  }

  private static double[][] map(double[][] rows, UnaryOperator<double[]> change) {
    return Arrays.stream(rows).map(change).toArray(double[][]::new);
  }

  private static double[] times(double[] row, double factor, boolean whole) {
    return Arrays.stream(row).map(x -> whole ? Math.rint(x * factor) : x * factor).toArray();
  }
}
