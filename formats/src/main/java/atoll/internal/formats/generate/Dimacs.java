package atoll.internal.formats.generate;

import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.support.InputException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The uniform (E) and clustered (C) instances of the 8th DIMACS challenge, made as its generators
 * make them.
 */
final class Dimacs {
  private static final Map<String, Integer> SIZES =
      Map.of(
          "1k",
          1000,
          "3k",
          3162,
          "10k",
          10_000,
          "31k",
          31_623,
          "100k",
          100_000,
          "316k",
          316_228,
          "1m",
          1_000_000,
          "3m",
          3_162_278,
          "10m",
          10_000_000);
  private static final Pattern NAME = Pattern.compile("([ec])(\\d+[km])\\.(\\d)");
  private static final int MODULUS = 1_000_000_000;
  private static final int LAG = 55;
  private static final int SHORT_LAG = 24;
  private static final double SIDE = 1e6;
  private static final int CLUSTER_SIZE = 100;

  /** The state of Knuth's subtractive generator. */
  private final int[] ring = new int[LAG];

  private int at;

  private Dimacs(int seed) {
    ring[0] = seed;
    for (int i = 1, last = seed, next = 1; i < LAG; i++) {
      ring[21 * i % LAG] = next;
      next = Math.floorMod(last - next, MODULUS);
      last = ring[21 * i % LAG];
    }
    for (int i = 0; i < 3 * LAG; i++) {
      draw();
    }
  }

  /**
   * The instance with a name such as E1M.0, whose seed is its size, followed by the last digit
   * unless that is 0.
   */
  static Points named(String name, String spec) {
    Matcher parts = NAME.matcher(name.toLowerCase(Locale.ROOT));
    Integer size = parts.matches() ? SIZES.get(parts.group(2)) : null;
    if (size == null) {
      throw new InputException(
          spec
              + ": NAME is E or C; then 1k, 3k, 10k, 31k, 100k, 316k, 1M, 3M or 10M; then a point and a digit, as in E1M.0");
    }
    int digit = Integer.parseInt(parts.group(3));
    Dimacs source = new Dimacs(digit == 0 ? size : 10 * size + digit);
    return new Points(
        2,
        parts.group(1).equals("e") ? source.uniform(size) : source.clustered(size),
        Metric.ROUNDED_EUCLIDEAN);
  }

  private double[] uniform(int size) {
    double[] coordinates = new double[2 * size];
    Arrays.setAll(coordinates, unused -> Math.floorDiv(draw(), 1000));
    return coordinates;
  }

  private double[] clustered(int size) {
    int clusters = size / CLUSTER_SIZE;
    int[] centres = new int[2 * clusters];
    Arrays.setAll(centres, unused -> (int) (unit() * SIDE));
    double scale = 1 / Math.sqrt(size);
    double[] coordinates = new double[2 * size];
    for (int place = 0; place < size; place++) {
      int centre = (int) (unit() * clusters);
      double u;
      double v;
      double square;
      do {
        u = 2 * unit() - 1;
        v = 2 * unit() - 1;
        square = u * u + v * v;
      } while (square >= 1);
      double radius = Math.sqrt(-2 * StrictMath.log(square) / square);
      coordinates[2 * place] = centres[2 * centre] + (int) (v * radius * scale * SIDE);
      coordinates[2 * place + 1] = centres[2 * centre + 1] + (int) (u * radius * scale * SIDE);
    }
    return coordinates;
  }

  private double unit() {
    return (double) draw() / MODULUS;
  }

  private int draw() {
    at = (at + LAG - 1) % LAG;
    ring[at] = Math.floorMod(ring[at] - ring[(at + SHORT_LAG) % LAG], MODULUS);
    return ring[at];
  }
}
