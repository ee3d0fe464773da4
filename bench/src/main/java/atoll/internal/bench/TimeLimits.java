package atoll.internal.bench;

import atoll.api.Problem;
import atoll.api.Result;
import atoll.api.Solver;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Times the API's calls on 300 points: the first of a new JVM with a limit of 500 ms, and then a
 * hundred with 50 ms.
 */
public final class TimeLimits {
  private static final int PLACES = 300;
  private static final int LATER_CALLS = 100;

  private TimeLimits() {}

  public static void main(String[] args) {
    System.out.printf(Locale.ROOT, "first call: %.0f ms%n", millis(500, 0));
    double[] later =
        IntStream.rangeClosed(1, LATER_CALLS)
            .mapToDouble(seed -> millis(50, seed))
            .sorted()
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "later calls: median %.0f ms, slowest %.0f ms%n",
        later[LATER_CALLS / 2],
        later[LATER_CALLS - 1]);
  }

  /** From before the problem and the solver are made. */
  private static double millis(long limit, long seed) {
    Random random = new Random(seed);
    double[][] points = new double[PLACES][];
    Arrays.setAll(points, unused -> random.doubles(2).toArray());
    long start = System.nanoTime();
    Result result =
        Solver.builder().time(Duration.ofMillis(limit)).build().solve(Problem.ofPoints(points));
    double taken = (System.nanoTime() - start) / 1e6;
    if (!result.searched()) {
      throw new IllegalStateException("no search is behind the tour of call " + (seed + 1));
    }
    return taken;
  }
}
