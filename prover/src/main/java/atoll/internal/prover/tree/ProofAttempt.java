package atoll.internal.prover.tree;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.prover.certificate.ProofTree;
import atoll.internal.prover.cuts.Cut;
import atoll.internal.prover.pricing.Duals;
import atoll.internal.prover.pricing.OpenEdges;
import atoll.internal.prover.pricing.ProofGraph;
import atoll.internal.prover.relaxation.Bounder.Halt;
import atoll.internal.prover.relaxation.Brancher.ScoredSet;
import atoll.internal.prover.relaxation.Decision;
import atoll.internal.prover.tree.ProofAnswer.Raised;
import atoll.internal.prover.tree.ProofTask.Duty;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The tree of a proof on one graph, and who works on what. While there are fewer cases than
 * workers, the others find cuts for the root and share the trying of branches.
 */
final class ProofAttempt {
  private static final int MOST_SHARES = 16;
  private static final int MOST_ASSISTANTS = 7;

  /** What a worker has been dealt. */
  private record Dealt(Duty duty, int number, int share, boolean branching) {
    void save(StateWriter out) {
      out.putText(duty.name()).putInt(number).putInt(share).putBoolean(branching);
    }

    static Dealt read(StateReader in) {
      return new Dealt(Duty.valueOf(in.getText()), in.getInt(), in.getInt(), in.getBoolean());
    }
  }

  final ProofGraph graph;
  private final ProofPlan plan;
  private final Map<Integer, Dealt> dealt = new TreeMap<>();
  private ProofTree tree = new ProofTree();
  private CaseQueue cases = new CaseQueue();
  private Bulletin bulletin = new Bulletin();
  private int made = 1;

  ProofAttempt(ProofGraph graph, ProofPlan plan) {
    this.graph = graph;
    this.plan = plan;
    if (graph.size() >= 3 && graph.magnitude() > 0) {
      cases.add(new OpenCase(0, OpenEdges.NO_BOUND, new byte[0], null));
    }
  }

  int openCases() {
    return cases.size();
  }

  /** In fixed point, of the tours in the cases that are open. */
  long bound() {
    OpenCase lowest = cases.lowest();
    return lowest == null ? Long.MAX_VALUE : lowest.bound;
  }

  ProofTree tree() {
    return tree;
  }

  /** Whether cases are left that nobody can work on, for want of a branch. */
  boolean isAtItsEnd() {
    return cases.next() == null && isUnattended();
  }

  /** Whether no worker is at a case, other than to assist. */
  boolean isUnattended() {
    return dealt.values().stream().allMatch(each -> each.duty == Duty.ASSIST);
  }

  boolean hasTask() {
    return cases.next() != null || wantsAssistant();
  }

  private boolean wantsAssistant() {
    OpenCase root = cases.lowest();
    return plan.unlimited()
        && root != null
        && root.number == 0
        && root.shares == 0
        && root.subproblem.length > 0
        && !isAtItsEnd()
        && dealt.size() <= MOST_ASSISTANTS;
  }

  /** There must be a task. */
  ProofTask deal(int worker, int workers, long length, long seed, long work) {
    OpenCase next = cases.next();
    OpenCase chosen =
        cases.remove(Objects.requireNonNull(next == null ? cases.lowest() : next).number);
    Duty duty = next == null ? Duty.ASSIST : chosen.shares == 0 ? Duty.RAISE : Duty.TRY;
    int share = Math.max(0, chosen.undealt.nextSetBit(0));
    chosen.undealt.clear(share);
    cases.add(chosen);
    int shares = duty == Duty.RAISE && plan.branching() && shares(workers) == 1 ? 1 : chosen.shares;
    dealt.put(worker, new Dealt(duty, chosen.number, share, shares > 0));
    return new ProofTask(
        bulletin.tell(worker, graph.base()),
        duty,
        length,
        seed,
        work,
        !plan.unlimited(),
        chosen.subproblem,
        chosen.decision,
        share,
        shares);
  }

  private int shares(int workers) {
    int spare = plan.unlimited() ? workers / Math.max(1, cases.size()) : 1;
    return Math.max(1, Math.min(MOST_SHARES, spare));
  }

  /** The answer to a task of an earlier graph is passed over. */
  void absorb(int worker, int workers, ProofAnswer answer) {
    Dealt task = dealt.remove(worker);
    if (task == null) {
      return;
    }
    if (answer.cuts().length > 0) {
      bulletin.postCuts(worker, answer.cuts());
    }
    if (task.duty == Duty.ASSIST) {
      return;
    }
    int shares = shares(workers);
    OpenCase answered = cases.remove(task.number);
    answered.unanswered--;
    Raised raised = answer.raised();
    if (raised != null) {
      take(answered, raised);
      if (raised.halt() == Halt.CLOSED) {
        return;
      }
      if (raised.halt() == Halt.PAUSED || (!task.branching && plan.branching())) {
        answered.expect(raised.halt() == Halt.PAUSED ? 0 : shares);
      }
    }
    ScoredSet branch = answer.branch();
    answered.best =
        branch != null && (answered.best == null || branch.score() > answered.best.score())
            ? branch
            : answered.best;
    if (answered.unanswered == 0 && answered.best != null) {
      divide(answered, answered.best.set());
    } else {
      cases.add(answered);
    }
  }

  private void take(OpenCase answered, Raised raised) {
    answered.bound = Math.max(answered.bound, raised.bound());
    answered.subproblem = raised.subproblem();
    answered.decision = null;
    if (!raised.eliminations().isEmpty()) {
      bulletin.postOpenEdges(raised.openEdges());
    }
    if (plan.certified()) {
      raised.eliminations().forEach(tree::eliminate);
      if (raised.halt() == Halt.CLOSED) {
        tree.close(
            answered.number, Duals.read(new StateReader(raised.subproblem())), raised.bound());
      }
    }
  }

  private void divide(OpenCase parent, Cut set) {
    if (plan.certified()) {
      tree.divide(parent.number, set, made);
    }
    cases.add(new OpenCase(made++, parent.bound, parent.subproblem, new Decision(set, true)));
    cases.add(new OpenCase(made++, parent.bound, parent.subproblem, new Decision(set, false)));
  }

  /** Its task, if it has one, is dealt again. */
  void dismiss(int worker) {
    Dealt task = dealt.remove(worker);
    bulletin.forget(worker);
    if (task != null && task.duty != Duty.ASSIST) {
      OpenCase lost = cases.remove(task.number);
      lost.undealt.set(task.share);
      cases.add(lost);
    }
  }

  void save(StateWriter out) {
    out.putInts(graph.base()).putInt(made);
    out.putList(dealt.entrySet(), (each, to) -> each.getValue().save(to.putInt(each.getKey())));
    tree.save(out);
    cases.save(out);
    bulletin.save(out);
  }

  static ProofAttempt read(Problem problem, ProofPlan plan, StateReader in) {
    ProofAttempt attempt = new ProofAttempt(new ProofGraph(problem, in.getInts()), plan);
    attempt.made = in.getInt();
    for (int left = in.getInt(); left > 0; left--) {
      attempt.dealt.put(in.getInt(), Dealt.read(in));
    }
    attempt.tree = ProofTree.read(in);
    attempt.cases = CaseQueue.read(in);
    attempt.bulletin = Bulletin.read(in);
    return attempt;
  }
}
