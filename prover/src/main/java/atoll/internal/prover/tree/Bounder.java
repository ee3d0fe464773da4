package atoll.internal.prover.tree;

import atoll.internal.engine.support.Cancellation;
import atoll.internal.prover.certificate.Elimination;
import atoll.internal.prover.cuts.Support;
import atoll.internal.prover.lp.LinearProgram.SolveEnd;
import atoll.internal.prover.pricing.Duals;
import atoll.internal.prover.pricing.OpenEdges;
import atoll.internal.prover.pricing.ProofGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * Raises a subproblem's bound by rounds of cuts and of pricing, until it is closed or they slow
 * down.
 */
final class Bounder {
  /** A row or a column goes once it has been unused for so many rounds. */
  private static final int ROW_PATIENCE = 2;

  private static final int COLUMN_PATIENCE = 20;

  /**
   * Cutting ends when so many rounds close less than this share of the gap. The root's cuts serve
   * all.
   */
  private static final int ROOT_WINDOW = 8;

  private static final int WINDOW = 3;
  private static final double ROOT_SHARE = 0.05;
  private static final double SHARE = 0.15;

  /** The cheap cuts have slowed down when a round closes less than this share. */
  private static final double CHEAP_SHARE = 0.05;

  /** The search's tour may still be poor, so the gap counts as at most this share of the length. */
  private static final double MOST_GAP = 0.002;

  /** A round costs about as much as pricing so many edges for each node. */
  private static final int PRICED_PER_ROUND = 700;

  /** Edges are eliminated when at most this share of them stays, and so many for each node. */
  private static final double STAYING_SHARE = 0.7;

  private static final int MOST_STAYING = 200;

  /** What a subproblem was found to be bounded by, in fixed point. */
  record Bounded(Duals duals, long bound) {}

  private final ProofGraph graph;
  private final Incumbent incumbent;
  private final Cancellation cancellation;
  private final Cutter cutter;
  private final List<Elimination> eliminations = new ArrayList<>();
  private OpenEdges open;

  Bounder(ProofGraph graph, Incumbent incumbent, Cancellation cancellation) {
    this.graph = graph;
    this.incumbent = incumbent;
    this.cancellation = cancellation;
    cutter = new Cutter(graph.size());
    open = new OpenEdges(graph);
  }

  List<Elimination> eliminations() {
    return List.copyOf(eliminations);
  }

  /**
   * Leaves the relaxation solved. Only the root's bounds hold for all tours, and eliminate edges.
   */
  Bounded raise(Relaxation relaxation, boolean root, LongConsumer bounds) {
    List<Double> objectives = new ArrayList<>();
    boolean thorough = !root;
    boolean slow = false;
    for (int sincePricing = 0; ; sincePricing++) {
      incumbent.refresh();
      SolveEnd end = solve(relaxation);
      Support x = relaxation.support();
      int[] tour = end == SolveEnd.OPTIMAL ? x.asTour() : new int[0];
      if (tour.length > 0) {
        incumbent.offer(tour);
      }
      slow &= !x.isWhole();
      boolean last =
          slow
              || tour.length > 0
              || end != SolveEnd.OPTIMAL
              || (root && incumbent.hasOutgrownGraph());
      if (last || (long) sincePricing * PRICED_PER_ROUND * graph.size() >= open.count()) {
        sincePricing = 0;
        Duals duals = relaxation.duals();
        OpenEdges.Priced priced = open.price(duals, tolerance(), relaxation::has, cancellation);
        bounds.accept(priced.bound());
        if (priced.bound() > incumbent.threshold() || (last && priced.entering().length == 0)) {
          return new Bounded(duals, priced.bound());
        }
        if (priced.entering().length > 0) {
          relaxation.addEdges(priced.entering());
        }
        if (root && priced.bound() != OpenEdges.NO_BOUND) {
          eliminate(duals, priced.bound(), relaxation);
        }
        if (last) {
          slow &= tour.length == 0 && end == SolveEnd.OPTIMAL;
          continue;
        }
      }
      objectives.add(relaxation.objective());
      thorough |= closed(objectives, 1) < CHEAP_SHARE && objectives.size() > 3;
      Cutter.Harvest harvest = cutter.find(relaxation, x, thorough, cancellation);
      slow =
          harvest.cuts().isEmpty()
              || (thorough
                  && !harvest.subtours()
                  && closed(objectives, root ? ROOT_WINDOW : WINDOW) < (root ? ROOT_SHARE : SHARE));
      relaxation.dropIdleCuts(ROW_PATIENCE);
      relaxation.dropEdges(COLUMN_PATIENCE, edge -> false);
      relaxation.addCuts(harvest.cuts());
    }
  }

  private SolveEnd solve(Relaxation relaxation) {
    return relaxation.solve(incumbent.cutoff(), 100_000 + 50 * graph.size(), cancellation);
  }

  /** An edge must lower the bound by more than the LP can tell. */
  private long tolerance() {
    return (long) Math.scalb(1e-9 * graph.unit(), graph.precision()) + 64;
  }

  /** The share of the gap that the last so many rounds have closed. */
  private double closed(List<Double> objectives, int rounds) {
    if (objectives.size() <= rounds) {
      return 1;
    }
    double before = objectives.get(objectives.size() - 1 - rounds);
    double gap = Math.min(incumbent.cutoff() - before, MOST_GAP * graph.unit() * graph.size());
    return (objectives.get(objectives.size() - 1) - before) / gap;
  }

  private void eliminate(Duals duals, long bound, Relaxation relaxation) {
    long most =
        (long)
            Math.min(STAYING_SHARE * (double) open.count(), (double) MOST_STAYING * graph.size());
    OpenEdges fewer = open.within(duals, incumbent.threshold() - bound, most, cancellation);
    if (fewer != null) {
      open = fewer;
      eliminations.add(new Elimination(duals, bound, incumbent.goal()));
      relaxation.dropEdges(Integer.MAX_VALUE, edge -> !fewer.contains(edge));
    }
  }
}
