package atoll.internal.worker.transport;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.worker.protocol.Frame;
import atoll.internal.worker.protocol.LinkMessage;
import atoll.internal.worker.protocol.NodeMessage;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.javadsl.Adapter;

/** The far end of an actor's connection, played by a test. */
public final class ConnectionProbe {
  public static final Duration PATIENCE = Duration.ofMinutes(1);

  private final TestProbe<LinkMessage> probe;
  private final TestProbe<Void> watcher;
  private final Queue<NodeMessage> received = new ArrayDeque<>();
  private final Connection connection =
      new Connection(frame -> this.actor.tell(frame), received::add);
  private ActorRef<LinkMessage> actor;

  public ConnectionProbe(ActorSystem system) {
    probe = TestProbe.create(Adapter.toTyped(system));
    watcher = TestProbe.create(Adapter.toTyped(system));
  }

  /** A node's actor system, on a free port of the loopback address. */
  public static ActorSystem node(boolean coordinator) {
    return new Network(new Endpoint("127.0.0.1", 0), null, null, false).start(coordinator);
  }

  public ActorRef<LinkMessage> ref() {
    return probe.ref();
  }

  /** Names the actor under test. */
  public void connectTo(ActorRef<LinkMessage> tested) {
    actor = tested;
  }

  /** Names the link under test, and plays a worker's first words to it. */
  public void introduceTo(ActorRef<LinkMessage> link) {
    actor = link;
    connection.send(new NodeMessage.Introduction("node7", 1 << 30));
  }

  public void send(NodeMessage message) {
    connection.send(message);
  }

  /** The next whole message, which must be of this kind. */
  public <T extends NodeMessage> T expectMessage(Class<T> kind) {
    while (received.isEmpty()) {
      LinkMessage next = probe.receiveMessage(PATIENCE);
      assertThat(next).isNotInstanceOf(Frame.Bye.class);
      connection.receive((Frame) next);
    }
    assertThat(received.peek()).isInstanceOf(kind);
    return kind.cast(received.remove());
  }

  /** The next frame of this kind; others are passed over. */
  public <T extends Frame> T awaitFrame(Class<T> kind) {
    LinkMessage next = probe.receiveMessage(PATIENCE);
    while (!kind.isInstance(next)) {
      next = probe.receiveMessage(PATIENCE);
    }
    return kind.cast(next);
  }

  public void expectTerminated(ActorRef<?> tested) {
    watcher.expectTerminated(tested, PATIENCE);
  }
}
