package atoll.internal.engine.tour;

/** A tour that local search changes in place. Which way is forward may change with any flip. */
public sealed interface MutableTour permits ArrayTour, TwoLevelTour {
  /** From this many cities on, cheaper long flips outweigh dearer steps. */
  int TWO_LEVEL_SIZE = 8_000;

  /** The structure that suits the order's size; the order is copied. */
  static MutableTour of(int[] order) {
    return order.length < TWO_LEVEL_SIZE ? new ArrayTour(order) : new TwoLevelTour(order);
  }

  int next(int city);

  int previous(int city);

  /** The next city for way 1, and the previous one for way −1. */
  int beside(int city, int way);

  /**
   * A number that rises along the tour from some city on, for telling which city lies between
   * which.
   */
  int rank(int city);

  /**
   * Replaces the edges (a, b) and (c, d) by (a, c) and (b, d). Going from a to b, c comes before d.
   */
  void flip(int a, int b, int c, int d);

  /** Starts again from an order of the same size. The state then depends on that order alone. */
  void load(int[] order);

  /** The cities in forward order, in a new array. */
  int[] toOrder();
}
