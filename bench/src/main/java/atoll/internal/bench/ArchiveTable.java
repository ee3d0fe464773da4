package atoll.internal.bench;

import atoll.internal.coordinator.instances.TsplibInstance;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Prints the SA/AX report's Table 1 for several readings of its budget: the best tour of each
 * quarter of a run at 1.7 degrees on eil51, with its gap and the edges that it shares with an
 * optimal tour.
 */
public final class ArchiveTable {
  private static final String PROBLEM = "tsplib:eil51";
  private static final int RUNS = 100;
  private static final int ENTRIES = 4;
  private static final int EPOCHS_TO_OPTIMUM = 200;

  private ArchiveTable() {}

  public static void main(String[] args) {
    Tour optimal = Workload.of("eax", PROBLEM).loop(true).run(EPOCHS_TO_OPTIMUM);
    long optimum = Long.parseLong(TsplibInstance.named(PROBLEM).optimum());
    if (optimal.length() != optimum) {
      throw new IllegalStateException(
          "the search for an optimal tour ended at " + optimal.length());
    }
    Workload annealing = Workload.of("sa-ax", PROBLEM);
    for (String period : List.of("N", "20*N", "N^2", "160*N", "20*N^2")) {
      double[] gaps = new double[ENTRIES];
      double[] shared = new double[ENTRIES];
      for (int seed = 1; seed <= RUNS; seed++) {
        List<Tour> archive = archive(annealing, period, seed);
        for (int entry = 0; entry < ENTRIES; entry++) {
          gaps[entry] +=
              100.0 * (double) (archive.get(entry).length() - optimum) / (double) optimum;
          shared[entry] += sharedEdges(archive.get(entry).cities(), optimal.cities());
        }
      }
      System.out.printf(Locale.ROOT, "32 periods of %-7s", period);
      for (int entry = 0; entry < ENTRIES; entry++) {
        System.out.printf(
            Locale.ROOT,
            "  %c: %5.2f%%, %.0f edges",
            'A' + entry,
            gaps[entry] / RUNS,
            shared[entry] / RUNS);
      }
      System.out.println();
    }
  }

  /** One crossing gives an archive of four, and comes after the last entry. */
  private static List<Tour> archive(Workload annealing, String period, long seed) {
    Setup setup =
        annealing.setup(
            Map.of(
                "sa-ax.temperature", "1.7", "sa-ax.period-trials", period, "sa-ax.crossings", "1"),
            seed,
            true);
    Searcher searcher = annealing.algorithm().searcher(setup, 0, null);
    List<Tour> archive = new ArrayList<>();
    while (archive.size() < ENTRIES) {
      archive.addAll(searcher.epoch(Order.CONTINUE, Cancellation.NEVER).tours());
    }
    return archive;
  }

  private static int sharedEdges(int[] one, int[] other) {
    int size = one.length;
    int[] position = new int[size];
    for (int at = 0; at < size; at++) {
      position[other[at]] = at;
    }
    int shared = 0;
    for (int at = 0; at < size; at++) {
      int apart = Math.abs(position[one[at]] - position[one[(at + 1) % size]]);
      shared += apart == 1 || apart == size - 1 ? 1 : 0;
    }
    return shared;
  }
}
