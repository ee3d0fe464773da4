package atoll.internal.bench;

import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.problem.Reduction;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Prints the columns v and i of the GA paper's Table 1: the mean best length, and the generation
 * that found it.
 */
public final class GenerationsTable {
  private static final int RUNS = 100;

  /** For each method, what makes an epoch one generation. */
  private static final Map<String, Map<String, String>> ONE_GENERATION =
      Map.of(
          "ga",
          Map.of("ga.epoch-generations", "1"),
          "sa",
          Map.of("sa.epoch-trials", "1920"),
          "sa-star",
          Map.of("sa-star.epoch-trials", "96"));

  private GenerationsTable() {}

  public static void main(String[] args) {
    for (String algorithm : List.of("ga", "sa", "sa-star")) {
      for (String problem :
          List.of(
              "unit-square:32", "double-circle:16:0.784", "hypercube:5", "hypercuboid:5:0.05")) {
        row(Workload.of(algorithm, problem));
      }
    }
  }

  private static void row(Workload workload) {
    Reduction reduction = workload.reduction();
    double lengths = 0;
    double generations = 0;
    int last = 0;
    for (int seed = 1; seed <= RUNS; seed++) {
      PlainLoop loop =
          new PlainLoop(
              workload.algorithm(),
              workload.setup(
                  ONE_GENERATION.getOrDefault(workload.algorithm().name(), Map.of()), seed, true));
      double best = Double.POSITIVE_INFINITY;
      int found = 0;
      last = 0;
      for (boolean more = true; more; ) {
        more = loop.step();
        last++;
        double length = reduction.problem().length(reduction.toPlaces(loop.best().cities()));
        // Equal tours differ in the last digits of their sums.
        found = length < best - 1e-9 ? last : found;
        best = Math.min(best, length);
      }
      lengths += best;
      generations += found;
    }
    System.out.printf(
        Locale.ROOT,
        "%-8s %-24s length %.3f, in generation %.0f of %d%n",
        workload.algorithm().name(),
        reduction.problem().name(),
        lengths / RUNS,
        generations / RUNS,
        last);
  }
}
