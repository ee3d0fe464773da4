package atoll.internal.engine.algorithm.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.Islands;
import atoll.internal.formats.generate.Generators;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LongEdgesTest {
  private static final int STROKES = 7;
  private static final int POINTS = 1200;

  /** Level strokes of evenly spaced points, far apart. */
  private static Problem strokes(Rng rng) {
    double[] coordinates = new double[2 * STROKES * POINTS];
    for (int stroke = 0; stroke < STROKES; stroke++) {
      int x = rng.nextInt(100_000);
      int y = rng.nextInt(100_000);
      for (int point = 0; point < POINTS; point++) {
        coordinates[2 * (stroke * POINTS + point)] = x + 20 * point;
        coordinates[2 * (stroke * POINTS + point) + 1] = y;
      }
    }
    return Problem.of("", new Points(2, coordinates, Metric.ROUNDED_EUCLIDEAN));
  }

  /**
   * By brute force: the shortest way from a place through the strokes not yet drawn, each from end
   * to end, and back to place 0.
   */
  private static double drawing(Points points, int from, int drawn) {
    double least =
        drawn == (1 << STROKES) - 1 ? points.distance(from, 0) : Double.POSITIVE_INFINITY;
    for (int stroke = 0; stroke < STROKES; stroke++) {
      for (int side = 0; side < 2 && (drawn >> stroke & 1) == 0; side++) {
        int entry = stroke * POINTS + side * (POINTS - 1);
        int exit = stroke * POINTS + (1 - side) * (POINTS - 1);
        least =
            Math.min(
                least, points.distance(from, entry) + drawing(points, exit, drawn | 1 << stroke));
      }
    }
    return least;
  }

  @ParameterizedTest
  @CsvSource({"towns:8000, true", "clustered:8000, false"})
  void theOpeningMendsManyLongEdgesOnlyWhereTheyAreMuchOfTheTour(String spec, boolean mended) {
    Islands islands = Islands.withDefaults(RoundSearch.REGIONAL_EAX, Generators.generate(spec), 2);
    while (Tasks.openings(Tasks.of(islands)).findAny().isEmpty()) {
      islands.step(false);
    }

    assertThat(Tasks.openings(Tasks.of(islands)))
        .allMatch(opening -> opening.region().size() < 8000 == mended);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void strokesAreOrderedBeforeTheFirstRound(int seed) {
    Problem problem = strokes(new Rng(seed));
    Islands islands = Islands.withDefaults(RoundSearch.REGIONAL_EAX, problem, 2);
    List<Integer> sizes = List.of();
    while (!sizes.contains(problem.size())) {
      islands.step(false);
      sizes = Tasks.openings(Tasks.of(islands)).map(opening -> opening.region().size()).toList();
    }

    assertThat(sizes.get(0)).isLessThan(problem.size() / 10);
    assertThat((double) islands.board().bestLength())
        .isLessThanOrEqualTo(
            drawing((Points) problem.costs(), POINTS - 1, 1) + STROKES * 20 * (POINTS - 1));
  }
}
