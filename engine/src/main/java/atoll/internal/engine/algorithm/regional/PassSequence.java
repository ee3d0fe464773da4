package atoll.internal.engine.algorithm.regional;

import atoll.internal.engine.algorithm.regional.Pass.Coverage;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Decides which pass comes next, and how much it gets. After a first tour and some kicks come
 * <em>rounds</em> of EAX, each with more work than the one before: the long edges, the areas, their
 * seams, and kicks. With a time limit in view, the last round fills the time that is left.
 */
final class PassSequence {
  private static final double GROWTH = 3;

  /**
   * The first pass of kicks has this effort, or more where the islands are many, and each later one
   * triples the total.
   */
  private static final int FIRST_KICKS = 64;

  /**
   * The total before EAX begins. With many cities for each island, its first result is so long in
   * coming that the kicks go on further.
   */
  private static final int OPENING_KICKS = 600;

  private static final int LONG_OPENING_KICKS = 1800;
  private static final int FEWEST_FOR_LONG_OPENING = 25_000;

  /** With less work than this for each city, EAX does worse than kicks. */
  private static final double LEAST_EFFORT = 1500;

  /**
   * The first round gives each island at least this much work: less would be over before its ascent
   * had paid.
   */
  private static final double LEAST_ISLAND_WORK = 1.25e7;

  /** A round becomes the last when the time left would not pay for this many like it. */
  private static final double LAST_WITHIN = 4.5;

  /**
   * The kicks after a round, as a share of its work. They find what EAX misses among many equal
   * edges.
   */
  private static final double KICK_SHARE = 0.03;

  private static final int FEWEST_KICKS = 50;
  private static final int MOST_KICKS = 4000;

  /** The share of the time left that a pass of the opening may plan for. */
  private static final double OPENING_SHARE = 0.85;

  /** Until the kicks have had this much, they mend long edges more cheaply than EAX. */
  private static final int KICKS_BEFORE_LONG_EDGES = 150;

  /** The share of the time left that the last round plans for. */
  private static final double TIME_SHARE = 0.98;

  /** With no stop rule, no round begins that would take an island past this much work. */
  private static final double OWN_BUDGET = 1e9;

  /**
   * Before the first round the islands' code is still being compiled, so each is taken to do at
   * least this much work in a second.
   */
  private static final double ASSUMED_PACE = 1.5e7;

  private static final int IDLE_ROUNDS = 2;

  private final int cities;
  private final int firstEffort;
  private Coverage coverage = Coverage.FIRST_TOUR;
  private int number = -1;
  private int kicked;
  private double effort;
  private boolean timed;
  private long lengthBeforeRound = Long.MAX_VALUE;
  private int idleRounds;

  PassSequence(Setup setup, @Nullable StateReader saved) {
    cities = setup.instance().size();
    firstEffort = setup.settings().get(RegionalEax.EFFORT);
    if (saved != null) {
      // A resumed run has a clock of its own, so the round goes on by its work.
      coverage = Coverage.valueOf(saved.getText());
      number = saved.getInt();
      kicked = saved.getInt();
      effort = saved.getDouble();
      lengthBeforeRound = saved.getLong();
      idleRounds = saved.getInt();
    }
  }

  /** Counts the passes, from 0. */
  int number() {
    return number;
  }

  /**
   * What the planner knows when a pass ends.
   *
   * @param pace of all the islands together, or 0 if it is not known
   * @param seamShare the share of the cities that lie along the borders of the last areas
   */
  record Situation(
      int islands, double pace, OptionalDouble secondsLeft, long bestLength, double seamShare) {}

  /** A pass of seams or long edges may find no cities, and is then skipped. */
  Pass next(Situation now) {
    Pass pass = choose(now);
    coverage = pass.coverage();
    number++;
    return pass;
  }

  private Pass choose(Situation now) {
    if (now.bestLength() == Long.MAX_VALUE) {
      return new Pass(Coverage.FIRST_TOUR, 0, 0);
    }
    double left = TIME_SHARE * now.secondsLeft().orElse(0);
    return switch (coverage) {
      case FIRST_TOUR -> open(now);
      case KICKS, MORE_KICKS -> kicked < KICKS_BEFORE_LONG_EDGES ? open(now) : longEdges(now);
      case LONG_EDGES -> kicked < openingKicks(now) ? open(now) : beginRound(now);
      case AREAS ->
          new Pass(
              Coverage.SEAMS,
              (int) effort,
              timed ? left * now.seamShare() / (now.seamShare() + KICK_SHARE) : 0);
      case SEAMS -> endRound(now);
    };
  }

