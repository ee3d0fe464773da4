package atoll.internal.engine.problem;

/** How costs become search units. Checkpoints hold such units, so neither way may change. */
public enum Precision {
  /**
   * One scale for all legs, set by the longest. Releases up to 1.1.0 knew no other, and their
   * checkpoints go on in it.
   */
  EVEN(1000),

  /** The same, unless a typical leg would then be too few units to compare with another. */
  FITTED(Double.MAX_EXPONENT);

  /** A typical leg of fewer units is too coarse. */
  private static final double FEWEST_UNITS = 0x1p12;

  /** No tour may be longer, which leaves room for sums of gains and penalties. */
  private static final double LONGEST_TOUR = 0x1p55;

  /** Fractions are scaled until the longest leg is about this long. */
  private static final double FINE_LEG = 0x1p40;

  private final int highestExponent;

  Precision(int highestExponent) {
    this.highestExponent = highestExponent;
  }

  /** Whether a scale must give way to a finer one. Where no leg is typical, pass 0. */
  boolean refuses(double scale, double typicalLeg) {
    return this == FITTED && typicalLeg > 0 && typicalLeg * scale < FEWEST_UNITS;
  }

  /**
   * A power of two, so that scaling is exact; 1 for whole numbers that fit.
   *
   * @param legs how many of the longest leg a tour can come to
   */
  double scale(double longestLeg, boolean whole, double legs) {
    double room = LONGEST_TOUR / legs;
    if (longestLeg == 0 || (whole && longestLeg <= room)) {
      return 1;
    }
    return powerOfTwo(Math.getExponent((whole ? room : Math.min(room, FINE_LEG)) / longestLeg));
  }

  double powerOfTwo(int exponent) {
    return Math.scalb(1.0, Math.min(highestExponent, exponent));
  }
}
