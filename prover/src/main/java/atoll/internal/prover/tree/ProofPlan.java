package atoll.internal.prover.tree;

/**
 * How far a proof is to go.
 *
 * @param branching false to end with the root's bound
 * @param certified whether to keep what a certificate needs
 * @param mostWork the counted work after which it ends with the bound so far
 */
public record ProofPlan(boolean branching, boolean certified, long mostWork) {
  private static final long EVERYDAY_WORK = 2_000_000_000L;
  private static final long BOUND_WORK_PER_PLACE = 500_000;
  private static final long LEAST_BOUND_WORK = 300_000_000L;

  /** To the end, however long that takes. */
  public static ProofPlan whole(boolean certified) {
    return new ProofPlan(true, certified, Long.MAX_VALUE);
  }

  /**
   * Enough for most problems of up to about 150 places; asymmetric ones of over 100 may take more.
   */
  public static ProofPlan everyday() {
    return new ProofPlan(true, false, EVERYDAY_WORK);
  }

  /**
   * The root's cuts alone, for work in proportion to the problem. From about 10,000 places that is
   * too little to pass the Held-Karp bound.
   */
  public static ProofPlan bound(int places) {
    return new ProofPlan(false, false, Math.max(LEAST_BOUND_WORK, BOUND_WORK_PER_PLACE * places));
  }
}
