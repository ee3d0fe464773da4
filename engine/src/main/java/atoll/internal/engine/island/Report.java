package atoll.internal.engine.island;

import atoll.internal.engine.tour.Tour;
import java.util.List;
import java.util.function.Supplier;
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
    boolean finished,
    Survey survey) {
  private static final int[] NO_DATA = {};

  public static Report of(@Nullable Tour best, long work) {
    return new Report(best, work, 0, 0, false, List.of(), NO_DATA, false, Survey.NONE);
  }

  public Report withBest(Tour tour) {
    return new Report(tour, work, stalled, crossovers, crossed, tours, data, finished, survey);
  }

  public Report withStalled(long trials) {
    return new Report(best, work, trials, crossovers, crossed, tours, data, finished, survey);
  }

  public Report withCrossovers(int count, boolean gaveBest) {
    return new Report(best, work, stalled, count, gaveBest, tours, data, finished, survey);
  }

  public Report withTours(List<Tour> others) {
    return new Report(
        best, work, stalled, crossovers, crossed, List.copyOf(others), data, finished, survey);
  }

  public Report withData(int... values) {
    return new Report(best, work, stalled, crossovers, crossed, tours, values, finished, survey);
  }

  public Report withFinished(boolean done) {
    return new Report(best, work, stalled, crossovers, crossed, tours, data, done, survey);
  }

  public Report withSurvey(Survey made) {
    return new Report(best, work, stalled, crossovers, crossed, tours, data, finished, made);
  }

  /** With a survey, if the run wants one. */
  public Report surveyed(Setup setup, Supplier<Survey> maker) {
    return setup.settings().surveyed() ? withSurvey(maker.get()) : this;
  }
}
