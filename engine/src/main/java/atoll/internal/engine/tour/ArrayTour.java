package atoll.internal.engine.tour;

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
