package atoll.internal.prover.relaxation;

import atoll.internal.engine.support.Rng;
import atoll.internal.prover.cuts.Cut;
import atoll.internal.prover.cuts.Separation;
import atoll.internal.prover.lp.LinearProgram.SolveEnd;
import atoll.internal.prover.relaxation.Relaxation.CutRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Does rounds of cuts. A round finds many, and adds them in batches of unlike ones, since most are
 * mended by then along with those that went before.
 */
final class Cutter {
  /**
   * While a subtour is broken by so much, finer cuts would be cut for a solution that is about to
   * go.
   */
  private static final double GROSS_SUBTOUR = 0.5;

  /** Cuts of the pool are bent if they are within this of being broken. */
  private static final double BENT_WITHIN = 0.01;

  private static final int BATCHES = 4;
  private static final int LEAST_BATCH = 50;
  private static final int NODES_PER_ROW = 10;

  /** A later batch that is this many times too small is not worth a solve. */
  private static final int MOST_SHORTFALL = 20;

  private static final double LEAST_VIOLATION = 1e-5;
  private static final long LOCAL_WORK_PER_NODE = 100_000;

  /** A batch has no two rows whose cosine is over this, among the fractional edges. */
  private static final double MOST_ALIKE = 0.6;

  /** Which methods a round uses; each has those before it. */
  enum Methods {
    CHEAP,
    DOMINOES,
    LOCAL
  }

  private record Ranked(CutRow row, double depth) {}

  private final Relaxation relaxation;
  private final CutPool pool;
  private final Rng rng;
  private final int perBatch;
  private boolean hasCut;
  private boolean metSubtours;
  private boolean foundNone;

  Cutter(Relaxation relaxation, CutPool pool, Rng rng) {
    this.relaxation = relaxation;
    this.pool = pool;
    this.rng = rng;
    perBatch = LEAST_BATCH + relaxation.graph.size() / NODES_PER_ROW;
  }

  boolean hasCut() {
    return hasCut;
  }

  /** Whether the last round began with a gross subtour. */
  boolean metSubtours() {
    return metSubtours;
  }

  boolean foundNone() {
    return foundNone;
  }

  /** One round on a solved relaxation. */
  SolveEnd cut(Methods methods, long workPerSolve) {
    hasCut = true;
    pool.addAll(relaxation.bindingCuts());
    List<CutRow> waiting = new ArrayList<>();
    for (Cut cut : separate(methods)) {
      if (!relaxation.has(cut)) {
        waiting.add(relaxation.rowOf(cut));
      }
    }
    foundNone = waiting.isEmpty();
    SolveEnd end = SolveEnd.OPTIMAL;
    for (int batch = 0; batch < BATCHES && end == SolveEnd.OPTIMAL; batch++) {
      List<CutRow> chosen = choose(waiting);
      if (chosen.size() <= (batch == 0 ? 0 : perBatch / MOST_SHORTFALL)) {
        break;
      }
      relaxation.dropSlackCuts();
      relaxation.addRows(chosen);
      end = relaxation.solve(workPerSolve);
    }
    return end;
  }

  private Set<Cut> separate(Methods methods) {
    boolean thorough = methods != Methods.CHEAP;
    Separation separation = new Separation(relaxation.support(), relaxation.effort);
    metSubtours = separation.subtours() >= GROSS_SUBTOUR;
    separation.blossoms();
    List<Cut> known = pool.cuts();
    known.removeIf(relaxation::has);
    separation.reuse(relaxation.cuts(), 1);
    separation.reuse(known, thorough ? BENT_WITHIN : 0);
    if (!metSubtours && (thorough || separation.found().isEmpty())) {
      separation.dominoParity(BATCHES * perBatch, rng);
    }
    if (!metSubtours && methods == Methods.LOCAL) {
      separation.local(LOCAL_WORK_PER_NODE * relaxation.graph.size(), rng);
    }
    return separation.found().keySet();
  }

  /**
   * The deepest of those that are still broken. A short row beats a long one that is broken as
   * much.
   */
  private List<CutRow> choose(List<CutRow> waiting) {
    double[] x = relaxation.program().values();
    List<Ranked> ranked = new ArrayList<>();
    for (CutRow row : waiting) {
      double violation = row.least() - row.entries().dot(x);
      relaxation.effort.spend(row.entries().size());
      if (violation > LEAST_VIOLATION && !relaxation.has(row.cut())) {
        ranked.add(
            new Ranked(
                row,
                (row.cut().isSubtour() ? 4 : 1)
                    * violation
                    / Math.sqrt(10 + row.entries().squared())));
      }
    }
    ranked.sort(Comparator.comparingDouble(each -> -each.depth));
    UnlikeRows unlike = new UnlikeRows(x, perBatch, relaxation.effort);
    List<CutRow> chosen = new ArrayList<>();
    for (Ranked each : ranked) {
      if (chosen.size() < perBatch && unlike.admit(each.row.entries(), MOST_ALIKE)) {
        chosen.add(each.row);
      }
    }
    return chosen;
  }
}
