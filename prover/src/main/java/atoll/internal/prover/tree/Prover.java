package atoll.internal.prover.tree;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.prover.certificate.Certificate;

/** A proof on the calling thread, with one worker. */
public final class Prover {
  /** Every worker looks at every pair of places once. */
  public static final int MOST_PLACES = 20_000;

  private Prover() {}

  /**
   * Proves that the best order, which it may have found itself, is the shortest. The problem has no
   * times. It throws {@link java.util.concurrent.CancellationException} when cancelled, and {@link
   * ArithmeticException} where floating point cannot find the duals that an exact bound needs.
   */
  public static Certificate prove(
      Problem problem, ProofObserver observer, Cancellation cancellation) {
    Certificate certificate =
        run(problem, ProofPlan.whole(true), observer, cancellation).certificate();
    if (certificate == null) {
      throw new ArithmeticException("the costs differ too finely for an exact bound");
    }
    return certificate;
  }

  /** Goes as far as the plan says, and returns the dealer for its results. */
  public static ProofDealer run(
      Problem problem, ProofPlan plan, ProofObserver observer, Cancellation cancellation) {
    ProofDealer dealer = new ProofDealer(problem, plan, 1, new Rng(1));
    ProofWorker worker = new ProofWorker(problem);
    while (true) {
      dealer.offer(observer.bestOrder());
      observer.proved(dealer.bound(), dealer.openCases());
      if (!dealer.hasTask()) {
        return dealer;
      }
      cancellation.check();
      ProofAnswer answer = worker.answer(dealer.deal(0), cancellation);
      dealer.absorb(0, answer);
      if (answer.order().length > 0) {
        observer.found(answer.order());
      }
    }
  }
}
