package atoll.internal.engine.algorithm.regions;

import atoll.internal.engine.island.Order;
import java.util.Arrays;
import java.util.List;

/**
 * An order to improve one region.
 *
 * @param breed whether to use EAX rather than Lin-Kernighan
 * @param effort the work for each city; for Lin-Kernighan 0 is one sweep with no kicks
 * @param stops the region's cities in the tour's order. A city is written as its complement (~) if
 *     its edge to the next must stay, being fixed or standing for a path outside the region. With
 *     no stops, the order is to make the first tour.
 */
public record RegionJob(boolean breed, int effort, int seed, int[] stops) {
  static final RegionJob FIRST_TOUR = new RegionJob(false, 0, 0, new int[0]);

  private static final int TAG = 2;
  private static final int HEADER = 4;

  /** Whether an order is one of these. */
  public static boolean is(Order order) {
    return order instanceof Order.Job job && job.data()[0] == TAG;
  }

  static RegionJob from(Order order) {
    int[] data = ((Order.Job) order).data();
    return new RegionJob(
        data[1] == 1, data[2], data[3], Arrays.copyOfRange(data, HEADER, data.length));
  }

  static int city(int stop) {
    return stop < 0 ? ~stop : stop;
  }

  Order toOrder() {
    int[] data = Arrays.copyOf(new int[] {TAG, breed ? 1 : 0, effort, seed}, HEADER + stops.length);
    System.arraycopy(stops, 0, data, HEADER, stops.length);
    return new Order.Job(List.of(), data);
  }
}
