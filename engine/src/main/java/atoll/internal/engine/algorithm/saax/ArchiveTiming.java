package atoll.internal.engine.algorithm.saax;

import atoll.internal.engine.algorithm.walk.Formula;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;

/**
 * When an island archives and when it crosses, by its count of trials. Entries are evenly spaced
 * over the paper's budget and crossings over its last part, and both go on at that pace beyond it.
 * The strategy and the searcher each work this out for themselves.
 *
 * @param trials the paper's budget
 * @param epoch the trials in an epoch
 * @param start the trials before crossing begins
 */
record ArchiveTiming(long trials, long epoch, long start, long entries, long crossings) {
  /**
   * An epoch is cut short rather than send or receive tours with many more cities than this in all.
   */
  private static final double CITIES_PER_MESSAGE = 1 << 18;

  static ArchiveTiming of(Setup setup) {
    Settings settings = setup.settings();
    long period = settings.get(ArchiveAnnealing.PERIOD_TRIALS).count(setup, 1);
    long trials = (long) Math.min(0x1p52, (double) period * settings.get(ArchiveAnnealing.PERIODS));
    long start = (long) (trials * settings.get(ArchiveAnnealing.CROSS_START));
    // Each happens at most once a trial.
    long crossings = Math.min(trials - start, settings.get(ArchiveAnnealing.CROSSINGS));
    long entries = Math.min(trials, crossings * settings.get(ArchiveAnnealing.ARCHIVE_FACTOR));
    double toursPerTrial =
        Math.max((double) entries / trials, (double) crossings / (trials - start));
    double tours = Math.max(1, CITIES_PER_MESSAGE / setup.instance().size());
    long epoch =
        Math.min(period, settings.get(ArchiveAnnealing.CHAIN.epochTrials()).count(setup, 1));
    return new ArchiveTiming(
        trials,
        Math.min(epoch, (long) Math.ceil(tours / toursPerTrial)),
        start,
        entries,
        crossings);
  }

  /** The trials after which an island makes its entry with this index, from 0. */
  long entryAt(long index) {
    return spaced(index, trials, entries);
  }

  /** The trials after which an island makes its crossing with this index, from 0. */
  long crossingAt(long index) {
    return start + spaced(index, trials - start, crossings);
  }

  private static long spaced(long index, long span, long count) {
    return count == 0 ? Formula.NEVER : (long) ((index + 1.0) * span / count);
  }
}
