package atoll.internal.prover.tree;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.TimeBands;

/**
 * How far a proof is to go.
 *
 * @param ascent whether the Held-Karp bound is raised too
 * @param branching false to end with the root's bound
 * @param certified whether to keep what a certificate needs
 * @param mostWork the counted work of branch and cut after which it ends with the bound so far
 */
public record ProofPlan(boolean ascent, boolean branching, boolean certified, long mostWork) {
  /** Every worker looks at every pair of places once. */
  public static final int MOST_PLACES = 20_000;

  /** For a run that only carries a checkpoint's proof along. */
  public static final ProofPlan NONE = new ProofPlan(false, false, false, 0);

  /** Up to so many places the first cuts are done before the Held-Karp ascent would be. */
  private static final int MOST_WITHOUT_ASCENT = 3000;

  private static final int MOST_EVERYDAY_PLACES = 160;
  private static final long EVERYDAY_WORK = 2_000_000_000L;

  /** Beyond so many places, cuts need far longer than the ascent to pass its bound. */
  private static final int MOST_BOUND_PLACES = 3000;

  private static final long LEAST_BOUND_WORK = 200_000_000L;
  private static final long BOUND_WORK_PER_PLACE = 200_000;

  /** To the end, however long that takes. */
  public static ProofPlan whole(Problem problem, boolean certified) {
    return new ProofPlan(problem.size() > MOST_WITHOUT_ASCENT, true, certified, Long.MAX_VALUE);
  }

  /** Enough for most small problems, and {@link #NONE} for others. */
  public static ProofPlan everyday(Problem problem) {
    return problem.size() > MOST_EVERYDAY_PLACES || problem.costs() instanceof TimeBands
        ? NONE
        : new ProofPlan(false, true, false, EVERYDAY_WORK);
  }

  /** The Held-Karp bound and, where a little work pays, the root's cuts. */
  public static ProofPlan bound(Problem problem) {
    boolean cuts = problem.size() <= MOST_BOUND_PLACES && !(problem.costs() instanceof TimeBands);
    return new ProofPlan(
        true,
        false,
        false,
        cuts ? Math.max(LEAST_BOUND_WORK, BOUND_WORK_PER_PLACE * problem.size()) : 0);
  }

  /** As far as either of the two goes. */
  public ProofPlan and(ProofPlan other) {
    return new ProofPlan(
        ascent || other.ascent,
        branching || other.branching,
        certified || other.certified,
        Math.max(mostWork, other.mostWork));
  }

  /** Whether work is free, so that idle workers may spend it to save time. */
  public boolean unlimited() {
    return mostWork == Long.MAX_VALUE;
  }
}
