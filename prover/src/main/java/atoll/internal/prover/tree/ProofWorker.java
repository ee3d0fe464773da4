package atoll.internal.prover.tree;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.prover.cuts.Cut;
import atoll.internal.prover.pricing.OpenEdges;
import atoll.internal.prover.pricing.ProofGraph;
import atoll.internal.prover.relaxation.Bounder;
import atoll.internal.prover.relaxation.Bounder.Halt;
import atoll.internal.prover.relaxation.Brancher;
import atoll.internal.prover.relaxation.Brancher.ScoredSet;
import atoll.internal.prover.relaxation.CutPool;
import atoll.internal.prover.relaxation.Incumbent;
import atoll.internal.prover.relaxation.Relaxation;
import atoll.internal.prover.relaxation.Subproblem;
import atoll.internal.prover.support.Effort;
import atoll.internal.prover.tree.ProofAnswer.Raised;
import atoll.internal.prover.tree.ProofTask.Duty;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Does a dealer's tasks, deterministically. It keeps only the graph, the open edges and a pool of
 * cuts. Each task builds its linear program anew, so a restored worker computes just the same.
 */
public final class ProofWorker {
  private static final byte[] NONE = {};

  private final Problem problem;
  private @Nullable ProofGraph graph;
  private @Nullable OpenEdges open;
  private CutPool pool = new CutPool(0);

  public ProofWorker(Problem problem) {
    this.problem = problem;
  }

  /** Throws {@link java.util.concurrent.CancellationException} when cancelled. */
  public ProofAnswer answer(int[] words, Cancellation cancellation) {
    ProofTask task = ProofTask.of(words);
    ProofGraph nodes = learn(task.briefing());
    Effort effort = new Effort(cancellation);
    Incumbent incumbent = new Incumbent(nodes, task.length());
    Subproblem given =
        task.subproblem().length == 0
            ? Subproblem.root(nodes, effort)
            : Subproblem.of(task.subproblem());
    Relaxation relaxation =
        new Relaxation(
            nodes,
            task.decision() == null ? given : given.with(task.decision()),
            incumbent,
            effort);
    Raised raised = null;
    List<Cut> useful = new ArrayList<>();
    if (task.duty() == Duty.TRY) {
      relaxation.solve(task.work());
    } else {
      raised = raise(relaxation, task);
      useful.addAll(relaxation.bindingCuts());
      pool.addAll(useful);
      useful.removeAll(new HashSet<>(given.cuts()));
    }
    boolean branching = task.shares() > 0 && (raised == null || raised.halt() == Halt.SLOWED);
    ScoredSet branch =
        branching
            ? new Brancher(relaxation).choose(task.share(), task.shares(), task.work())
            : null;
    return new ProofAnswer(
        effort.spent(),
        incumbent.found(),
        useful.isEmpty() ? NONE : StateWriter.bytesOf(out -> Cut.saveAll(useful, out)),
        task.duty() == Duty.RAISE ? raised : null,
        branch);
  }

  private ProofGraph learn(ProofTask.Briefing briefing) {
    if (briefing.base().length > 0) {
      graph = new ProofGraph(problem, briefing.base());
      open = new OpenEdges(graph);
      pool = new CutPool(graph.size());
    }
    ProofGraph known = Objects.requireNonNull(graph, "the worker has had no graph");
    if (briefing.openEdges().length > 0) {
      open = OpenEdges.read(known, new StateReader(briefing.openEdges()));
    }
    briefing.cuts().forEach(cuts -> pool.addAll(Cut.readAll(new StateReader(cuts))));
    return known;
  }

  private Raised raise(Relaxation relaxation, ProofTask task) {
    Bounder bounder =
        new Bounder(
            relaxation, Objects.requireNonNull(open), pool, new Rng(task.seed()), task.thrifty());
    Bounder.Bounded found = bounder.raise(task.work(), task.duty() == Duty.ASSIST);
    return new Raised(
        found.halt(),
        found.bound(),
        found.halt() == Halt.CLOSED
            ? StateWriter.bytesOf(found.duals()::save)
            : relaxation.subproblem().toBytes(),
        bounder.eliminations(),
        bounder.eliminations().isEmpty() ? NONE : StateWriter.bytesOf(bounder.open()::save));
  }

  public void save(StateWriter out) {
    out.putInt(ProofDealer.VERSION).putInts(graph == null ? new int[0] : graph.base());
    out.putBytes(open == null ? NONE : StateWriter.bytesOf(open::save))
        .putBytes(StateWriter.bytesOf(to -> Cut.saveAll(pool.cuts(), to)));
  }

  public static ProofWorker read(Problem problem, StateReader in) {
    in.expectVersion(ProofDealer.VERSION);
    ProofWorker worker = new ProofWorker(problem);
    ProofTask.Briefing all =
        new ProofTask.Briefing(in.getInts(), in.getBytes(), List.of(in.getBytes()));
    if (all.base().length > 0) {
      worker.learn(all);
    }
    return worker;
  }
}
