package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The loop of the default search: which pass comes next, and how much it gets. After the first tour
 * and its repairs come <em>rounds</em>, each going on from the populations of the one before, with
 * more work. With a time limit in view, the last round fills the time that is left.
 */
final class Rounds {
  private static final int VERSION = 1;

  /** A time limit changes the effort of so many rounds. */
  private static final int ROUNDS_IN_VIEW = 3;

  private final RegionCutter cutter;
  private final Repairs repairs;

  /** Of the present pass; null before the first. */
  private @Nullable Phase phase;

  /** The present round, from 1, and its effort. Both are 0 before the first. */
  private int round;

  private double effort;

  /** The last round in which SOL_0 became shorter. */
  private int gainedIn = 1;

  /**
   * Whether the round fills the time, and when it began. A resumed run has a clock of its own, so
   * neither is saved.
   */
  private boolean timed;

  private double roundBeganAt = Double.NaN;

  Rounds(Graph graph, @Nullable StateReader saved) {
    if (saved != null) {
      saved.expectVersion(VERSION);
      phase = saved.getBoolean() ? Phase.valueOf(saved.getText()) : null;
      round = saved.getInt();
      effort = saved.getDouble();
      gainedIn = saved.getInt();
    }
    cutter = new RegionCutter(graph, saved);
    repairs = new Repairs(saved);
  }

  /** The next pass. A phase that finds nothing to work on is passed over. */
  Pass next(Situation now) {
    Pass pass = Pass.none();
    while (pass.isEmpty()) {
      phase = following(now);
      pass =
          switch (phase) {
            case FIRST_TOUR -> firstTour(now);
            case KICKS -> kicks(now);
            case LONG_EDGES -> longEdges(now);
            case AREAS -> areas(now);
            case SEAMS -> seams(now);
          };
      repairs.begin(phase, pass.isEmpty());
    }
    return pass;
  }

  /** What follows what. */
  private Phase following(Situation now) {
    if (phase == null) {
      return Phase.FIRST_TOUR;
    }
    return switch (phase) {
      case FIRST_TOUR, SEAMS -> Phase.KICKS;
      case KICKS, LONG_EDGES ->
          readyForRound(now)
              ? repairs
                  .due(now.meanEdge(), seedsSoon(now) ? 0 : openingWork(now))
                  .orElse(Phase.AREAS)
              : repairs.best();
      case AREAS -> Phase.SEAMS;
    };
  }

  /** Repairs fill the time until the ascent is done, and any time too short for a round. */
  private static boolean readyForRound(Situation now) {
    return !now.recipe().kicks() || (!now.ascending() && now.affordable() >= Tuning.LEAST_EFFORT);
  }

  /**
   * Points that have had their ascent give a good seed sooner than slow repairs would gain as much.
   */
  private boolean seedsSoon(Situation now) {
    return cutter.isOneRegion(now.recipe()) && now.recipe().setup().graph().embedding() != null;
  }

  private static double openingWork(Situation now) {
    return Math.min(
        Tuning.OPENING_WORK * now.islands(), Tuning.OPENING_SHARE * now.secondsLeft() * now.pace());
  }

  /** Where one population will have all the cities, its ascent begins at once. */
  private Pass firstTour(Situation now) {
    Recipe recipe = now.recipe();
    if (!recipe.breeds() || !cutter.isOneRegion(recipe)) {
      return new Pass.Pieces(null);
    }
    return new Pass.Pieces(PopulationPlan.seeding(recipe, recipe.firstEffort(), now.islands()));
  }

  /** The first pass begins with a sweep. Before the first round they start light, and grow. */
  private Pass kicks(Situation now) {
    if (!now.recipe().kicks()) {
      return Pass.none();
    }
    int passes = repairs.passesOfKicks();
    double wanted = repairWork(now) / now.recipe().cities();
    if (round == 0) {
      double first = Math.max(Tuning.LIGHTEST_KICKS, Tuning.FIRST_KICKS_SHARE * wanted);
      wanted = Math.min(Tuning.OPENING_KICKS, Math.scalb(first, passes));
    }

    return kicking(wanted, passes == 0, !now.ascending() && (round > 0 || passes > 0), now);
  }

  /** An island kicks its region in one epoch, which limits the effort. */
  private Pass kicking(double wanted, boolean sweep, boolean ascended, Situation now) {
    List<Region> regions = cutter.forKicks(now);
    double citiesEach =
        (double) now.recipe().cities() / regions.stream().mapToInt(Region::islands).sum();
    double most = Math.min(now.affordable(), Tuning.KICKS_WORK / citiesEach);
    return new Pass.Kicking(
        regions, Math.max(Tuning.LIGHTEST_KICKS, Math.min(wanted, most)), sweep, ascended);
  }

  /** They get the effort of the round, and at most half of the time left. */
  private Pass longEdges(Situation now) {
    int[] blocks = now.recipe().repairsLongEdges() ? cutter.longEdges(round == 0, now) : new int[0];
    double cities = cutter.citiesIn(blocks);
    double affordable = now.affordable() * now.recipe().cities() / cities;
    if (cities == 0 || affordable < Tuning.LEAST_EFFORT) {
      return Pass.none();
    }
    double wanted = Math.min(affordable / 2, Math.max(effort, repairWork(now) / cities));
    wanted = Math.max(Tuning.LEAST_EFFORT, Math.min(Tuning.MOST_EFFORT, wanted));
    return new Pass.Populations(cutter.together(blocks, wanted, now), wanted, Double.NaN, false);
  }

