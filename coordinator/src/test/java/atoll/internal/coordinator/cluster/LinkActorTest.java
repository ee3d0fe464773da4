package atoll.internal.coordinator.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.coordinator.cluster.RegistryMessage.WorkerJoined;
import atoll.internal.coordinator.cluster.RegistryMessage.WorkerLeft;
import atoll.internal.coordinator.cluster.RegistryMessage.WorkerReady;
import atoll.internal.coordinator.cluster.RegistryMessage.WorkerUnfit;
import atoll.internal.coordinator.scheduler.WorkerHandle;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Precision;
import atoll.internal.worker.protocol.Frame;
import atoll.internal.worker.protocol.IslandAnswer;
import atoll.internal.worker.protocol.IslandCommand;
import atoll.internal.worker.protocol.LinkMessage;
import atoll.internal.worker.protocol.NodeMessage;
import atoll.internal.worker.protocol.RunSetup;
import atoll.internal.worker.runtime.ActorSystems;
import atoll.internal.worker.transport.Connection;
import atoll.internal.worker.transport.ConnectionProbe;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The coordinator's end of a connection, with probes for the worker, the registry and the run. */
@Timeout(120)
class LinkActorTest {
  private static final ActorSystem SYSTEM =
      ActorSystems.start(
          "link",
          ConfigFactory.parseString("pekko.actor.testkit.typed.single-expect-default = 60s"));
  private static final IslandAnswer ANSWER = new IslandAnswer.EpochHalted(1, 2, 3);

  private final ConnectionProbe worker = new ConnectionProbe(SYSTEM);
  private final TestProbe<RegistryMessage> registry = TestProbe.create(Adapter.toTyped(SYSTEM));
  private final TestProbe<IslandAnswer> answers = TestProbe.create(Adapter.toTyped(SYSTEM));
  private final ActorRef<LinkMessage> link =
      Adapter.spawnAnonymous(SYSTEM, LinkActor.create(worker.ref(), 4, registry.ref()::tell));

  @AfterAll
  static void stop() {
    ActorSystems.stop(SYSTEM);
  }

  private WorkerHandle join() {
    worker.introduceTo(link);
    return registry.expectMessageClass(WorkerJoined.class).worker();
  }

  private String departure() {
    worker.expectTerminated(link);
    return registry.expectMessageClass(WorkerLeft.class).how();
  }

  @Test
  void aWorkerCountsFromItsIntroduction() {
    registry.expectNoMessage(Duration.ofMillis(50));

    assertThat(join())
        .extracting(WorkerHandle::threads, WorkerHandle::host)
        .containsExactly(4, "node7");
  }

  @Test
  void commandsReachTheWorkerAndOnlyTheOpenRunsAnswersComeBack() {
    WorkerHandle handle = join();
    RunSetup setup =
        new RunSetup(
            7,
            "lk",
            Settings.DEFAULTS,
            1,
            1,
            Topology.STAR,
            false,
            null,
            1,
            Precision.FITTED,
            null);
    AtomicLong sent = new AtomicLong();
    AtomicLong received = new AtomicLong();
    handle.open(
        new NodeMessage.OpenRun(setup, 3, List.of(new byte[1], new byte[300_000])),
        new WorkerHandle.RunRoute() {
          @Override
          public void answered(IslandAnswer answer) {
            answers.ref().tell(answer);
          }

          @Override
          public void noteTraffic(long out, long in) {
            sent.addAndGet(out);
            received.addAndGet(in);
          }
        });
    handle.send(new NodeMessage.ToIsland(7, new IslandCommand.HaltEpoch(1)));

    assertThat(worker.expectMessage(NodeMessage.OpenRun.class).problem().get(1)).hasSize(300_000);
    assertThat(worker.expectMessage(NodeMessage.ToIsland.class).command())
        .isEqualTo(new IslandCommand.HaltEpoch(1));
    assertThat(sent.get()).isGreaterThan(300_000);

    worker.send(new NodeMessage.FromIsland(6, new IslandAnswer.EpochHalted(9, 9, 9)));
    worker.send(new NodeMessage.FromIsland(7, ANSWER));
    answers.expectMessage(ANSWER);
    assertThat(received.get()).as("the bytes of this run's one answer").isEqualTo(7);

    handle.send(new NodeMessage.CloseRun(7));
    worker.expectMessage(NodeMessage.CloseRun.class);
    worker.send(new NodeMessage.FromIsland(7, ANSWER));
    worker.send(new NodeMessage.RunReady(8));
    worker.send(new NodeMessage.RunRefused(9, "small"));
    registry.expectMessage(new WorkerReady(handle, 8));
    registry.expectMessage(new WorkerUnfit(handle, 9, "small"));
    answers.expectNoMessage(Duration.ofMillis(50));
  }

  @Test
  void aSilentWorkerIsGivenUpAndToldSo() {
    join();
    for (long tick = Connection.PATIENCE.dividedBy(Connection.TICK); tick > 0; tick--) {
      link.tell(new LinkMessage.Tick());
    }

    assertThat(worker.awaitFrame(Frame.Bye.class).planned()).isFalse();
    assertThat(departure()).isEqualTo("was lost: no word for 15 s");
  }

  @Test
  void missingHeartbeatsLoseTheWorker() {
    join();
    link.tell(new LinkActor.Unreachable());

    assertThat(departure()).isEqualTo("was lost: its heartbeats stopped");
  }

  @Test
  void aGoodbyeIsPassedOn() {
    join();
    link.tell(new Frame.Bye(true, "it was stopped"));

    assertThat(departure()).isEqualTo("left: it was stopped");
  }

  @Test
  void aDismissedWorkerHearsAPlannedGoodbye() {
    join().dismiss();

    assertThat(worker.awaitFrame(Frame.Bye.class).planned()).isTrue();
    assertThat(departure()).isEqualTo("was dismissed");
  }
}
