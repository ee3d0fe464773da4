package atoll.internal.prover.tree;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.formats.generate.Generators;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(300)
class ProofDealerTest {
  private static final Problem PROBLEM = Generators.generate("asymmetric:40");
  private static final int[] IN_ORDER = IntStream.range(0, PROBLEM.size()).toArray();

  private static ProofDealer restored(ProofDealer dealer, ProofPlan plan) {
    StateWriter out = new StateWriter();
    dealer.save(out);
    return ProofDealer.read(PROBLEM, plan, new StateReader(out.toBytes()));
  }

  private static ProofDealer finished(ProofDealer dealer) {
    dealer.offer(IN_ORDER);
    dealer.finishAlone(Cancellation.NEVER);
    return dealer;
  }

  /**
   * The answers come in any order, the last worker is lost with its task, and the optimum comes
   * late.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aProofChecksWhateverHappensToItsTasks(int seed) throws IOException {
    int[] optimal =
        finished(new ProofDealer(PROBLEM, ProofPlan.whole(PROBLEM, false), 1, new Rng(1))).order();
    Rng rng = new Rng(seed);
    ProofWorker[] workers =
        Stream.generate(() -> new ProofWorker(PROBLEM)).limit(4).toArray(ProofWorker[]::new);
    int[][] tasks = new int[4][];
    ProofDealer dealer = new ProofDealer(PROBLEM, ProofPlan.whole(PROBLEM, true), 4, new Rng(seed));
    dealer.offer(IN_ORDER);

    for (int step = 0; !dealer.isProven(); step++) {
      int worker = rng.nextInt(4);
      if (tasks[worker] == null) {
        tasks[worker] = dealer.hasTask() ? dealer.deal(worker) : null;
      } else if (worker == 3 && rng.nextBoolean()) {
        dealer.resize(3);
        dealer.resize(4);
        workers[3] = new ProofWorker(PROBLEM);
        tasks[3] = null;
      } else {
        dealer.absorb(worker, workers[worker].answer(tasks[worker], Cancellation.NEVER));
        tasks[worker] = null;
      }
      dealer.offer(step == 25 * seed ? optimal : IN_ORDER);
      dealer = restored(dealer, ProofPlan.whole(PROBLEM, true));
      assertThat(dealer.bound()).isLessThanOrEqualTo(PROBLEM.length(optimal));
    }

    assertThat(Proof.check(PROBLEM, optimal, Proof.text(dealer.certificate()))).isZero();
  }

  @Test
  void aSpentBudgetEndsItUnprovenAndAGreaterPlanGoesOn() throws IOException {
    ProofDealer brief =
        finished(
            new ProofDealer(PROBLEM, new ProofPlan(false, true, false, 1_000_000), 1, new Rng(1)));
    ProofDealer whole = finished(restored(brief, ProofPlan.whole(PROBLEM, true)));

    assertThat(brief.isProven()).isFalse();
    assertThat(brief.certificate()).isNull();
    assertThat(brief.bound()).isPositive().isLessThan(whole.bound());
    assertThat(Proof.check(PROBLEM, whole.order(), Proof.text(whole.certificate()))).isZero();
  }
}
