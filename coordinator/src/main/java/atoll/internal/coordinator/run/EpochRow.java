package atoll.internal.coordinator.run;

import java.util.List;

/**
 * One epoch of one island. Lengths are in the input's units, and what is not known is NaN.
 *
 * @param seconds when its report was taken, since this run began or resumed
 * @param epoch of that island, from 1
 * @param work in this epoch alone, like {@code cpuSeconds}
 * @param best the island's shortest tour so far
 * @param current the tour that it is at, or its population's shortest
 * @param globalBest SOL_0, after this report
 * @param diversity the share of edges in which two tours of its population differ
 * @param distance the share of the current tour's edges that SOL_0 lacks
 * @param figures the algorithm's own
 * @param moves the tours that it received for this epoch
 */
public record EpochRow(
    double seconds,
    int island,
    long epoch,
    long work,
    double cpuSeconds,
    double best,
    double current,
    double globalBest,
    double diversity,
    double distance,
    double[] figures,
    List<TourMove> moves) {
  /**
   * A tour that came to an island.
   *
   * @param from its sender, or −1
   * @param kind migrant, crossover or cross_wait
   * @param gain by how much it shortened the island's tour at once
   */
  public record TourMove(int from, String kind, double length, double gain) {}
}
