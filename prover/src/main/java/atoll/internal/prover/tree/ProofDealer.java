package atoll.internal.prover.tree;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.prover.certificate.Certificate;
import atoll.internal.prover.pricing.OpenEdges;
import atoll.internal.prover.pricing.ProofGraph;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The coordinator's side of a proof. It deals tasks to {@linkplain ProofWorker workers} and absorbs
 * their answers, deterministically, and takes better tours at any time. A worker has one task at a
 * time.
 */
public final class ProofDealer {
  /** Of all that a proof saves or sends. */
  static final int VERSION = 1;

  /**
   * A graph was scaled and numbered for its first tour, and is made anew once the best is this
   * share of it.
   */
  private static final double OUTGROWN = 0.9;

  /** A task builds its program anew and ends with a pricing, so it is longer for a larger graph. */
  private static final long LEAST_TASK_WORK = 100_000_000;

  private static final long TASK_WORK_PER_NODE = 200_000;

  /** A mere bound ends with the search, which may be brief, so its tasks begin short. */
  private static final long FIRST_BOUND_WORK = 20_000_000;

  private final Problem problem;
  private final ProofPlan plan;
  private final Rng rng;
  private int workers;
  private @Nullable ProofAttempt attempt;

  /** The best tour, and its length in the graph's costs. */
  private int[] order = {};

  private long length;
  private long work;
  private double bound = Double.NEGATIVE_INFINITY;

  /** The problem has no times. */
  public ProofDealer(Problem problem, ProofPlan plan, int workers, Rng rng) {
    this.problem = problem;
    this.plan = plan;
    this.workers = workers;
    this.rng = rng;
  }

  /**
   * Takes an order of places if it is shorter, and says whether it was. The first with no forbidden
   * leg begins the proof.
   */
  public boolean offer(int[] places) {
    if (!Double.isFinite(problem.length(places))
        || (attempt != null && attempt.graph.length(places) >= length)) {
      return false;
    }
    order = places;
    if (attempt == null || attempt.graph.magnitude(places) < OUTGROWN * attempt.graph.magnitude()) {
      attempt = new ProofAttempt(new ProofGraph(problem, places), plan);
    }
    length = attempt.graph.length(places);
    raiseBound(attempt);
    return true;
  }

  public boolean hasTask() {
    return attempt != null && work < plan.mostWork() && attempt.hasTask();
  }

  /** Whether the whole proof waits for its next task to be dealt. */
  public boolean standsStill() {
    return attempt != null && hasTask() && attempt.isUnattended();
  }

  /** For {@link ProofWorker#answer}. There must be a task. */
  public int[] deal(int worker) {
    ProofAttempt present = Objects.requireNonNull(attempt);
    long usual = Math.max(LEAST_TASK_WORK, TASK_WORK_PER_NODE * present.graph.size());
    if (!plan.branching()) {
      usual = Math.min(usual, Math.max(FIRST_BOUND_WORK, work / 2));
    }
    return present
        .deal(worker, workers, length, rng.nextLong(), Math.min(usual, plan.mostWork() - work))
        .toWords();
  }

  public void absorb(int worker, ProofAnswer answer) {
    ProofAttempt present = Objects.requireNonNull(attempt);
    work += answer.work();
    present.absorb(worker, workers, answer);
    if (answer.order().length > 0) {
      offer(answer.order());
    }
    raiseBound(Objects.requireNonNull(attempt));
  }

  private void raiseBound(ProofAttempt present) {
    ProofGraph graph = present.graph;
    if (graph.magnitude() == 0) {
      bound = 0;
    } else if (present.bound() != OpenEdges.NO_BOUND) {
      long whole =
          present.openCases() == 0 ? Long.MAX_VALUE : -(-present.bound() >> graph.precision());
      bound = Math.max(bound, graph.inInputUnits(Math.min(whole, length - graph.slack())));
    }
  }

  /** Does all the tasks on this thread, for a problem that is too small for islands. */
  public void finishAlone(Cancellation cancellation) {
    ProofWorker worker = new ProofWorker(problem);
    while (hasTask()) {
      absorb(0, worker.answer(deal(0), cancellation));
    }
  }

  /** Goes on with so many workers. The tasks of those beyond are dealt again. */
  public void resize(int count) {
    for (int worker = count; worker < workers; worker++) {
      dismiss(worker);
    }
    workers = count;
  }

  /** A worker has lost all that it knew. Its task is dealt again. */
  public void dismiss(int worker) {
    if (attempt != null) {
      attempt.dismiss(worker);
    }
  }

  /** Whether the best order is proven optimal, within the tolerance that the bound shows. */
  public boolean isProven() {
    return attempt != null && attempt.openCases() == 0;
  }

  /** Whether all that is left are cases that floating point can neither close nor divide. */
  public boolean isStuck() {
    return attempt != null && plan.branching() && !isProven() && attempt.isAtItsEnd();
  }

  /** No tour is shorter, in the input's units; minus infinity before the first pricing. */
  public double bound() {
    return bound;
  }

  public int openCases() {
    return attempt == null ? 0 : attempt.openCases();
  }

  /** The best order of places, or none. */
  public int[] order() {
    return order;
  }

  public long work() {
    return work;
  }

  /** Null unless the proof is finished and its plan asks for one. */
  public @Nullable Certificate certificate() {
    return attempt == null || !isProven() || !plan.certified()
        ? null
        : new Certificate(attempt.graph, length - attempt.graph.slack(), attempt.tree());
  }

  /** Tasks may be outstanding. */
  public void save(StateWriter out) {
    out.putInt(VERSION)
        .putBoolean(plan.branching())
        .putBoolean(plan.certified())
        .putInt(workers)
        .putLong(rng.state());
    out.putInts(order).putLong(work).putDouble(bound).putOptional(attempt, ProofAttempt::save);
  }

  /**
   * A plan that asks for branches or a certificate that the saved one did not begins again, from
   * the tour and the bound. One that asks for less keeps what the saved one has.
   */
  public static ProofDealer read(Problem problem, ProofPlan asked, StateReader in) {
    in.expectVersion(VERSION);
    boolean branched = in.getBoolean();
    boolean certified = in.getBoolean();
    ProofPlan plan = asked.and(new ProofPlan(false, branched, certified, 0));
    ProofDealer dealer = new ProofDealer(problem, plan, in.getInt(), new Rng(in.getLong()));
    dealer.order = in.getInts();
    dealer.work = in.getLong();
    dealer.bound = in.getDouble();
    dealer.attempt = in.getOptional(from -> ProofAttempt.read(problem, plan, from));
    if (dealer.attempt != null) {
      if ((plan.branching() && !branched) || (plan.certified() && !certified)) {
        dealer.attempt = new ProofAttempt(new ProofGraph(problem, dealer.order), plan);
      }
      dealer.length = dealer.attempt.graph.length(dealer.order);
    }
    return dealer;
  }
}
