package atoll.internal.engine.algorithm.eax;

import atoll.internal.engine.island.Setup;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Decides how much each round of EAX gets, and how far the present one has come. Each round gets
 * more work than the one before. With a time limit in view, the last round gets all the time that
 * is left, and its progress follows the clock.
 */
final class RoundBudget {
  private static final double GROWTH = 3;

  /**
   * On fewer cities than this a light round often finds the optimum, so many of them beat a few
   * heavy ones, and the growth falls in proportion.
   */
  private static final double FEWEST_FOR_GROWTH = 2400;

  private static final double LEAST_GROWTH = 1.25;

  private static final int FEWEST_TOURS = 6;

  /** Seeding gets at most this share of the time left. */
  private static final double SEEDING_SHARE = 0.6;

  /** A round becomes the last when the time left would not pay for this many like it. */
  private static final double LAST_WITHIN = 4.5;

  /**
   * The share of the time left that the last round plans for; the rest is for gathering and
   * polishing.
   */
  private static final double TIME_SHARE = 0.95;

  /** The most work that a round gets, for each city and tour. Beyond it, more rounds do better. */
  private static final double SLOWEST_COOLING = 5000;

  /** An island's work in a second, until the run has measured it. */
  private static final double ASSUMED_PACE = 1.2e7;

  private static final double UNTIMED = -1;

  private Setup setup;
  private int number = -1;
  private double perCity;
  private boolean last;
  private double secondsAtStart = UNTIMED;
  private double secondsAtCooling = UNTIMED;
  private long seedWork;
  private long coolWork;

  RoundBudget(Setup setup, @Nullable StateReader saved) {
    this.setup = setup;
    if (saved != null) {
      // A resumed run has a clock of its own, so the round goes on by its work.
      number = saved.getInt();
      perCity = saved.getDouble();
      seedWork = saved.getLong();
      coolWork = saved.getLong();
    }
  }

  void resize(Setup changed) {
    setup = changed;
  }

  /** The present round, from 0; −1 before the first. */
  int number() {
    return number;
  }

  int toursPerIsland() {
    int given = setup.settings().get(Eax.POPULATION);
    int tours =
        given > 0
            ? given / setup.islands()
            : Math.min(
                new Effort(perCity).tours() / setup.islands(), Eax.mostTours(setup.instance()));
    return Math.max(FEWEST_TOURS, tours);
  }

  /** The work planned for cooling the present round, on all the islands; 0 before the first. */
  long work() {
    return new Effort(perCity).cooling(setup.instance().size(), toursPerIsland() * setup.islands());
  }

  /** Whether the round after this one would give an island more than so much work. */
  boolean nextExceeds(double work) {
    return growth() * perCity * setup.instance().size() > work * setup.islands();
  }

  /** The work for each city that the time left would pay for. */
  double affordable(OptionalDouble secondsLeft) {
    if (secondsLeft.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double left = secondsLeft.getAsDouble();
    double pace =
        secondsAtStart > left
            ? (seedWork + coolWork) / (secondsAtStart - left)
            : ASSUMED_PACE * setup.islands();
    return Math.max(1, TIME_SHARE * left * pace / setup.instance().size());
  }

  void begin(OptionalDouble secondsLeft) {
    double affordable = affordable(secondsLeft);
    double ceiling = SLOWEST_COOLING * Eax.mostTours(setup.instance()) * setup.islands();
    double wanted =
        number < 0
            ? setup.settings().get(Eax.EFFORT) * Math.max(1, setup.islands() / 2.0)
            : Math.min(ceiling, growth() * perCity);
    last = affordable < LAST_WITHIN * wanted;
    perCity = last ? affordable : wanted;
    number++;
    secondsAtStart = secondsLeft.orElse(UNTIMED);
    secondsAtCooling = UNTIMED;
    seedWork = 0;
    coolWork = 0;
  }

  /** With no stop rule, rounds that gain nothing end the run, so they must be convincing. */
  private double growth() {
    double share = setup.ownBudget() ? 1 : Math.min(1, setup.instance().size() / FEWEST_FOR_GROWTH);
    return Math.max(LEAST_GROWTH, GROWTH * share);
  }

  void note(long work, boolean seeding) {
    seedWork += seeding ? work : 0;
    coolWork += seeding ? 0 : work;
  }

  /**
   * Whether seeding has taken so much of the time that the islands must go on with what they have.
   */
  boolean late(OptionalDouble secondsLeft) {
    return secondsLeft.isPresent()
        && secondsLeft.getAsDouble() < (1 - SEEDING_SHARE) * secondsAtStart;
  }

  /** How far cooling has come, from 0 to 1. */
  double progress(OptionalDouble secondsLeft) {
    double byWork = (double) coolWork / work();
    if (secondsLeft.isEmpty()) {
      return Math.min(1, byWork);
    }
    double left = secondsLeft.getAsDouble();
    if (secondsAtCooling == UNTIMED) {
      secondsAtCooling = left;
    }
    double byTime = left <= 0 ? 1 : (1 - left / secondsAtCooling) / TIME_SHARE;
    return Math.min(1, last ? byTime : Math.max(byWork, byTime));
  }

  /** The progress that this much more work will make, at the rate so far. */
  double stride(long work, double progress) {
    return progress > 0.05 && coolWork > 0 ? progress * work / coolWork : (double) work / work();
  }

  void save(StateWriter out) {
    out.putInt(number);
    out.putDouble(perCity);
    out.putLong(seedWork);
    out.putLong(coolWork);
  }
}
