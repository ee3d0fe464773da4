package atoll.internal.coordinator.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.coordinator.actor.CoordinatorMessage;
import atoll.internal.coordinator.actor.RecordedEvents;
import atoll.internal.coordinator.actor.Shuffler;
import atoll.internal.coordinator.cluster.RegistryMessage.BeginRun;
import atoll.internal.coordinator.cluster.RegistryMessage.DismissAll;
import atoll.internal.coordinator.cluster.RegistryMessage.Release;
import atoll.internal.coordinator.cluster.RegistryMessage.Reservation;
import atoll.internal.coordinator.cluster.RegistryMessage.Reserve;
import atoll.internal.coordinator.cluster.RegistryMessage.StopWaiting;
import atoll.internal.coordinator.cluster.RegistryMessage.WorkerJoined;
import atoll.internal.coordinator.cluster.RegistryMessage.WorkerLeft;
import atoll.internal.coordinator.cluster.RegistryMessage.WorkerReady;
import atoll.internal.coordinator.cluster.RegistryMessage.WorkerUnfit;
import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.engine.island.Settings;
import atoll.internal.worker.island.AnswerSink;
import atoll.internal.worker.protocol.NodeMessage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.testkit.typed.javadsl.BehaviorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.TestInbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The registry on the test's own thread, with inboxes for the runs. */
class WorkerRegistryActorTest {
  private static final Plan PLAN =
      RecordedEvents.plan(Shuffler.SOUND, Settings.DEFAULTS, 6, Mode.ASYNC, StopRules.NONE);

  private final List<String> notices = new ArrayList<>();
  private final BehaviorTestKit<RegistryMessage> registry =
      BehaviorTestKit.create(WorkerRegistryActor.create(2, notices::add));
  private final TestInbox<Reservation> first = TestInbox.create();
  private final TestInbox<Reservation> second = TestInbox.create();
  private final TestInbox<CoordinatorMessage> coordinator = TestInbox.create();

  private static final class FakeWorker implements WorkerHandle {
    private final List<NodeMessage> sent = new ArrayList<>();
    private final int threads;
    private boolean dismissed;
    private long heapBytes = 1 << 20;

    FakeWorker(int threads) {
      this.threads = threads;
    }

    @Override
    public String name() {
      return "w" + threads;
    }

    @Override
    public String host() {
      return "";
    }

    @Override
    public long heapBytes() {
      return heapBytes;
    }

    @Override
    public int threads() {
      return threads;
    }

    @Override
    public void open(NodeMessage.OpenRun run, AnswerSink answers) {
      sent.add(run);
    }

    @Override
    public void send(NodeMessage message) {
      sent.add(message);
    }

    @Override
    public void dismiss() {
      dismissed = true;
    }

    @Override
    public long bytesSent() {
      return 0;
    }

    @Override
    public long bytesReceived() {
      return 0;
    }
  }

  private FakeWorker join(int threads) {
    FakeWorker worker = new FakeWorker(threads);
    registry.run(new WorkerJoined(worker));
    return worker;
  }

  private List<IslandHost> begin(int run) {
    registry.run(
        new BeginRun(run, PLAN, List.of(new byte[1000]), List.of(), coordinator.getRef()::tell));
    return ((CoordinatorMessage.Start) coordinator.receiveMessage()).hosts();
  }

  @Test
  void runsWaitForEnoughWorkersAndThenTakeTurns() {
    FakeWorker worker = join(2);
    registry.run(new Reserve(1, 1, first.getRef()::tell));
    registry.run(new Reserve(2, 1, second.getRef()::tell));
    first.expectMessage(new Reservation(1, 2, 2, false));

    join(3);
    first.expectMessage(new Reservation(0, 2, 5, true));
    assertThat(begin(1)).extracting(IslandHost::name).containsExactly("w2", "w3");
    assertThat(second.hasMessages()).isFalse();

    registry.run(new Release(1));
    second.expectMessage(new Reservation(0, 2, 5, true));
    assertThat(worker.sent)
        .hasExactlyElementsOfTypes(NodeMessage.OpenRun.class, NodeMessage.CloseRun.class);
    assertThat(((NodeMessage.OpenRun) worker.sent.get(0)).runSetup().share()).isEqualTo(2);
  }

