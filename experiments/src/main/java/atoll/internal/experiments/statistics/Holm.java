package atoll.internal.experiments.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's correction, which bounds the chance of even one false finding in a family of tests. */
public final class Holm {
  private Holm() {}

  /** The corrected p-values, in the same order. */
  public static double[] correct(double... ps) {
    List<Integer> rising =
        IntStream.range(0, ps.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> ps[i]))
            .toList();
    double[] corrected = new double[ps.length];
    double floor = 0;
    for (int rank = 0; rank < ps.length; rank++) {
      int test = rising.get(rank);
      floor = Math.max(floor, Math.min(1, (ps.length - rank) * ps[test]));
      corrected[test] = floor;
    }
    return corrected;
  }
}