  /** The least share of the round, or more where that is too little for a pass. */
  private double repairWork(Situation now) {
    double least = Tuning.REPAIR_WORK * now.islands();
    double roundWork = effort * now.recipe().cities();
    return round == 0
        ? Math.min(least, openingWork(now) / 2)
        : Math.max(
            Tuning.LEAST_REPAIR_SHARE * roundWork,
            Math.min(least, Tuning.MOST_REPAIR_SHARE / 2 * roundWork));
  }

  private Pass areas(Situation now) {
    double affordable = affordable(now);
    double wanted = nextEffort(now);
    boolean only =
        round == 0 && affordable < Tuning.ROUND_COST * (wanted + laterEffort(now.recipe()));
    double inView = only ? 1 : roundsInView(affordable / wanted, growth(now.recipe()));
    timed = inView == 1;
    effort = inView == 0 ? wanted : Math.max(1, affordable / inView);
    roundBeganAt = now.board().seconds();
    round++;

    if (!now.recipe().breeds()) {
      return kicking(effort, false, true, now);
    }
    List<Region> regions = cutter.areas(effort, now);
    double share = timed ? 1 / (1 + cutter.seamShare() + Tuning.LEAST_REPAIR_SHARE) : 1;
    effort *= share;
    return populations(regions, share, true, now);
  }

  /** The effort that the time left pays for, at what the last round and its repairs took. */
  private double affordable(Situation now) {
    double seconds = now.board().seconds() - roundBeganAt;
    return seconds > 0 ? effort * now.secondsLeft() / seconds : now.affordable();
  }

  /**
   * The rounds are made to end with the time limit. Given how many times the next round fits into
   * the time left, this is the size of all the rounds left as a multiple of it; 0 while they are
   * many.
   */
  private double roundsInView(double fits, double growth) {
    double size = 1;
    for (int rounds = 1; rounds <= ROUNDS_IN_VIEW; rounds++) {
      double withAnother = 1 + growth * size;
      if (fits < withAnother * (round == 0 ? 1 : Tuning.ROUND_SLACK)) {
        return size;
      }
      size = withAnother;
    }
    return 0;
  }

  private Pass seams(Situation now) {
    double share = cutter.seamShare() / (cutter.seamShare() + Tuning.LEAST_REPAIR_SHARE);
    return populations(cutter.seams(effort, now), share, false, now);
  }

  /** In the last round they get this share of the time left. */
  private Pass populations(List<Region> regions, double share, boolean areas, Situation now) {
    double seconds = timed ? share * now.secondsLeft() : Double.NaN;
    return new Pass.Populations(regions, effort, seconds, areas);
  }

  /** With no stop rule, rounds that gain nothing end the run, so they must be convincing. */
  private static double growth(Recipe recipe) {
    double share =
        recipe.setup().ownBudget() ? 1 : Math.min(1, recipe.cities() / Tuning.FEWEST_FOR_GROWTH);
    return Math.max(Tuning.LEAST_GROWTH, Tuning.GROWTH * share);
  }

  /**
   * After the first, a round has enough for areas of full size, however many islands wait for their
   * ascent. It stops growing once its population would have no room.
   */
  private double nextEffort(Situation now) {
    Recipe recipe = now.recipe();
    double least = round == 0 ? 0 : Math.max(laterEffort(recipe), cutter.effortForFullAreas(now));
    double grown =
        Math.min(
            Math.max(least, effort * growth(recipe)),
            PopulationPlan.fillingEffort(recipe, cutter.largestArea(recipe)));
    return Math.max(recipe.firstEffort(), grown);
  }

  /** The least effort of a round after the first. */
  private static double laterEffort(Recipe recipe) {
    return Math.min(Tuning.LATER_EFFORT, Tuning.LATER_GROWTH * recipe.firstEffort());
  }

  /** Whether the round before the present one shortened SOL_0. */
  boolean lastRoundGained() {
    return gainedIn >= round - 1;
  }

  /** Takes note of an island's work in the present pass, and of what SOL_0 gained by it. */
  void note(long work, long gain) {
    gainedIn = gain > 0 ? Math.max(1, round) : gainedIn;
    repairs.note(Objects.requireNonNull(phase), work, gain);
  }

  boolean beforeFirstRound() {
    return round == 0;
  }

  /** Whether a run with no stop rule should end with the present pass. */
  boolean exhausted(Recipe recipe) {
    boolean roundIsOver =
        round > 0 && (recipe.kicks() ? phase == Phase.KICKS : cutter.seamShare() == 0);
    double nextWork = Tuning.GROWTH * effort * recipe.cities() / recipe.setup().islands();
    return roundIsOver && (round - gainedIn >= Tuning.IDLE_ROUNDS || nextWork > Tuning.OWN_BUDGET);
  }

  /** Goes on from where an earlier release stopped. */
  void carry(CarriedSearch carried) {
    effort = carried.effort();
    round = effort > 0 ? 1 : 0;
    cutter.setSeams(carried.seams());
    if (round > 0) {
      phase = Phase.AREAS;
    } else if (carried.pieces() != null) {
      phase = Phase.FIRST_TOUR;
    }
  }

  void save(StateWriter out) {
    out.putInt(VERSION).putBoolean(phase != null);
    if (phase != null) {
      out.putText(phase.name());
    }
    out.putInt(round).putDouble(effort).putInt(gainedIn);
    cutter.save(out);
    repairs.save(out);
  }
}
