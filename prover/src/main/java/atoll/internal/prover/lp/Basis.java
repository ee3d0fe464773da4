package atoll.internal.prover.lp;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.stream.IntStream;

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

  public void save(StateWriter out) {
    out.putBytes(sides);
    out.putInts(
        IntStream.range(0, sides.length)
            .filter(at -> sides[at] == BASIC)
            .map(at -> Float.floatToIntBits(weights[at]))
            .toArray());
  }

  public static Basis read(StateReader in) {
    byte[] sides = in.getBytes();
    int[] ofBasic = in.getInts();
    float[] weights = new float[sides.length];
    for (int at = 0, next = 0; at < sides.length; at++) {
      weights[at] = sides[at] == BASIC ? Float.intBitsToFloat(ofBasic[next++]) : 0;
    }
    return new Basis(sides, weights);
  }
}
