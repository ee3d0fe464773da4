package atoll.internal.worker.node;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Precision;
import atoll.internal.engine.problem.Problem;
import atoll.internal.worker.node.WorkerSession.Cause;
import atoll.internal.worker.protocol.Build;
import atoll.internal.worker.protocol.Frame;
import atoll.internal.worker.protocol.IslandAnswer;
import atoll.internal.worker.protocol.IslandCommand;
import atoll.internal.worker.protocol.LinkMessage;
import atoll.internal.worker.protocol.NodeMessage;
import atoll.internal.worker.protocol.ProblemCodec;
import atoll.internal.worker.protocol.RunSetup;
import atoll.internal.worker.runtime.ActorRuntime;
import atoll.internal.worker.runtime.ActorSystems;
import atoll.internal.worker.runtime.DaemonThreads;
import atoll.internal.worker.transport.ConnectionProbe;
import atoll.internal.worker.transport.Endpoint;
import atoll.internal.worker.transport.Network;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.Cluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The worker's actor, with a probe for the coordinator's gateway and link. */
@Timeout(120)
class WorkerActorTest {
  private static final ActorSystem SYSTEM = ConnectionProbe.node(false);
  private static final ActorRefResolver RESOLVER = ActorRefResolver.get(Adapter.toTyped(SYSTEM));
  private static final ActorRuntime RUNTIME = new ActorRuntime(SYSTEM);
  private static final Problem PROBLEM =
      Problem.of("", new Points(2, new Random(1).doubles(60).toArray(), Metric.EUCLIDEAN));

  private final ConnectionProbe coordinator = new ConnectionProbe(SYSTEM);
  private final WorkerSession session = new WorkerSession();
  private final List<String> notices = new CopyOnWriteArrayList<>();

  private final Exclusion exclusion = new Exclusion(notices::add);
  private ActorRef<LinkMessage> worker;
  private ActorRuntime runtime = RUNTIME;

  /** A name can be taken only once, so the one gateway passes each hello to the test under way. */
  private static volatile ConnectionProbe current;

  private static final ActorRef<LinkMessage> GATEWAY =
      Adapter.spawn(
          SYSTEM,
          Behaviors.<LinkMessage>receiveMessage(
              message -> {
                current.ref().tell(message);
                return Behaviors.same();
              }),
          Frame.GATEWAY);

  @AfterEach
  void stopActors() {
    worker.tell(new WorkerActor.Leave());
    coordinator.expectTerminated(worker);
  }

  @AfterAll
  static void stopSystem() {
    RUNTIME.close();
    ActorSystems.stop(SYSTEM);
  }

  private Frame.Hello start(boolean once) {
    current = coordinator;
    String address = Network.nameOf(Cluster.get(SYSTEM).selfAddress());
    worker =
        Adapter.spawnAnonymous(
            SYSTEM,
            WorkerActor.create(
                new WorkerActor.Surroundings(
                    new WorkerSettings(address, 3, null, null, null, false, once, null),
                    List.of(Endpoint.parse("--join", address)),
                    runtime,
                    new DaemonThreads("test-epoch"),
                    notices::add,
                    exclusion),
                session));
    Frame.Hello hello = coordinator.awaitFrame(Frame.Hello.class);
    // An earlier test's worker may have had a last hello on its way.
    while (!RESOLVER.resolveActorRef(hello.worker()).equals(worker)) {
      hello = coordinator.awaitFrame(Frame.Hello.class);
    }
    return hello;
  }

  private void startAndWelcome(boolean once) {
    start(once);
    worker.tell(new Frame.Welcome(RESOLVER.toSerializationFormat(coordinator.ref())));
    coordinator.connectTo(worker);
    assertThat(coordinator.expectMessage(NodeMessage.Introduction.class).heapBytes())
        .isEqualTo(Runtime.getRuntime().maxMemory());
  }

  private void open(int run, String algorithm) {
    coordinator.send(
        new NodeMessage.OpenRun(
            new RunSetup(
                run,
                algorithm,
                Settings.DEFAULTS,
                1,
                1,
                Topology.STAR,
                false,
                null,
                1,
                Precision.FITTED,
                null),
            1,
            ProblemCodec.encode(PROBLEM)));
  }

  private WorkerSession.SessionEnd end() throws InterruptedException {
    return session.await(ConnectionProbe.PATIENCE);
  }

  @Test
  void itSaysHelloUntilItIsAnsweredAndARefusalEndsIt() throws InterruptedException {
    Frame.Hello hello = start(false);

    assertThat(hello.version()).isEqualTo(Build.OWN);
    assertThat(hello.threads()).isEqualTo(3);
    assertThat(coordinator.awaitFrame(Frame.Hello.class)).isEqualTo(hello);
    RESOLVER.<LinkMessage>resolveActorRef(hello.worker()).tell(new Frame.Refusal("too old"));
    assertThat(end()).isEqualTo(new WorkerSession.SessionEnd(Cause.REFUSED, "too old"));
    assertThat(session.welcomed()).isFalse();
  }

