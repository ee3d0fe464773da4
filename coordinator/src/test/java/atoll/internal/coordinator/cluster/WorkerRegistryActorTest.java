package atoll.internal.coordinator.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.coordinator.cluster.RegistryMessage.DismissAll;
import atoll.internal.coordinator.cluster.RegistryMessage.WorkerJoined;
import atoll.internal.coordinator.cluster.RegistryMessage.WorkerLeft;
import atoll.internal.coordinator.run.NodeUse;
import atoll.internal.coordinator.run.Sharing;
import atoll.internal.coordinator.scheduler.FakeWorker;
import atoll.internal.coordinator.scheduler.RunScheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.testkit.typed.javadsl.BehaviorTestKit;
import org.junit.jupiter.api.Test;

/** The registry on the test's own thread. */
class WorkerRegistryActorTest {
  private final List<String> notices = new ArrayList<>();
  private final RunScheduler scheduler = new RunScheduler(Sharing.IN_TURN, 0, null);
  private final BehaviorTestKit<RegistryMessage> registry =
      BehaviorTestKit.create(WorkerRegistryActor.create(scheduler, notices::add));

  private FakeWorker join(int threads) {
    FakeWorker worker = new FakeWorker("w" + threads, threads, 1 << 20);
    registry.run(new WorkerJoined(worker));
    return worker;
  }

  @Test
  void theUserAndTheSchedulerHearWhoComesAndGoes() {
    FakeWorker first = join(1);
    join(2);
    registry.run(new WorkerLeft(first, "was lost"));

    assertThat(scheduler.nodes()).extracting(NodeUse::node).containsExactly("w2");
    assertThat(notices)
        .containsExactly(
            "worker w1 joined with 1 thread",
            "worker w2 joined with 2 threads",
            "worker w1 was lost");
  }

  @Test
  void dismissalEndsWhenTheLastWorkerHasGoneAndTurnsAwayLatecomers() {
    FakeWorker worker = join(2);
    CompletableFuture<Boolean> gone = new CompletableFuture<>();
    registry.run(new DismissAll(gone));
    assertThat(worker.dismissed()).isTrue();
    assertThat(join(1).dismissed()).isTrue();
    assertThat(gone).isNotDone();

    registry.run(new WorkerLeft(worker, "was dismissed"));
    assertThat(gone).isDone();
    assertThat(notices).hasSize(1);
  }
}
