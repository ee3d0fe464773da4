package atoll.internal.engine.problem;

/**
 * The shape of the answer: a round trip or an open path.
 *
 * @param start the first place, or {@link #ANY}; on a round trip it only rotates the tour
 * @param end the last place of a path, or {@link #ANY}
 */
public record Route(boolean open, int start, int end) {
  public static final int ANY = -1;
  public static final Route ROUND_TRIP = new Route(false, ANY, ANY);

  public Route {
    if (end != ANY && (!open || end == start)) {
      throw new IllegalArgumentException("only a path has an end, and it differs from the start");
    }
  }

  /** The route that a user's options mean: an end makes a path, unless it is the start again. */
  public static Route of(boolean open, int start, int end) {
    return end != ANY && end == start
        ? new Route(false, start, ANY)
        : new Route(open || end != ANY, start, end);
  }

  /** The place where an order must begin if time matters, or {@link #ANY}. */
  public int origin() {
    return open ? start : Math.max(0, start);
  }
}
