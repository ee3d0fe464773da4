package atoll.internal.engine.island;

import atoll.internal.engine.tour.Tour;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an island did in one epoch. Start with {@link #of} and add what applies.
 *
 * @param best the island's best tour, if it changed
 * @param work the work done, in the algorithm's own unit
 * @param stalled the trials since the island last improved
 * @param crossovers the crossovers done with tours from elsewhere
 * @param crossed whether {@code best} came straight from such a crossover
 * @param tours other tours for the strategy, such as emigrants or archive entries
 * @param data anything else for the strategy
 * @param finished whether the island has used up its own budget and wants no more orders
 */
public record Report(
    @Nullable Tour best,
    long work,
    long stalled,
    int crossovers,
    boolean crossed,
    List<Tour> tours,
    int[] data,
    boolean finished) {
  private static final int[] NO_DATA = {};

  public static Report of(@Nullable Tour best, long work) {
    return new Report(best, work, 0, 0, false, List.of(), NO_DATA, false);
  }

  public Report withStalled(long trials) {
    return new Report(best, work, trials, crossovers, crossed, tours, data, finished);
  }

  public Report withCrossovers(int count, boolean gaveBest) {
    return new Report(best, work, stalled, count, gaveBest, tours, data, finished);
  }

  public Report withTours(List<Tour> others) {
    return new Report(
        best, work, stalled, crossovers, crossed, List.copyOf(others), data, finished);
  }

  public Report withData(int... values) {
    return new Report(best, work, stalled, crossovers, crossed, tours, values, finished);
  }

  public Report withFinished(boolean done) {
    return new Report(best, work, stalled, crossovers, crossed, tours, data, done);
  }
}
