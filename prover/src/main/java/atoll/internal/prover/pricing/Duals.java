package atoll.internal.prover.pricing;

import atoll.internal.prover.cuts.Cut;
import java.util.List;

/**
 * Multipliers of the nodes' degrees and of some rows, in the fixed point of {@link
 * ProofGraph#precision}. Any values give a valid bound, as long as only equations have negative
 * ones.
 */
public record Duals(long[] ofNodes, List<RowDual> ofRows) {
  /**
   * The multiplier of one row.
   *
   * @param least what the row sums to at least; more than its cut's where a branch says so
   */
  public record RowDual(Cut cut, int least, long value) {}
}
