package atoll.internal.prover.tree;

import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.prover.cuts.Cut;
import atoll.internal.prover.cuts.Separation;
import atoll.internal.prover.cuts.Support;
import java.util.List;
import java.util.Map;

/**
 * Chooses one round's new cuts. The cheap methods come first, and the dear ones once those slow
 * down.
 */
final class Cutter {
  /**
   * While a subtour is broken by so much, finer cuts would be cut for a solution that is about to
   * go.
   */
  private static final double GROSS_SUBTOUR = 0.5;

  /** Cuts of the LP, and of the pool, are bent if they are within this of being broken. */
  private static final double BENT_WITHIN = 1;

  private static final double BENT_FROM_POOL_WITHIN = 0.1;

  private final CutPool pool;
  private final int perRound;
  private final Rng rng = new Rng(1);

  Cutter(int nodes) {
    pool = new CutPool(2000 + 3 * nodes);
    perRound = 50 + nodes / 6;
  }

  /** The cuts of a round, and whether the solution still has a subtour. */
  record Harvest(List<Cut> cuts, boolean subtours) {}

  Harvest find(Relaxation relaxation, Support x, boolean thorough, Cancellation cancellation) {
    pool.addAll(relaxation.bindingCuts());
    Separation separation = new Separation(x, cancellation);
    double worst = separation.subtours();
    separation.blossoms();
    if (worst < GROSS_SUBTOUR || thorough) {
      separation.reuse(relaxation.cuts(), BENT_WITHIN);
      separation.reuse(pool.without(relaxation::has), BENT_FROM_POOL_WITHIN);
    }
    if (worst < GROSS_SUBTOUR && (thorough || separation.found().isEmpty())) {
      separation.dominoParity(2 * perRound, rng);
    }
    List<Cut> best =
        separation.found().entrySet().stream()
            .filter(found -> !relaxation.has(found.getKey()))
            .map(
                found ->
                    Map.entry(found.getKey(), -depth(found.getKey(), found.getValue(), relaxation)))
            .sorted(Map.Entry.comparingByValue())
            .limit(perRound)
            .map(Map.Entry::getKey)
            .toList();
    return new Harvest(best, worst >= GROSS_SUBTOUR);
  }

  /**
   * About how far it moves the solution, so that a short row beats a long one that is broken as
   * much.
   */
  private static double depth(Cut cut, double violation, Relaxation relaxation) {
    return (cut.dominoes() == 0 ? 4 : 1) * violation / Math.sqrt(10 + relaxation.entriesOf(cut));
  }
}
