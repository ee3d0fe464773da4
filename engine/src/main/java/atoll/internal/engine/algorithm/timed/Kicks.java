package atoll.internal.engine.algorithm.timed;

import atoll.internal.engine.support.Rng;
import java.util.Arrays;

/** Draws double bridges, which no single move of the descent undoes. */
final class Kicks {
  private static final int CUTS = 4;
  private static final int LONGEST_STRETCH = 12;
  private static final int WALK = 3;
  private static final double NEARBY_SHARE = 0.7;

  private final Schedule schedule;
  private final NearCities near;
  private final Rng rng;
  private final Splice kick = new Splice();
  private final int[] cuts = new int[CUTS];

  Kicks(Schedule schedule, NearCities near, Rng rng) {
    this.schedule = schedule;
    this.near = near;
    this.rng = rng;
  }

  /** Turns three stretches A B C into C B A. Its cuts are close in space, or else in the tour. */
  Splice next() {
    if (rng.nextDouble() >= NEARBY_SHARE || !cutNearby()) {
      cutInARow();
    }

    return kick.between(cuts[0], cuts[3] + 1)
        .then(cuts[2] + 1, cuts[3])
        .then(cuts[1] + 1, cuts[2])
        .then(cuts[0] + 1, cuts[1]);
  }

  /**
   * Cuts along a random walk among near cities, which can move a whole district to another hour.
   */
  private boolean cutNearby() {
    int city = rng.nextInt(schedule.size);
    for (int cut = 0; cut < CUTS; cut++) {
      cuts[cut] = schedule.position[city];
      for (int step = 0; step < WALK; step++) {
        city =
            near.cities()[near.start(schedule.bands[cuts[cut]], city) + rng.nextInt(near.count())];
      }
    }
    Arrays.sort(cuts);
    return cuts[0] < cuts[1] && cuts[1] < cuts[2] && cuts[2] < cuts[3];
  }

  private void cutInARow() {
    int longest = Math.min(LONGEST_STRETCH, (schedule.size - 1) / (CUTS - 1));
    cuts[0] = 0;
    for (int cut = 1; cut < CUTS; cut++) {
      cuts[cut] = cuts[cut - 1] + 1 + rng.nextInt(longest);
    }
    int first = rng.nextInt(schedule.size - cuts[CUTS - 1]);
    for (int cut = 0; cut < CUTS; cut++) {
      cuts[cut] += first;
    }
  }
}
