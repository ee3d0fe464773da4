package atoll.internal.engine.tour;

import atoll.internal.engine.support.Permutations;

/** A tour in one array. Steps are as fast as can be, and a flip reverses the shorter side. */
public final class ArrayTour implements MutableTour {
  private final int[] order;
  private final int[] position;

  public ArrayTour(int[] cities) {
    order = new int[cities.length];
    position = new int[cities.length];
    load(cities);
  }

  @Override
  public void load(int[] cities) {
    System.arraycopy(cities, 0, order, 0, order.length);
    for (int i = 0; i < order.length; i++) {
      position[order[i]] = i;
    }
  }

  public int size() {
    return order.length;
  }

  /** Whether (a, b) is an edge of the tour. */
  public boolean joins(int a, int b) {
    int apart = Math.abs(position[a] - position[b]);
    return apart == 1 || apart == order.length - 1;
  }

  /** The city at a position; {@link #rank} is the inverse. */
  public int cityAt(int at) {
    return order[at];
  }

  /**
   * Writes cities over the positions from {@code start} on, wrapping round. They must be the ones
   * there now, in any order.
   */
  public void overwrite(int start, int[] cities, int count) {
    int straight = Math.min(count, order.length - start);
    System.arraycopy(cities, 0, order, start, straight);
    System.arraycopy(cities, straight, order, 0, count - straight);
    for (int i = 0; i < straight; i++) {
      position[cities[i]] = start + i;
    }
    for (int i = straight; i < count; i++) {
      position[cities[i]] = i - straight;
    }
  }

  /**
   * Copies {@code count} cities from position {@code start} on, wrapping round, forwards or
   * reversed.
   */
  public void copy(int start, int count, boolean reversed, int[] target, int offset) {
    int straight = Math.min(count, order.length - start);
    System.arraycopy(order, start, target, offset, straight);
    System.arraycopy(order, 0, target, offset + straight, count - straight);
    if (reversed) {
      Permutations.reverse(target, offset, offset + count);
    }
  }

  @Override
  public int next(int city) {
    int at = position[city] + 1;
    return order[at == order.length ? 0 : at];
  }

  @Override
  public int previous(int city) {
    int at = position[city];
    return order[(at == 0 ? order.length : at) - 1];
  }

  @Override
  public int beside(int city, int way) {
    int at = position[city] + way;
    return order[at == order.length ? 0 : at < 0 ? order.length - 1 : at];
  }

  @Override
  public int rank(int city) {
    return position[city];
  }

  @Override
  public void flip(int a, int b, int c, int d) {
    boolean forward = next(a) == b;
    int from = position[forward ? b : c];
    int to = position[forward ? c : b];
    int count = to - from + (to < from ? order.length + 1 : 1);
    if (2 * count <= order.length) {
      reverse(from, to, count / 2);
    } else {
      reverse(position[forward ? d : a], position[forward ? a : d], (order.length - count) / 2);
    }
  }

  /** Swaps inwards from both ends, in runs that need no test for the array's ends. */
  private void reverse(int from, int to, int swaps) {
    int low = from;
    int high = to;
    for (int left = swaps; left > 0; ) {
      int run = Math.min(left, Math.min(order.length - low, high + 1));
      for (int i = 0; i < run; i++) {
        int first = order[low + i];
        int second = order[high - i];
        order[low + i] = second;
        position[second] = low + i;
        order[high - i] = first;
        position[first] = high - i;
      }
      left -= run;
      low = low + run == order.length ? 0 : low + run;
      high = high < run ? order.length - 1 : high - run;
    }
  }

  @Override
  public int[] toOrder() {
    return order.clone();
  }
}
