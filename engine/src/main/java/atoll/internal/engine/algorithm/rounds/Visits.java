package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;

/** Says when SOL_0 should visit one of a team's islands. */
final class Visits {
  private final int cities;

  /** Whether SOL_0 has had only repairs so far. */
  private final boolean early;

  /** The team's work since the last visit. */
  private long work;

  Visits(int cities, boolean early) {
    this.cities = cities;
    this.early = early;
  }

  Visits(int cities, StateReader saved) {
    this(cities, saved.getBoolean());
    work = saved.getLong();
  }

  /** Notes so many new tours, and says whether a visit should follow them. */
  boolean dueAfterSeeding(int tours) {
    return early
        && due(
            (long) tours * Tuning.SEED_EFFORT * cities,
            (long) Tuning.EFFORT_BETWEEN_SEEDING_VISITS * cities);
  }

  /**
   * Notes an epoch of cooling that ends at this progress, and says whether a visit should follow.
   */
  boolean dueAfterCooling(long epochWork, double progress, PopulationPlan plan) {
    boolean ripe =
        progress >= (early ? Tuning.FIRST_ROUND_VISIT : Tuning.FIRST_VISIT) && progress < 1;
    long between =
        Math.max((long) Tuning.EFFORT_BETWEEN_VISITS * cities, plan.cooling() / Tuning.MOST_VISITS);
    return due(epochWork, ripe ? between : Long.MAX_VALUE);
  }

  private boolean due(long more, long between) {
    boolean due = work + more >= between;
    work = due ? 0 : work + more;
    return due;
  }

  void save(StateWriter out) {
    out.putBoolean(early).putLong(work);
  }
}
