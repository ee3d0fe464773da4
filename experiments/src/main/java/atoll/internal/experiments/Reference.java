package atoll.internal.experiments;

import java.math.BigDecimal;

/**
 * The length that runs are measured against.
 *
 * @param slack how far a length may differ and still be the same, given how it was rounded
 */
record Reference(double length, double slack) {
  /** Sums of the same legs in another order differ by less than this share. */
  private static final double NOISE = 1e-11;

  static Reference exactly(double length) {
    return new Reference(length, NOISE * Math.abs(length));
  }

  /**
   * A written length, which is rounded if it has decimals. Throws {@link NumberFormatException}.
   */
  static Reference parse(String text) {
    BigDecimal written = new BigDecimal(text.strip());
    Reference exact = exactly(written.doubleValue());
    if (!Double.isFinite(exact.length)) {
      throw new NumberFormatException(text);
    }
    return written.scale() > 0
        ? new Reference(exact.length, Math.max(exact.slack, written.ulp().doubleValue() / 2))
        : exact;
  }

  /** The per cent by which a length exceeds this one. */
  double gap(double other) {
    return Math.abs(other - length) <= slack ? 0 : 100 * (other - length) / Math.abs(length);
  }

  /** The longest length whose gap is at most this many per cent. */
  double within(double gap) {
    return length + slack + Math.abs(length) * gap / 100;
  }
}
