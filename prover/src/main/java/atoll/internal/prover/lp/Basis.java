package atoll.internal.prover.lp;

/**
 * Where a solve stands, for the columns and then the rows. Any basis will do to start from.
 *
 * @param sides the way that each variable may move from its bound, or {@link #BASIC}
 * @param weights for a basic variable, the squared length of its row of the inverse; 0 if unknown
 */
public record Basis(byte[] sides, float[] weights) {
  static final byte BASIC = 0;
  static final byte AT_LOWER = 1;
  static final byte AT_UPPER = -1;

  Basis copy() {
    return new Basis(sides.clone(), weights.clone());
  }
}
