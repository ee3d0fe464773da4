package atoll.internal.prover.cuts;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A subtour or a domino-parity inequality; blossoms and combs are of the second kind. It has a
 * <em>handle</em>, and none or an odd number of <em>dominoes</em>, each of two halves. {@link
 * CutLabels} gives the coefficients.
 *
 * <p>A set of nodes is held as the bounds of its ranges. The nodes are numbered along a tour, so
 * those are few.
 */
public final class Cut {
  /** So many fit the bits of a label. */
  static final int MOST_DOMINOES = 63;

  private final int[][] sets;
  private final int hash;

  Cut(int[][] sets) {
    this.sets = sets;
    hash = Arrays.deepHashCode(sets);
  }

  /** The handle, and then the two halves of each domino; for reading only. */
  public int[][] sets() {
    return sets;
  }

  public int dominoes() {
    return sets.length / 2;
  }

  /** The least that any tour sums to. */
  public int least() {
    return dominoes() == 0 ? 2 : 3 * dominoes() + 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cut cut && hash == cut.hash && Arrays.deepEquals(sets, cut.sets);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