  @Test
  void commandsSentBeforeTheInstanceIsBuiltAreAnsweredAndOneRunEndsAOnceWorker()
      throws InterruptedException {
    startAndWelcome(true);
    open(4, "lk");
    coordinator.send(
        new NodeMessage.ToIsland(4, new IslandCommand.CreateIsland(0, 2, null, List.of(), null)));
    coordinator.send(
        new NodeMessage.ToIsland(4, new IslandCommand.RunEpoch(0, 1, Order.CONTINUE, false)));

    assertThat(coordinator.expectMessage(NodeMessage.RunReady.class).run()).isEqualTo(4);
    NodeMessage.FromIsland answer = coordinator.expectMessage(NodeMessage.FromIsland.class);
    assertThat(answer.run()).isEqualTo(4);
    assertThat(answer.answer().generation()).isEqualTo(2);
    assertThat(((IslandAnswer.EpochDone) answer.answer()).report().best().size()).isEqualTo(30);

    coordinator.send(new NodeMessage.CloseRun(4));
    assertThat(coordinator.awaitFrame(Frame.Bye.class).planned()).isTrue();
    assertThat(end().cause()).isEqualTo(Cause.LEFT);
    assertThat(notices).contains("working on 30 places with lk", "the run is over");
  }

  @Test
  void aRunThatItCannotDoIsRefusedWithTheCauseAndTheNextIsTaken() {
    startAndWelcome(false);
    open(1, "unheard-of");
    assertThat(coordinator.expectMessage(NodeMessage.RunRefused.class).cause())
        .contains("unknown algorithm 'unheard-of'");

    coordinator.send(new NodeMessage.CloseRun(1));
    open(2, "lk");
    assertThat(coordinator.expectMessage(NodeMessage.RunReady.class).run()).isEqualTo(2);
  }

  @Test
  void runsGoOnSideBySideAndClosingOneLeavesTheOther() {
    startAndWelcome(true);
    open(1, "lk");
    coordinator.expectMessage(NodeMessage.RunReady.class);
    open(2, "lk");
    coordinator.expectMessage(NodeMessage.RunReady.class);
    for (int run = 1; run <= 2; run++) {
      coordinator.send(
          new NodeMessage.ToIsland(
              run, new IslandCommand.CreateIsland(0, 10 * run, null, List.of(), null)));
    }
    coordinator.send(new NodeMessage.CloseRun(2));
    coordinator.send(new NodeMessage.ResizeRun(1, 2));
    for (int run = 2; run >= 1; run--) {
      coordinator.send(
          new NodeMessage.ToIsland(run, new IslandCommand.RunEpoch(0, 1, Order.CONTINUE, false)));
    }

    NodeMessage.FromIsland answer = coordinator.expectMessage(NodeMessage.FromIsland.class);
    assertThat(answer.run()).isEqualTo(1);
    assertThat(answer.answer().generation()).isEqualTo(10);
    assertThat(session.ended()).isFalse();
  }

  @Test
  void aWelcomeFromAnotherLinkMeansThatTheCoordinatorWasLost() throws InterruptedException {
    startAndWelcome(false);
    worker.tell(new Frame.Welcome(RESOLVER.toSerializationFormat(GATEWAY)));

    assertThat(coordinator.awaitFrame(Frame.Bye.class).planned()).isFalse();
    assertThat(end().cause()).isEqualTo(Cause.LOST);
  }

  @Test
  void aPlannedGoodbyeDismissesIt() throws InterruptedException {
    startAndWelcome(false);
    worker.tell(new Frame.Bye(true, "it closed"));

    assertThat(end().cause()).isEqualTo(Cause.DISMISSED);
  }

  @Test
  void aWorkerThatIsSetAsideSaysWhyAndDoesNotTakeThatRunUpAgain() {
    startAndWelcome(false);
    coordinator.send(new NodeMessage.SetAside(3, "too small"));
    open(3, "lk");
    assertThat(coordinator.expectMessage(NodeMessage.RunRefused.class).cause())
        .isEqualTo("too small");
    assertThat(notices).contains("this worker cannot take part in the run: too small");
    open(4, "lk");
    assertThat(coordinator.expectMessage(NodeMessage.RunReady.class).run()).isEqualTo(4);
  }

  @Test
  void aWorkerThatRunsOutOfMemoryDoesNotTakeThatRunUpAgain() throws InterruptedException {
    try (ActorRuntime failing = new ActorRuntime(SYSTEM)) {
      runtime = failing;
      startAndWelcome(false);
      open(3, "lk");
      coordinator.expectMessage(NodeMessage.RunReady.class);

      failing.noteFatalError();

      assertThat(end().cause()).isEqualTo(Cause.LOST);
      assertThat(exclusion.causeFor(3)).contains("out of memory");
      assertThat(exclusion.causeFor(4)).isNull();
    }
  }
}
