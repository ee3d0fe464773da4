package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The loop of the default search: which pass comes next, and how much it gets. After the first tour
 * and its repairs come <em>rounds</em>, each with more work than the one before. With a time limit
 * in view, the last round fills the time that is left.
 */
final class Rounds {
  private static final int VERSION = 1;

  private final RegionCutter cutter;
  private final Repairs repairs;

  /** Of the present pass; null before the first. */
  private @Nullable Phase phase;

  /** The present round, from 1, and its effort. Both are 0 before the first. */
  private int round;

  private double effort;

  /** The last round in which SOL_0 became shorter. */
  private int gainedIn = 1;

  /** Whether the round fills the time. Not saved, since a resumed run has a clock of its own. */
  private boolean timed;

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
            case GIVEN_TOURS -> givenTours(now);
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
    if (phase != Phase.AREAS && !now.board().archive().tours().isEmpty()) {
      return Phase.GIVEN_TOURS;
    }
    return switch (phase) {
      case FIRST_TOUR, GIVEN_TOURS, SEAMS -> Phase.KICKS;
      case KICKS, LONG_EDGES ->
          readyForRound(now) ? repairs.due(now.meanEdge()).orElse(Phase.AREAS) : repairs.best();
      case AREAS -> Phase.SEAMS;
    };
  }

  /** Repairs fill the time until the ascent is done, and any time too short for a round. */
  private static boolean readyForRound(Situation now) {
    return !now.recipe().kicks() || (!now.ascending() && now.affordable() >= Tuning.LEAST_EFFORT);
  }

  /** Where one population will have all the cities, its ascent begins at once. */
  private Pass firstTour(Situation now) {
    Recipe recipe = now.recipe();
    if (!recipe.breeds() || !cutter.isOneRegion(recipe)) {
      return new Pass.Pieces(null);
    }
    return new Pass.Pieces(PopulationPlan.seeding(recipe, recipe.firstEffort(), now.islands()));
  }

  /** One tour alone is left to the rounds: it is SOL_0, or no better than a first tour. */
  private static Pass givenTours(Situation now) {
    Tour best = Objects.requireNonNull(now.board().best());
    List<Tour> given =
        now.board().archive().takeAll().stream()
            .filter(
                tour ->
                    tour.length() - best.length() <= Tuning.WORST_GIVEN * Math.abs(best.length()))
            .distinct()
            .toList();
    return given.size() < 2
        ? Pass.none()
        : new Pass.Recombining(Stream.concat(given.stream(), Stream.of(best)).distinct().toList());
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
    wanted = Math.min(Tuning.HEAVIEST_KICKS, Math.min(wanted, now.affordable()));
    return new Pass.Kicking(
        cutter.forKicks(now),
        Math.max(Tuning.LIGHTEST_KICKS, wanted),
        passes == 0,
        !now.ascending() && (round > 0 || passes > 0));
  }

  /** They get the effort of the round, and at most half of the time left. */
  private Pass longEdges(Situation now) {
    int[] blocks = now.recipe().repairsLongEdges() ? cutter.longEdges(now) : new int[0];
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
        ? least
        : Math.max(
            Tuning.LEAST_REPAIR_SHARE * roundWork,
            Math.min(least, Tuning.MOST_REPAIR_SHARE / 2 * roundWork));
  }

  private Pass areas(Situation now) {
    double wanted = nextEffort(now.recipe());
    timed = now.affordable() < Tuning.LAST_WITHIN * wanted;
    effort = timed ? Math.max(1, now.affordable()) : wanted;
    round++;

    if (!now.recipe().breeds()) {
      return new Pass.Kicking(
          cutter.forKicks(now), Math.min(Tuning.HEAVIEST_KICKS, effort), false, true);
    }
    List<Region> regions = cutter.areas(effort, now);
    double share = timed ? 1 / (1 + cutter.seamShare() + Tuning.LEAST_REPAIR_SHARE) : 1;
    effort *= share;
    return populations(regions, share, round == 1, now);
  }

  private Pass seams(Situation now) {
    double share = cutter.seamShare() / (cutter.seamShare() + Tuning.LEAST_REPAIR_SHARE);
    return populations(cutter.seams(effort, now), share, false, now);
  }

  /** In the last round they get this share of the time left. */
  private Pass populations(List<Region> regions, double share, boolean early, Situation now) {
    double seconds = timed ? share * now.secondsLeft() : Double.NaN;
    return new Pass.Populations(regions, effort, seconds, early);
  }

  /** With no stop rule, rounds that gain nothing end the run, so they must be convincing. */
  private double nextEffort(Recipe recipe) {
    double share =
        recipe.setup().ownBudget() ? 1 : Math.min(1, recipe.cities() / Tuning.FEWEST_FOR_GROWTH);
    double grown = effort * Math.max(Tuning.LEAST_GROWTH, Tuning.GROWTH * share);
    return Math.max(recipe.firstEffort(), Math.min(Tuning.MOST_EFFORT, grown));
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
