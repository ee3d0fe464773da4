package atoll.internal.engine.problem;

import java.util.BitSet;
import java.util.function.ToDoubleFunction;

/**
 * The powers of two among which some lengths lie. Above the typical leg, a long run of unused
 * powers can be shortened: all the lengths beyond it shrink by one factor. They keep their
 * proportions and still outweigh everything below, but leave more digits to the short ones.
 */
final class Magnitudes {
  /** Gaps are narrowed until a typical leg is this many units. */
  private static final double WANTED_UNITS = 0x1p16;

  private static final int WIDEST_GAP = 56;
  private static final int POWERS = 2048;

  private final BitSet used = new BitSet(POWERS);

  /**
   * A rule that never makes a length longer, and keeps the order of lengths.
   *
   * @param halvings for each power of two
   * @param keptUpTo no length up to this changes; infinite if none does
   */
  record Shrinking(int[] halvings, double keptUpTo) {
    static final Shrinking NONE = new Shrinking(new int[0], Double.POSITIVE_INFINITY);

    double apply(double length) {
      return Math.abs(length) <= keptUpTo ? length : Math.scalb(length, -halvings[power(length)]);
    }
  }

  void add(double length) {
    used.set(power(length));
  }

  /**
   * The mildest shrinking that gives a typical leg enough units, or else the strongest allowed.
   *
   * @param lead a length beyond a gap stays at least this many times any before it
   * @param scale the scale that a shrinking would allow
   */
  Shrinking fit(double typicalLeg, double lead, ToDoubleFunction<Shrinking> scale) {
    int narrowest = Math.getExponent(lead) + 2;
    for (int gap = WIDEST_GAP; ; gap--) {
      Shrinking shrinking = narrowed(power(typicalLeg), gap);
      if (gap <= narrowest || typicalLeg * scale.applyAsDouble(shrinking) >= WANTED_UNITS) {
        return shrinking;
      }
    }
  }

  private Shrinking narrowed(int typical, int gap) {
    int[] halvings = new int[POWERS];
    double keptUpTo = Double.POSITIVE_INFINITY;
    for (int last = typical, next = used.nextSetBit(last + 1);
        next >= 0;
        last = next, next = used.nextSetBit(last + 1)) {
      halvings[next] = halvings[last] + Math.max(0, next - last - gap);
      if (halvings[next] > 0) {
        keptUpTo = Math.min(keptUpTo, Math.scalb(2.0, last - Double.MAX_EXPONENT));
      }
    }
    return new Shrinking(halvings, keptUpTo);
  }

  private static int power(double length) {
    return Math.getExponent(length) + Double.MAX_EXPONENT;
  }
}
