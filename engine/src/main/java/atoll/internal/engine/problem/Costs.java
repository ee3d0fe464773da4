package atoll.internal.engine.problem;

/** What it costs to travel between places, in the input's units. Places count from 0. */
public sealed interface Costs permits Points, LegCosts, TimeBands {
  /** The number of places. */
  int size();

  /**
   * The running total on reaching {@code to}, having reached {@code from} with the total {@code
   * sofar}. It is infinite for a forbidden leg, and never falls as {@code sofar} grows.
   */
  double advance(double sofar, int from, int to);
}