  @Test
  void aRunThatStopsWaitingOutOfTurnGetsNoWorkerAndClosesNone() {
    FakeWorker worker = join(2);
    registry.run(new Reserve(1, 1, first.getRef()::tell));
    begin(1);
    registry.run(new Reserve(2, 1, second.getRef()::tell));

    registry.run(new StopWaiting(2));
    second.expectMessage(new Reservation(0, 0, 0, true));
    assertThat(begin(2)).isEmpty();
    registry.run(new Release(2));
    assertThat(worker.sent).hasExactlyElementsOfTypes(NodeMessage.OpenRun.class);
  }

  @Test
  void theCoordinatorHearsOfALatecomerWhenItIsReadyAndOfItsLoss() {
    registry.run(new Reserve(5, 0, first.getRef()::tell));
    begin(5);
    FakeWorker late = join(1);
    registry.run(new WorkerReady(late, 4));
    assertThat(coordinator.hasMessages()).isFalse();

    registry.run(new WorkerReady(late, 5));
    IslandHost host = ((CoordinatorMessage.HostJoined) coordinator.receiveMessage()).host();
    registry.run(new WorkerLeft(late, "was lost"));

    coordinator.expectMessage(new CoordinatorMessage.HostLost(host));
    assertThat(notices).containsExactly("worker w1 joined with 1 thread", "worker w1 was lost");
  }

  @Test
  void anUnfitWorkerIsRefusedAndNotLostAsWell() {
    FakeWorker worker = join(2);
    registry.run(new Reserve(1, 0, first.getRef()::tell));
    IslandHost host = begin(1).get(0);

    registry.run(new WorkerUnfit(worker, 1, "small"));
    registry.run(new WorkerLeft(worker, "left"));

    assertThat(coordinator.getAllReceived())
        .containsExactly(new CoordinatorMessage.HostRefused(host, "small"));
  }

  @Test
  void dismissalEndsWhenTheLastWorkerHasGoneAndTurnsAwayLatecomers() {
    FakeWorker worker = join(2);
    CompletableFuture<Boolean> gone = new CompletableFuture<>();
    registry.run(new DismissAll(gone));

    assertThat(worker.dismissed).isTrue();
    assertThat(join(1).dismissed).isTrue();
    assertThat(gone).isNotDone();
    registry.run(new WorkerLeft(worker, "was dismissed"));
    assertThat(gone).isDone();
    assertThat(notices).hasSize(1);
  }

  @Test
  void aWorkerTooSmallForTheProblemIsNotSentItAndBothSidesHearWhy() {
    FakeWorker worker = join(2);
    worker.heapBytes = 1500;
    registry.run(new Reserve(1, 0, first.getRef()::tell));
    begin(1);
    assertThat(((CoordinatorMessage.HostRefused) coordinator.receiveMessage()).cause())
        .contains("-Xmx");
    assertThat(worker.sent).hasExactlyElementsOfTypes(NodeMessage.SetAside.class);
  }

  @Test
  void aRunThatStopsWaitingHearsHowManyAreMissing() {
    join(2);
    registry.run(new Reserve(1, 0, first.getRef()::tell));
    registry.run(new StopWaiting(1));
    assertThat(first.getAllReceived())
        .containsExactly(new Reservation(1, 2, 2, false), new Reservation(1, 2, 2, true));
  }

  @ParameterizedTest
  @CsvSource({"PT6S, PT2S", "PT2M, PT30S", "PT1H, PT6M", "PT24H, PT10M", ", PT10M"})
  void theUsualWaitIsASmallShareOfTheTime(Duration time, Duration wait) {
    assertThat(RegistryLease.usualPatience(time)).isEqualTo(wait);
  }
}