  private int openingKicks(Situation now) {
    return cities / now.islands() < FEWEST_FOR_LONG_OPENING ? OPENING_KICKS : LONG_OPENING_KICKS;
  }

  private Pass open(Situation now) {
    double wanted =
        Math.max(Math.max(FIRST_KICKS, 2 * kicked), LEAST_ISLAND_WORK * now.islands() / cities / 2);
    int left = openingKicks(now) - kicked;
    // Light kicks everywhere gain more than heavy ones in the part that the time allows.
    int kicks =
        (int)
            Math.min(
                1.5 * wanted > left ? left : wanted,
                Math.max(FIRST_KICKS, OPENING_SHARE * affordable(now)));
    Coverage kind = kicked == 0 ? Coverage.KICKS : Coverage.MORE_KICKS;
    kicked += kicks;
    return new Pass(kind, kicks, 0);
  }

  /** In the opening they get as little as is of use, and later what the areas will. */
  private Pass longEdges(Situation now) {
    double perCity = kicked < openingKicks(now) ? 0 : Math.min(wantedEffort(now), affordable(now));
    return new Pass(Coverage.LONG_EDGES, (int) Math.max(LEAST_EFFORT, perCity), 0);
  }

  private double wantedEffort(Situation now) {
    double least =
        Math.max(
            firstEffort,
            firstEffort < RegionalEax.USUAL_EFFORT
                ? 0
                : LEAST_ISLAND_WORK * now.islands() / cities);
    return Math.min(TeamJob.MOST_EFFORT, Math.max(least, GROWTH * effort));
  }

  private Pass beginRound(Situation now) {
    double affordable = affordable(now);
    if (affordable < LEAST_EFFORT) {
      return kicks(affordable / 2);
    }
    double wanted = wantedEffort(now);
    timed = affordable < LAST_WITHIN * wanted;
    effort = timed ? Math.min(affordable, LAST_WITHIN * wanted) : wanted;
    lengthBeforeRound = now.bestLength();
    return new Pass(
        Coverage.AREAS, (int) effort, timed ? TIME_SHARE * now.secondsLeft().orElse(0) : 0);
  }

  /**
   * The last round's areas, cut down to leave time for seams that hold this share of the cities.
   */
  Pass leavingTime(Pass areas, double seamShare) {
    if (!timed) {
      return areas;
    }
    double share = 1 / (1 + seamShare + KICK_SHARE);
    effort *= share;
    return new Pass(Coverage.AREAS, (int) effort, areas.seconds() * share);
  }

  private Pass endRound(Situation now) {
    idleRounds = now.bestLength() < lengthBeforeRound ? 0 : idleRounds + 1;
    return kicks(Math.min(KICK_SHARE * effort, affordable(now)));
  }

  private static Pass kicks(double effort) {
    return new Pass(Coverage.KICKS, (int) Math.max(FEWEST_KICKS, Math.min(MOST_KICKS, effort)), 0);
  }

  /** The work for each city that the time left would pay for. */
  private double affordable(Situation now) {
    return now.secondsLeft().isEmpty() || now.pace() == 0
        ? Double.POSITIVE_INFINITY
        : now.secondsLeft().getAsDouble()
            * Math.max(now.pace(), effort == 0 ? ASSUMED_PACE * now.islands() : 0)
            / cities;
  }

  /** Whether a run with no stop rule should end with the present pass. */
  boolean exhausted(int islands) {
    return coverage == Coverage.KICKS
        && (idleRounds >= IDLE_ROUNDS || GROWTH * effort * cities > OWN_BUDGET * islands);
  }

  void save(StateWriter out) {
    out.putText(coverage.name());
    out.putInt(number);
    out.putInt(kicked);
    out.putDouble(effort);
    out.putLong(lengthBeforeRound);
    out.putInt(idleRounds);
  }
}
