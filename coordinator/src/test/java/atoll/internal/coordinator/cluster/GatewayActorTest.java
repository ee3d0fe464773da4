package atoll.internal.coordinator.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.coordinator.cluster.RegistryMessage.WorkerJoined;
import atoll.internal.coordinator.cluster.RegistryMessage.WorkerLeft;
import atoll.internal.worker.protocol.Build;
import atoll.internal.worker.protocol.Frame;
import atoll.internal.worker.protocol.LinkMessage;
import atoll.internal.worker.runtime.ActorSystems;
import atoll.internal.worker.transport.ConnectionProbe;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The gateway of a one-node cluster, with probes for the workers and the registry. */
@Timeout(120)
class GatewayActorTest {
  private static final ActorSystem SYSTEM = ConnectionProbe.node(true);
  private static final ActorRefResolver RESOLVER = ActorRefResolver.get(Adapter.toTyped(SYSTEM));

  private final ConnectionProbe worker = new ConnectionProbe(SYSTEM);
  private final TestProbe<RegistryMessage> registry = TestProbe.create(Adapter.toTyped(SYSTEM));
  private final List<String> notices = new CopyOnWriteArrayList<>();
  private final ActorRef<LinkMessage> gateway =
      Adapter.spawnAnonymous(SYSTEM, GatewayActor.create(registry.ref()::tell, notices::add));

  @AfterAll
  static void stop() {
    ActorSystems.stop(SYSTEM);
  }

  private void hello(String version, long uid, int threads) {
    gateway.tell(
        new Frame.Hello(version, RESOLVER.toSerializationFormat(worker.ref()), uid, threads));
  }

  private ActorRef<LinkMessage> linkFor(long uid) {
    hello(Frame.VERSION, uid, 2);
    return RESOLVER.resolveActorRef(worker.awaitFrame(Frame.Welcome.class).link());
  }

  @Test
  void aWorkerGetsOneLinkHoweverOftenItAsks() {
    ActorRef<LinkMessage> link = linkFor(1);
    assertThat(linkFor(1)).isEqualTo(link);

    worker.introduceTo(link);
    assertThat(
            registry
                .expectMessageClass(WorkerJoined.class, ConnectionProbe.PATIENCE)
                .worker()
                .threads())
        .isEqualTo(2);
  }

  @Test
  void aNewSystemAtAKnownAddressEndsTheOldLink() {
    ActorRef<LinkMessage> old = linkFor(1);

    worker.introduceTo(old);
    registry.expectMessageClass(WorkerJoined.class, ConnectionProbe.PATIENCE);
    assertThat(linkFor(2)).isNotEqualTo(old);
    assertThat(registry.expectMessageClass(WorkerLeft.class, ConnectionProbe.PATIENCE).how())
        .isEqualTo("broke off: it was restarted");
  }

  @Test
  void anotherVersionIsRefusedEachTimeAndNotedOnce() {
    for (int attempt = 0; attempt < 3; attempt++) {
      hello("0.9", 1, 2);
      assertThat(worker.awaitFrame(Frame.Refusal.class).reason()).contains("0.9", Frame.VERSION);
    }

    assertThat(notices).singleElement().asString().startsWith("refused worker");
  }

  @Test
  void aWorkerWithoutThreadsIsRefused() {
    hello(Frame.VERSION, 1, 0);

    assertThat(worker.awaitFrame(Frame.Refusal.class).reason()).contains("threads");
  }

  @Test
  void anotherBuildOfTheSameVersionIsRefused() {
    assertThat(Build.OWN).matches(".*, build [0-9a-f]{8}");
    hello(Frame.VERSION + ", build other", 1, 2);
    assertThat(worker.awaitFrame(Frame.Refusal.class).reason()).contains("build other", Build.OWN);
  }
}
