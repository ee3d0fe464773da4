package atoll.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable order of a problem's places, with its length. {@link Problem#tour} makes one. */
public final class Tour {
  private final Problem problem;
  private final int[] order;
  private final double length;

  /** Takes over an order that is known to be valid. */
  Tour(Problem problem, int[] order) {
    this.problem = problem;
    this.order = order;
    length = problem.model.length(order);
  }

  /** The problem that this is a tour of. */
  public Problem problem() {
    return problem;
  }

  /**
   * A new array with each place once, in the order visited. A round trip's start is not repeated.
   */
  public int[] order() {
    return order.clone();
  }

  /**
   * The length in the problem's units, with the way back if it is a round trip. It is infinite if
   * the tour takes a forbidden leg, which a tour in a result or a progress report never does.
   */
  public double length() {
    return length;
  }

  /** Whether the other tour has the same order, place by place, and the same length. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tour tour
        && Double.compare(length, tour.length) == 0
        && Arrays.equals(order, tour.order);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(order);
  }

  @Override
  public String toString() {
    return "A tour of " + order.length + " places, of length " + length;
  }
}
