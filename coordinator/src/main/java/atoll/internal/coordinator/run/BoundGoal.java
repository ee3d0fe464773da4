package atoll.internal.coordinator.run;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.support.InputException;
import atoll.internal.prover.tree.ProofPlan;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How far a run is to raise its lower bound.
 *
 * @param prove whether to branch and cut to the end
 * @param gap the share of the bound by which the tour may lie above it for the run to end
 * @param certificate whether a proof must be had even for a tour that is known to be optimal
 */
public record BoundGoal(boolean prove, double gap, boolean certificate) {
  public static final BoundGoal QUICK = new BoundGoal(false, 0, false);

  /**
   * The goal that a user's options mean, or null if they want no bound.
   *
   * @param percent the gap, as typed
   */
  public static @Nullable BoundGoal of(
      boolean bound, boolean prove, @Nullable String percent, boolean certificate) {
    if (percent != null && !percent.strip().matches("(\\d+\\.?\\d*|\\.\\d+) ?%?")) {
      throw new InputException("--gap " + percent + ": give a percentage such as 0.1");
    }
    double share = percent == null ? 0 : Double.parseDouble(percent.replace("%", "")) / 100;
    if (share > 0 && certificate) {
      throw new InputException(
          "a certificate needs the whole proof; leave out --gap or --certificate");
    }
    if (prove || percent != null || certificate) {
      return new BoundGoal(true, share, certificate);
    }
    return bound ? QUICK : null;
  }

  /** Refuses a problem that cannot be proven. */
  public void requireFit(Problem problem) {
    if (prove && problem.costs() instanceof TimeBands) {
      throw new InputException(
          "a tour with time windows or time-dependent costs cannot be proven optimal; --bound gives a weaker bound");
    }
    if (prove && problem.size() > ProofPlan.MOST_PLACES) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "a proof takes up to %,d places, and this problem has %,d; --bound gives a weaker bound",
              ProofPlan.MOST_PLACES,
              problem.size()));
    }
  }

  public ProofPlan plan(Problem problem) {
    return prove ? ProofPlan.whole(problem, certificate) : ProofPlan.bound(problem);
  }
}
