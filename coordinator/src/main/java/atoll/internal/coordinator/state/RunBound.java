package atoll.internal.coordinator.state;

import atoll.internal.coordinator.run.BoundGoal;
import atoll.internal.coordinator.run.ProvenBound;
import atoll.internal.coordinator.run.StopReason;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.tour.DeferredTour;
import atoll.internal.prover.certificate.Certificate;
import atoll.internal.prover.island.ProvingAlgorithm;
import atoll.internal.prover.island.ProvingStrategy;
import atoll.internal.prover.tree.ProofPlan;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A run's lower bound, beside SOL_0: what it has for the islands to do, and what it proves of the
 * best tour. A run that seeks none has one that never rises.
 */
public final class RunBound {
  /**
   * Unless the user asked for a proof, one counts only if its tolerance is at most this share of a
   * short leg. A few huge legs would otherwise hide all the others, and end the search.
   */
  private static final double MOST_TOLERANCE = 0.01;

  private final Plan plan;
  private final Board board;
  private final BestTourTracker bestTour;
  private final Timekeeper time;
  private final RunEvents events;
  private final @Nullable ProvingStrategy proving;

  /** False if the run only carries a checkpoint's proof along. */
  private final boolean sought;

  private volatile @Nullable ProvenBound announced;

  RunBound(
      Plan plan,
      Strategy strategy,
      Board board,
      BestTourTracker bestTour,
      Timekeeper time,
      RunEvents events) {
    this.plan = plan;
    this.board = board;
    this.bestTour = bestTour;
    this.time = time;
    this.events = events;
    proving = strategy instanceof ProvingStrategy both ? both : null;
    sought =
        plan.settings().algorithm() instanceof ProvingAlgorithm both
            && !both.plan().equals(ProofPlan.NONE);
  }

  /** The other islands get only the bound's orders. */
  public void allowSearch(IntPredicate islands) {
    if (proving != null) {
      proving.allowSearch(islands);
    }
  }

  /** Whether the order that the island has is the bound's. */
  public boolean occupies(int island) {
    return proving != null && !proving.isSearching(island);
  }

  public boolean hasTask(int island) {
    return proving != null && proving.hasTask(island, board);
  }

  /** Whether it may still rise with no further search. */
  public boolean isRising() {
    return proving != null && proving.isRising(board);
  }

  /** The proof's tour is the one that it proves, even if search units rank it below SOL_0. */
  public void keepTour(int island) {
    if (proving != null) {
      DeferredTour tour = DeferredTour.of(plan.lengths().tour(proving.proof().order()));
      bestTour.consider(new FoundTour(plan.lengths(), tour, time.elapsed(), island, false));
    }
  }

  /** What it proves of the best tour: that it is optimal, or as close as was asked; or null. */
  public @Nullable StopReason verdict() {
    FoundTour best = bestTour.best();
    if (proving == null || best == null || !sought || Double.isInfinite(proving.bound())) {
      return null;
    }
    BoundGoal goal = plan.goal();
    double bound = proving.bound();
    if (proving.proof().isProven() && ((goal != null && goal.prove()) || isFine(best, bound))) {
      return StopReason.OPTIMAL;
    }
    double enough = goal == null ? bound : bound + goal.gap() * Math.abs(bound);
    if (!plan.lengths().mayReach(best.searchLength(), enough) || best.length() > enough) {
      return null;
    }
    return best.length() <= bound ? StopReason.OPTIMAL : StopReason.GAP;
  }

  private boolean isFine(FoundTour best, double bound) {
    Costs costs = Reduction.behind(plan.setup().instance()).problem().costs();
    int[] places = best.places();
    double[] legs =
        IntStream.range(1, places.length)
            .mapToDouble(stop -> Math.abs(costs.advance(0, places[stop - 1], places[stop])))
            .filter(leg -> leg > 0)
            .sorted()
            .toArray();
    return best.length() - bound <= (legs.length == 0 ? 0 : MOST_TOLERANCE * legs[legs.length / 4]);
  }

  /**
   * The verdict, if the run is to end on it. A certificate is finished first, and a mere bound lets
   * a search have the epochs or the work that it was given.
   */
  public @Nullable StopReason ending() {
    BoundGoal goal = plan.goal();
    boolean goesOn =
        goal != null
            && (goal.certificate()
                ? isRising()
                : !goal.prove() && plan.settings().stop().counted());
    return goesOn ? null : verdict();
  }

  /** Tells of the bound, if it has changed. */
  public void announce() {
    FoundTour best = bestTour.announced();
    if (proving != null && best != null && sought && Double.isFinite(proving.bound())) {
      ProvenBound now = new ProvenBound(proving.bound(), proving.proof().openCases());
      if (!now.equals(announced)) {
        announced = now;
        events.boundRaised(now, best);
      }
    }
  }

  /** Safe on any thread. */
  public @Nullable ProvenBound announced() {
    return announced;
  }

  /** The bound that the run ends with, if it has one. It warns if the proof broke off. */
  public @Nullable ProvenBound conclude() {
    if (proving == null || !sought) {
      return null;
    }
    BoundGoal goal = plan.goal();
    if (proving.failure() != null) {
      events.warning("the lower bound broke off: " + proving.failure());
    } else if (goal != null && goal.prove() && proving.proof().isStuck()) {
      events.warning("the proof broke off: the costs differ too finely for an exact bound");
    }
    Certificate proof = goal != null && goal.certificate() ? proving.proof().certificate() : null;
    return Double.isFinite(proving.bound())
        ? new ProvenBound(
            proving.bound(), proving.proof().openCases(), proof == null ? null : proof::write)
        : null;
  }
}
