package atoll.internal.coordinator.simulation;

import atoll.internal.coordinator.actor.CoordinatorMessage;
import atoll.internal.coordinator.placement.IslandHost;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.prover.island.ProvingAlgorithm;
import atoll.internal.worker.node.WorkerRun;
import atoll.internal.worker.protocol.Frame;
import atoll.internal.worker.protocol.IslandCommand;
import atoll.internal.worker.protocol.LinkMessage;
import atoll.internal.worker.protocol.NodeMessage;
import atoll.internal.worker.runtime.Recipient;
import atoll.internal.worker.transport.Connection;
import atoll.internal.worker.transport.FrameSerializer;
import java.io.NotSerializableException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * A worker on a simulated node, as a host of islands. Its commands and answers go through the real
 * connections and serializer, and only the network between them is a model.
 */
final class SimulatedWorker implements IslandHost {
  /** The number of a simulation's only run. */
  static final int RUN = 1;

  /** About what TCP, TLS and Pekko's envelope add to a frame. */
  private static final int ENVELOPE_BYTES = 120;

  private final FrameSerializer serializer = new FrameSerializer();
  private final String name;
  private final int threads;
  private final SimulatedNode home;
  private final SimulatedNode node;
  private final Algorithm algorithm;
  private final Recipient<CoordinatorMessage> coordinator;
  private final Connection atCoordinator;
  private final Connection atWorker;
  private @Nullable WorkerRun run;

  SimulatedWorker(
      String name,
      SimulatedNode home,
      SimulatedNode node,
      SolverSettings settings,
      Recipient<CoordinatorMessage> coordinator) {
    this.name = name;
    this.home = home;
    this.node = node;
    this.coordinator = coordinator;
    threads = settings.threads();
    algorithm =
        settings.algorithm() instanceof ProvingAlgorithm both
            ? both.search()
            : settings.algorithm();
    atCoordinator = new Connection(this::toWorker, this::onAnswer);
    atWorker = new Connection(this::toCoordinator, this::onCommand);
  }

  void open(NodeMessage.OpenRun open) {
    home.later(() -> atCoordinator.send(open));
  }

  void close() {
    if (run != null) {
      run.close();
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public void send(IslandCommand command) {
    home.later(() -> atCoordinator.send(new NodeMessage.ToIsland(RUN, command)));
  }

  @Override
  public long bytesSent() {
    return atCoordinator.bytesSent();
  }

  @Override
  public long bytesReceived() {
    return atCoordinator.bytesReceived();
  }

  private void toWorker(Frame frame) {
    carry(frame, home, node, atWorker);
  }

  private void toCoordinator(Frame frame) {
    carry(frame, node, home, atCoordinator);
  }

  private void carry(Frame frame, SimulatedNode from, SimulatedNode to, Connection end) {
    byte[] bytes = serializer.toBinary(frame);
    from.transmit(
        bytes.length + ENVELOPE_BYTES,
        to,
        () -> {
          try {
            end.receive((Frame) serializer.fromBinary(bytes, ""));
          } catch (NotSerializableException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private void onAnswer(NodeMessage message) {
    if (message instanceof NodeMessage.FromIsland from) {
      coordinator.tell(new CoordinatorMessage.IslandAnswered(from.answer()));
    } else if (message instanceof NodeMessage.RunRefused refused) {
      coordinator.tell(new CoordinatorMessage.HostRefused(this, refused.cause(), false));
    }
  }

  private void onCommand(NodeMessage message) {
    if (message instanceof NodeMessage.OpenRun open) {
      run =
          new WorkerRun(
              open, unused -> algorithm, node.cores(), own -> node.later(() -> onOwnMessage(own)));
    } else if (message instanceof NodeMessage.ToIsland to && run != null) {
      run.send(to.command());
    }
  }

  private void onOwnMessage(LinkMessage message) {
    if (message instanceof LinkMessage.Send send) {
      atWorker.send(send.message());
    } else if (message instanceof WorkerRun.Prepared prepared && run != null) {
      run.start(prepared, node);
    } else if (message instanceof WorkerRun.Unprepared unprepared) {
      atWorker.send(new NodeMessage.RunRefused(unprepared.run(), unprepared.cause()));
    }
  }
}
