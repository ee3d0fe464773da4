package atoll.internal.prover.relaxation;

import atoll.internal.engine.support.Rng;
import atoll.internal.prover.certificate.Elimination;
import atoll.internal.prover.cuts.Cut;
import atoll.internal.prover.cuts.Support;
import atoll.internal.prover.lp.LinearProgram.SolveEnd;
import atoll.internal.prover.pricing.Duals;
import atoll.internal.prover.pricing.OpenEdges;
import atoll.internal.prover.pricing.ProofGraph;
import atoll.internal.prover.relaxation.Cutter.Methods;
import atoll.internal.prover.support.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Raises a subproblem's bound by rounds of cuts and of pricing, until it is closed or they slow
 * down.
 */
public final class Bounder {
  /**
   * Cutting ends when so many rounds close less than this share of the gap. The root's cuts serve
   * all.
   */
  private static final int ROOT_WINDOW = 8;

  private static final int WINDOW = 2;
  private static final double ROOT_SHARE = 0.05;
  private static final double SHARE = 0.1;

  /** The cheap cuts have slowed down when a round closes less than this share. */
  private static final double CHEAP_SHARE = 0.1;

  /**
   * Local cuts are dear. They pay once the others slow down, if the gap is still so many mean legs.
   */
  private static final double LEAST_GAP_FOR_LOCAL = 0.75;

  /** They are also kept up while they are this share of the cuts that hold the solution. */
  private static final double WORTHY_LOCAL_SHARE = 0.15;

  private static final int LEAST_NODES_FOR_LOCAL = 100;
  private static final int LOCAL_WINDOW = 3;
  private static final double LOCAL_SHARE = 0.06;

  /** The search's tour may still be poor, so the gap counts as at most this share of the length. */
  private static final double MOST_GAP = 0.002;

  /** A round is finished even when the work is spent, unless one solve takes so many times that. */
  private static final int SOLVE_OVERRUN = 10;

  /** Between two pricings comes so many times the work of one. */
  private static final int WORK_PER_PRICING = 4;

  /** Edges are eliminated when at most this share of them stays, and so many for each node. */
  private static final double STAYING_SHARE = 0.7;

  private static final int MOST_STAYING = 100;

  /** Why the rounds ended. */
  public enum Halt {
    /** The bound has met the tour. */
    CLOSED,
    /** The work is spent. */
    PAUSED,
    /** It is time to branch. */
    SLOWED
  }

  /** Duals and their bound, in fixed point. */
  public record Bounded(Halt halt, Duals duals, long bound) {}

  private final Relaxation relaxation;
  private final ProofGraph graph;
  private final Incumbent incumbent;
  private final Effort effort;
  private final Cutter cutter;
  private final List<Elimination> eliminations = new ArrayList<>();
  private final boolean thrifty;
  private OpenEdges open;

  /** A thrifty one has no local cuts, which a small budget is better spent without. */
  public Bounder(Relaxation relaxation, OpenEdges open, CutPool pool, Rng rng, boolean thrifty) {
    this.thrifty = thrifty;
    this.relaxation = relaxation;
    this.open = open;
    graph = relaxation.graph;
    incumbent = relaxation.incumbent;
    effort = relaxation.effort;
    cutter = new Cutter(relaxation, pool, rng);
  }

  public List<Elimination> eliminations() {
    return eliminations;
  }

  public OpenEdges open() {
    return open;
  }

