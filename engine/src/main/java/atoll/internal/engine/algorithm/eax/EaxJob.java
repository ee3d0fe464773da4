package atoll.internal.engine.algorithm.eax;

import atoll.internal.engine.island.Order;
import atoll.internal.engine.tour.Tour;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An order to an EAX island.
 *
 * @param round which population the order is for; an island that holds another drops it
 * @param residents the tours that stay on the island; any beyond them emigrate
 * @param seeds the tours that the island makes itself before it starts to cool
 * @param from the round's progress, from 0 to 1; at 1 the island gathers its best tour and is done
 * @param to the progress after this much {@code work}
 * @param immigrants tours to take in first
 * @param guest a tour that may take from the population, but gives it nothing
 * @param partner a tour to cross the island's best with at the end
 */
public record EaxJob(
    int round,
    int residents,
    int seeds,
    float from,
    float to,
    int work,
    List<Tour> immigrants,
    @Nullable Tour guest,
    @Nullable Tour partner) {
  private static final int TAG = 1;

  /** Whether an order is one of these. */
  public static boolean is(Order order) {
    return order instanceof Order.Job job && job.data()[0] == TAG;
  }

  static EaxJob from(Order order) {
    Order.Job job = (Order.Job) order;
    int[] data = job.data();
    int immigrants = data[7];
    // An order from a checkpoint of format 1 has no partner, and no number that says so.
    int others = job.tours().size() - (data.length > 8 ? data[8] : 0);
    return new EaxJob(
        data[1],
        data[2],
        data[3],
        Float.intBitsToFloat(data[4]),
        Float.intBitsToFloat(data[5]),
        data[6],
        job.tours().subList(0, immigrants),
        immigrants < others ? job.tours().get(immigrants) : null,
        others < job.tours().size() ? job.tours().get(others) : null);
  }

  Order toOrder() {
    return new Order.Job(
        Stream.concat(immigrants.stream(), Stream.of(guest, partner).filter(Objects::nonNull))
            .toList(),
        new int[] {
          TAG,
          round,
          residents,
          seeds,
          Float.floatToIntBits(from),
          Float.floatToIntBits(to),
          work,
          immigrants.size(),
          partner == null ? 0 : 1
        });
  }
}
