package atoll.internal.engine.algorithm.tasks;

import atoll.internal.engine.tour.TourChange;
import java.util.List;

/** What an island reports of a {@link Task}. */
public sealed interface Outcome {
  /** Of a task that gives the coordinator nothing. */
  record Nothing() implements Outcome {}

  /** A round trip through a range of cities, from the lowest on. */
  record Piece(int[] cities) implements Outcome {}

  /** How kicks changed SOL_0. */
  record Kicked(TourChange change) implements Outcome {}

  /**
   * How a visit changed SOL_0, if there was one, and the tours that leave the island or are kept.
   */
  record Bred(TourChange change, List<Migrants> emigrants, List<KeptTours> kept)
      implements Outcome {}
}