  /**
   * Spends about so much work, and does one round at least.
   *
   * @param assisting whether it is only to find cuts for the worker that has the root. It then
   *     eliminates no edge, and uses the methods that are too dear for that one.
   */
  public Bounded raise(long work, boolean assisting) {
    long until = effort.spent() + work;
    long nextPricing = effort.spent() + 2 * open.count();
    boolean slow = false;
    for (SolveEnd end = relaxation.solve(work); ; ) {
      Support x = relaxation.support();
      int[] tour = end == SolveEnd.OPTIMAL ? x.asTour() : new int[0];
      if (tour.length > 0) {
        incumbent.offer(tour);
      }
      slow &= !x.isWhole();
      boolean last =
          end == SolveEnd.CUT_OFF || (end == SolveEnd.OPTIMAL && (slow || tour.length > 0));
      boolean spent = end == SolveEnd.OUT_OF_WORK || (effort.spent() >= until && cutter.hasCut());
      if (last || spent || effort.spent() >= nextPricing) {
        long before = effort.spent();
        Duals duals = relaxation.duals();
        OpenEdges.Priced priced = open.price(duals, tolerance(), relaxation::has, effort);
        if (priced.bound() > incumbent.threshold()) {
          return new Bounded(Halt.CLOSED, duals, priced.bound());
        }
        boolean changed =
            renewCore(
                duals, priced, relaxation.isRoot() && !assisting, !last && end == SolveEnd.OPTIMAL);
        nextPricing = effort.spent() + WORK_PER_PRICING * (effort.spent() - before);
        if (last ? !changed : spent) {
          return new Bounded(last ? Halt.SLOWED : Halt.PAUSED, duals, priced.bound());
        }
        if (changed) {
          end = relaxation.solve(work);
          slow &= end == SolveEnd.OPTIMAL;
          if (last || end != SolveEnd.OPTIMAL || relaxation.support().asTour().length > 0) {
            continue;
          }
        }
      }
      double objective = relaxation.objective();
      end = cutter.cut(assisting ? Methods.LOCAL : methods(), SOLVE_OVERRUN * work);
      relaxation.noteGain(relaxation.objective() - objective, ROOT_WINDOW);
      slow = hasSlowed();
    }
  }

  private boolean hasSlowed() {
    return !cutter.metSubtours()
        && (relaxation.isRoot()
            ? share(ROOT_WINDOW) < ROOT_SHARE
            : (share(WINDOW) < SHARE || cutter.foundNone()));
  }

  private Methods methods() {
    if (!relaxation.isRoot()) {
      return Methods.DOMINOES;
    }
    List<Cut> binding = relaxation.bindingCuts();
    boolean worthy =
        binding.stream().filter(Cut::isLocal).count() > WORTHY_LOCAL_SHARE * binding.size();
    boolean wide =
        graph.size() >= LEAST_NODES_FOR_LOCAL
            && incumbent.cutoff() - relaxation.objective() > LEAST_GAP_FOR_LOCAL * graph.unit();
    boolean slowing = share(1) < CHEAP_SHARE;
    if (!thrifty && ((worthy && slowing) || (wide && share(LOCAL_WINDOW) < LOCAL_SHARE))) {
      return Methods.LOCAL;
    }
    return slowing ? Methods.DOMINOES : Methods.CHEAP;
  }

  /** Says whether the program must be solved again. Only the root's bounds may eliminate edges. */
  private boolean renewCore(
      Duals duals, OpenEdges.Priced priced, boolean eliminating, boolean trimming) {
    boolean trimmed = trimming && relaxation.trimEdges();
    if (priced.entering().length > 0) {
      relaxation.addEdges(priced.entering());
    }
    boolean fewer =
        eliminating && priced.bound() != OpenEdges.NO_BOUND && eliminate(duals, priced.bound());
    return trimmed || fewer || priced.entering().length > 0;
  }

  /** An edge must lower the bound by more than the LP can tell. */
  private long tolerance() {
    return (long) Math.scalb(1e-9 * graph.unit(), graph.precision()) + 64;
  }

  /** The share of the gap that the last so many rounds have closed. */
  private double share(int rounds) {
    double[] gains = relaxation.gains();
    if (gains.length < rounds) {
      return 1;
    }
    double gain = Arrays.stream(gains, gains.length - rounds, gains.length).sum();
    return gain
        / Math.min(
            incumbent.cutoff() - relaxation.objective() + gain,
            MOST_GAP * graph.unit() * graph.size());
  }

  private boolean eliminate(Duals duals, long bound) {
    long most =
        (long)
            Math.min(STAYING_SHARE * (double) open.count(), (double) MOST_STAYING * graph.size());
    OpenEdges fewer = open.within(duals, incumbent.threshold() - bound, most, effort);
    if (fewer == null) {
      return false;
    }
    open = fewer;
    eliminations.add(new Elimination(duals, bound, incumbent.goal()));
    long[] edges = relaxation.edges();
    relaxation.dropEdges(column -> !fewer.contains(edges[column]));
    return true;
  }
}
