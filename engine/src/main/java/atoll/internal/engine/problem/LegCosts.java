package atoll.internal.engine.problem;

import java.util.stream.IntStream;

/** Costs that are stated leg by leg, and do not change with the time of day. */
public sealed interface LegCosts extends Costs permits Matrix, SparseCosts {
  /** Takes a leg and its cost. */
  interface LegSink {
    void visit(int from, int to, double cost);
  }

  /** What the allowed legs have in common. The least and the most include 0. */
  record CostRange(double least, double most, boolean whole, long forbidden) {}

  /** 0 from a place to itself, and {@link Matrix#FORBIDDEN} where there is no leg. */
  double cost(int from, int to);

  /** The stored costs themselves, which a reader may still change. */
  double[] values();

  /** Whether each leg costs the same both ways. Reads them all. */
  boolean symmetric();

  /** Visits the allowed legs between different places, by rising origin and then destination. */
  void forEachLeg(LegSink visitor);

  @Override
  default double advance(double sofar, int from, int to) {
    return sofar + cost(from, to);
  }

  default CostRange summary() {
    var tally =
        new LegSink() {
          double least;
          double most;
          boolean whole = true;
          long allowed;

          @Override
          public void visit(int from, int to, double cost) {
            least = cost < least ? cost : least;
            most = cost > most ? cost : most;
            whole &= cost == Math.rint(cost);
            allowed++;
          }
        };
    forEachLeg(tally);
    return new CostRange(
        tally.least, tally.most, tally.whole, size() * (size() - 1L) - tally.allowed);
  }

  /**
   * The size of a short leg: the median, over some places, of their least cost other than 0 (rank
   * 1), their next (rank 2) and so on. It is 0 if they have none.
   */
  default double typicalLeg(int rank) {
    int size = size();
    double[] ranked =
        IntStream.iterate(0, from -> from < size, from -> from + (size / 31 | 1))
            .mapToDouble(from -> rankedLeg(from, rank))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return ranked.length == 0 ? 0 : ranked[(ranked.length - 1) / 2];
  }

  private double rankedLeg(int from, int rank) {
    double found = 0;
    for (int round = 0; round < rank; round++) {
      double below = found;
      found = Matrix.FORBIDDEN;
      for (int to = 0; to < size(); to++) {
        double cost = Math.abs(cost(from, to));
        found = cost > below && cost < found ? cost : found;
      }
    }
    return found;
  }
}
