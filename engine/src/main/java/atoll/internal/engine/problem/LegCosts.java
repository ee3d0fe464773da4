package atoll.internal.engine.problem;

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
}
