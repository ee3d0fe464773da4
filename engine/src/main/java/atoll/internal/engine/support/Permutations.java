package atoll.internal.engine.support;

import java.util.Arrays;

/** The small steps on an order of the numbers from 0 that searches and reductions share. */
public final class Permutations {
  private Permutations() {}

  /** The position of a value, which must be there. */
  public static int indexOf(int[] order, int value) {
    int at = 0;
    while (order[at] != value) {
      at++;
    }
    return at;
  }

  /** Each value's position. */
  public static int[] inverse(int[] order) {
    int[] inverse = new int[order.length];
    for (int at = 0; at < order.length; at++) {
      inverse[order[at]] = at;
    }
    return inverse;
  }

  /** The same round trip from one of its values on, forwards (way 1) or backwards (way −1). */
  public static int[] rotated(int[] order, int first, int way) {
    int at = indexOf(order, first);
    int[] turned = Arrays.copyOfRange(order, at, at + order.length);
    System.arraycopy(order, 0, turned, order.length - at, at);
    if (way < 0) {
      reverse(turned, 1, turned.length);
    }
    return turned;
  }

  /** Keeps the first values of an order, and fills the rest with the others as a guide has them. */
  public static int[] complete(int[] order, int kept, int[] guide) {
    boolean[] taken = new boolean[order.length];
    for (int at = 0; at < kept; at++) {
      taken[order[at]] = true;
    }
    int at = kept;
    for (int value : guide) {
      if (!taken[value]) {
        order[at++] = value;
      }
    }
    return order;
  }

  /** Reverses the positions from one up to another, which stays. */
  public static void reverse(int[] order, int from, int to) {
    for (int low = from, high = to - 1; low < high; low++, high--) {
      swap(order, low, high);
    }
  }

  public static void swap(int[] order, int one, int other) {
    int held = order[one];
    order[one] = order[other];
    order[other] = held;
  }
}
