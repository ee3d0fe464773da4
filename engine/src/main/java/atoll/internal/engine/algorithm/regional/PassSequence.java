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

  /** With less work than this for each city, EAX does worse than kicks. */
  private static final double LEAST_EFFORT = 1500;

  /**
   * The first round gives each island at least this much work: less would be over before its ascent
   * had paid.
   */
  private static final double LEAST_ISLAND_WORK = 1.6e7;

  /** A round becomes the last when the time left would not pay for this many like it. */
  private static final double LAST_WITHIN = 4.5;

  /**
   * The kicks after a round, as a share of its work. They find what EAX misses among many equal
   * edges.
   */
  private static final double KICK_SHARE = 0.03;

  private static final int FEWEST_KICKS = 50;
  private static final int MOST_KICKS = 4000;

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

  /** A pass of long edges is repeated while it shortens the tour by this share. */
  private static final double WORTH_REPEATING = 0.001;

  /**
   * Where a few long edges are this share of the tour, as between strokes, nearly all that is left
   * to gain lies in them. They then get this many passes before each round, each with other cities
   * beside them, and in all this many times their share of its work.
   */
  private static final double STROKES_SHARE = 0.15;

  private static final int STROKES_PASSES = 8;

  private static final double STROKES_WEIGHT = 2;

  private final int cities;
  private final int firstEffort;
  private final boolean effortIsGiven;
  private Coverage coverage = Coverage.FIRST_TOUR;
  private int number = -1;
  private final OpeningKicks opening;
  private double effort;
  private boolean timed;
  private long lengthBeforeRound = Long.MAX_VALUE;
  private long lengthBeforePass;
  private int idleRounds;

  /** The passes of long edges since the last round. */
  private int longEdgePasses;

  /** Whether those edges lay between strokes. */
  private boolean alongStrokes;

  PassSequence(Setup setup, @Nullable StateReader saved) {
    cities = setup.instance().size();
    firstEffort = setup.settings().get(RegionalEax.EFFORT);
    effortIsGiven = setup.settings().values().containsKey(RegionalEax.EFFORT.key());
    opening = new OpeningKicks(cities, saved == null ? 0 : saved.getInt());
    if (saved != null) {
      // A resumed run has a clock of its own, so the round goes on by its work.
      coverage = Coverage.valueOf(saved.getText());
      number = saved.getInt();

      effort = saved.getDouble();
      lengthBeforeRound = saved.getLong();
      idleRounds = saved.getInt();
      lengthBeforePass = saved.getLong();
      longEdgePasses = saved.getInt();
      alongStrokes = saved.getBoolean();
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
   * @param clustered whether much of the tour lies between clusters, where kicks go on paying for
   *     longer
   * @param ascending whether some island is still at the ascent that the first round needs
   */
  record Situation(
      int islands,
      double pace,
      OptionalDouble secondsLeft,
      long bestLength,
      double seamShare,
      boolean clustered,
      boolean ascending) {}

  /** A pass of seams or long edges may find no cities, and is then skipped. */
  Pass next(Situation now) {
    Pass pass = choose(now);
    coverage = pass.coverage();
    lengthBeforePass = now.bestLength();
    number++;
    return pass;
  }

  private Pass choose(Situation now) {
    if (now.bestLength() == Long.MAX_VALUE) {
      return new Pass(Coverage.FIRST_TOUR, 0, 0);
    }
    double left = TIME_SHARE * now.secondsLeft().orElse(0);
    return switch (coverage) {
      case FIRST_TOUR -> opening.next(now, affordable(now));
      case KICKS, MORE_KICKS ->
          opening.mendLongEdges() ? opening.next(now, affordable(now)) : longEdges(now);
      case LONG_EDGES -> afterLongEdges(now);
      case AREAS ->
          new Pass(
              Coverage.SEAMS,
              (int) effort,
              timed ? left * now.seamShare() / (now.seamShare() + KICK_SHARE) : 0);
      case SEAMS -> endRound(now);
    };
  }

  private Pass afterLongEdges(Situation now) {
    if (now.bestLength() < (1 - WORTH_REPEATING) * lengthBeforePass
        || (alongStrokes && effort > 0 && longEdgePasses < STROKES_PASSES)) {
      return longEdges(now);
    }
    return effort == 0 && opening.goOn(now, affordable(now))
        ? opening.next(now, affordable(now))
        : beginRound(now);
  }

  /** In the opening they get as little as is of use, and later what the areas will. */
  private Pass longEdges(Situation now) {
    double perCity = effort == 0 ? 0 : Math.min(wantedEffort(now), affordable(now));
    return new Pass(Coverage.LONG_EDGES, (int) Math.max(LEAST_EFFORT, perCity), 0);
  }

  /** The same, suited to the edges found; with no effort if it is to be skipped. */
  Pass suiting(Pass pass, LongEdges found, int blockSize, Situation now) {
    alongStrokes = found.few() && found.share() >= STROKES_SHARE;
    longEdgePasses++;
    if (effort == 0 && found.share() > 0 && !found.few()) {
      // The first areas would undo what it gained.
      return new Pass(Coverage.LONG_EDGES, 0, 0);
    }
    if (!alongStrokes) {
      return pass;
    }
    double round = effort == 0 ? 0 : Math.min(wantedEffort(now), affordable(now) / 2) * cities;
    double work =
        Math.max(
            OpeningKicks.PASS_WORK * now.islands(),
            STROKES_WEIGHT * found.share() * round / STROKES_PASSES);
    double perCity = work / found.blocks().length / blockSize;
    return new Pass(
        Coverage.LONG_EDGES,
        (int) Math.max(LEAST_EFFORT, Math.min(TeamJob.MOST_EFFORT, perCity)),
        0);
  }

  private double wantedEffort(Situation now) {
    double least =
        Math.max(firstEffort, effortIsGiven ? 0 : LEAST_ISLAND_WORK * now.islands() / cities);
    return Math.min(TeamJob.MOST_EFFORT, Math.max(least, GROWTH * effort));
  }

  private Pass beginRound(Situation now) {
    double affordable = affordable(now);
    if (affordable < LEAST_EFFORT) {
      return kicks(affordable / 2);
    }
    double wanted = wantedEffort(now);
    boolean first = effort == 0;
    timed = affordable < LAST_WITHIN * wanted;
    effort = timed ? Math.min(affordable, LAST_WITHIN * wanted) : wanted;
    lengthBeforeRound = now.bestLength();
    return new Pass(
        Coverage.AREAS, (int) effort, timed ? TIME_SHARE * now.secondsLeft().orElse(0) : 0, first);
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
    return new Pass(Coverage.AREAS, (int) effort, areas.seconds() * share, areas.firstRound());
  }

  private Pass endRound(Situation now) {
    longEdgePasses = 0;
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
    out.putInt(opening.total());
    out.putText(coverage.name());
    out.putInt(number);

    out.putDouble(effort);
    out.putLong(lengthBeforeRound);
    out.putInt(idleRounds);
    out.putLong(lengthBeforePass);
    out.putInt(longEdgePasses);
    out.putBoolean(alongStrokes);
  }
}
