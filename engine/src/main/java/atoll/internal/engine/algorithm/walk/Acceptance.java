package atoll.internal.engine.algorithm.walk;

/**
 * Decides whether a walk takes a 2-opt move. Chance comes in as {@code luck}, 32 random bits that
 * stand for a number u in (0, 1). With z leading zeros, −ln u is between z·ln 2 and (z + 1)·ln 2,
 * which settles nearly every trial without an exponential.
 */
public final class Acceptance {
  private static final double LN_2 = 0.6931471805599453;

  private enum Rule {
    DESCENT,
    METROPOLIS,
    LOGISTIC,
    RELAXED
  }

  private final Rule kind;
  private final double relaxation;
  private final long shortestEdge;

  /** All ones if one shorter edge can outweigh any rise in length; otherwise 0. */
  private final long relaxedMask;

  /**
   * The logistic rule is at most twice as generous as Metropolis's, so it gets one halving more.
   */
  private final int spareHalvings;

  private double temperature;

  /** T·ln 2, rounded up: a rise that at least halves the chance. */
  private long halving;

  private Acceptance(Rule kind, double relaxation, double shortestEdge) {
    this.kind = kind;
    this.relaxation = relaxation;
    this.shortestEdge = Math.max(1, Math.round(shortestEdge));
    relaxedMask = kind == Rule.RELAXED ? -1 : 0;
    spareHalvings = kind == Rule.LOGISTIC ? 2 : 1;
  }

  /** Takes only moves that shorten the tour. */
  public static Acceptance descent() {
    return new Acceptance(Rule.DESCENT, 1, 1);
  }

  /** Takes a rise d with probability exp(−d/T). */
  public static Acceptance metropolis() {
    return new Acceptance(Rule.METROPOLIS, 1, 1);
  }

  /** Takes a rise d with probability 2/(1 + exp(d/T)). */
  public static Acceptance logistic() {
    return new Acceptance(Rule.LOGISTIC, 1, 1);
  }

  /**
   * RaTSP's rule: Metropolis on a score that weighs each edge's change by the ratio of its lengths.
   *
   * @param relaxation R, the extra weight of an edge that shortens
   * @param shortestEdge what a shorter edge counts as in a ratio, so that none divides by zero
   */
  public static Acceptance relaxed(double relaxation, double shortestEdge) {
    return new Acceptance(Rule.RELAXED, relaxation, shortestEdge);
  }

  /** Sets the temperature, in search units. It starts at 0. */
  public Acceptance at(double value) {
    temperature = Math.min(value, 0x1p56);
    halving = (long) (temperature * LN_2) + 1;
    return this;
  }

  /**
   * True only if {@link #takes} would refuse at a warmth of 1, given how much each edge grows. It
   * takes one well-predicted branch. When neither edge shortens, the relaxed score is at least the
   * rise in length.
   */
  boolean hopeless(long firstRise, long secondRise, int luck) {
    long margin =
        (Integer.numberOfLeadingZeros(luck) + spareHalvings) * halving - firstRise - secondRise;
    return (margin & ~((firstRise | secondRise) & relaxedMask)) < 0;
  }

  /**
   * What the temperature is set against: the rise in length, or RaTSP's score F. Each old edge and
   * its replacement share an end of the reversed stretch.
   */
  double cost(long firstOld, long firstRise, long secondOld, long secondRise) {
    return relaxedMask == 0
        ? (double) (firstRise + secondRise)
        : score(firstOld, firstRise) + score(secondOld, secondRise);
  }

  /** False if {@link #takes} surely is. The warmth is a factor on the temperature. */
  boolean mayTake(double cost, int luck, double warmth) {
    return cost
        <= (Integer.numberOfLeadingZeros(luck) + spareHalvings) * (LN_2 * temperature * warmth);
  }

  /** Whether to take a move. */
  boolean takes(double cost, int luck, double warmth) {
    if (kind == Rule.DESCENT) {
      return cost < 0;
    }
    double heat = temperature * warmth;
    if (cost <= Integer.numberOfLeadingZeros(luck) * LN_2 * heat) {
      return true;
    }
    double chance =
        kind == Rule.LOGISTIC
            ? 2 / (1 + StrictMath.exp(cost / heat))
            : StrictMath.exp(-cost / heat);
    return (Integer.toUnsignedLong(luck) + 0.5) * 0x1p-32 < chance;
  }

  /**
   * The rise times the longer length over the shorter, and times R if it is a fall; without a
   * branch on which.
   */
  private double score(long old, long rise) {
    long fall = rise & rise >> 63;
    double longer = (double) Math.max(shortestEdge, old + rise - fall);
    double shorter = (double) Math.max(shortestEdge, old + fall);
    return ((double) (rise - fall) + relaxation * fall) * (longer / shorter);
  }
}
