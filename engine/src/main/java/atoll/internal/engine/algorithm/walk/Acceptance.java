package atoll.internal.engine.algorithm.walk;

/**
 * Decides whether a walk takes a 2-opt move. Chance comes in as {@code luck}, 32 random bits that
 * stand for a number u in (0, 1). With z leading zeros, −ln u is under (z + 1)·ln 2, which settles
 * nearly every refusal without an exponential.
 */
public final class Acceptance {
  private static final double LN_2 = 0.6931471805599453;

  private enum Kind {
    DESCENT,
    METROPOLIS,
    LOGISTIC,
    RELAXED
  }

  private final Kind kind;
  private final double relaxation;
  private final double shortestEdge;

  /** All ones if one shorter edge can outweigh any rise in length; otherwise 0. */
  private final long relaxedMask;

  /**
   * The logistic rule is at most twice as generous as Metropolis's, so it gets one halving more.
   */
  private final int spareHalvings;

  private double temperature;

  /** T·ln 2, rounded up: a rise that at least halves the chance. */
  private long halving;

  private Acceptance(Kind kind, double relaxation, double shortestEdge) {
    this.kind = kind;
    this.relaxation = relaxation;
    this.shortestEdge = shortestEdge;
    relaxedMask = kind == Kind.RELAXED ? -1 : 0;
    spareHalvings = kind == Kind.LOGISTIC ? 2 : 1;
  }

  /** Takes only moves that shorten the tour. */
  public static Acceptance descent() {
    return new Acceptance(Kind.DESCENT, 1, 1);
  }

  /** Takes a rise d with probability exp(−d/T). */
  public static Acceptance metropolis() {
    return new Acceptance(Kind.METROPOLIS, 1, 1);
  }

  /** Takes a rise d with probability 2/(1 + exp(d/T)). */
  public static Acceptance logistic() {
    return new Acceptance(Kind.LOGISTIC, 1, 1);
  }

  /**
   * RaTSP's rule: Metropolis on a score that weighs each edge's change by the ratio of its lengths.
   *
   * @param relaxation R, the extra weight of an edge that shortens
   * @param shortestEdge what a shorter edge counts as in a ratio, so that none divides by zero
   */
  public static Acceptance relaxed(double relaxation, double shortestEdge) {
    return new Acceptance(Kind.RELAXED, relaxation, shortestEdge);
  }

  /** Sets the temperature, in search units. It starts at 0. */
  public Acceptance at(double value) {
    temperature = Math.min(value, 0x1p56);
    halving = (long) (temperature * LN_2) + 1;
    return this;
  }

  /**
   * True only if {@link #accepts} would refuse at a warmth of 1, given how much each edge grows. It
   * takes one well-predicted branch. When neither edge shortens, the relaxed score is at least the
   * rise in length.
   */
  boolean hopeless(long firstRise, long secondRise, int luck) {
    long margin =
        (Integer.numberOfLeadingZeros(luck) + spareHalvings) * halving - firstRise - secondRise;
    return (margin & ~((firstRise | secondRise) & relaxedMask)) < 0;
  }

  /**
   * Whether to take a move. Each old edge and its replacement share an end of the reversed stretch.
   *
   * @param warmth a factor on the temperature
   */
  boolean accepts(
      long firstOld, long firstNew, long secondOld, long secondNew, int luck, double warmth) {
    long rise = firstNew - firstOld + secondNew - secondOld;
    if (kind == Kind.DESCENT) {
      return rise < 0;
    }
    double cost =
        kind == Kind.RELAXED
            ? score(firstOld, firstNew) + score(secondOld, secondNew)
            : (double) rise;
    double heat = temperature * warmth;
    if (cost > (Integer.numberOfLeadingZeros(luck) + spareHalvings) * LN_2 * heat) {
      return false;
    }
    return cost <= 0 || wins(cost / heat, luck);
  }

  private boolean wins(double exponent, int luck) {
    double chance =
        kind == Kind.LOGISTIC ? 2 / (1 + StrictMath.exp(exponent)) : StrictMath.exp(-exponent);
    return (Integer.toUnsignedLong(luck) + 0.5) * 0x1p-32 < chance;
  }

  private double score(long old, long replacement) {
    double before = old < shortestEdge ? shortestEdge : (double) old;
    double after = replacement < shortestEdge ? shortestEdge : (double) replacement;
    return (replacement - old) * (replacement < old ? relaxation * before / after : after / before);
  }
}
