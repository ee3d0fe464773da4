package atoll.internal.coordinator.cluster;

import atoll.internal.coordinator.scheduler.WorkerHandle;
import atoll.internal.worker.protocol.Frame;
import atoll.internal.worker.protocol.LinkMessage;
import atoll.internal.worker.protocol.NodeMessage;
import atoll.internal.worker.runtime.Causes;
import atoll.internal.worker.runtime.Recipient;
import atoll.internal.worker.transport.Connection;
import atoll.internal.worker.transport.Network;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;

/**
 * The coordinator's end of the connection to one worker. Encoding happens here, so the workers'
 * traffic is spread over threads and stays off the coordinator actor. Islands' answers go straight
 * to that actor, and news of the worker to the registry.
 */
@SuppressWarnings("serial") // Pekko declares its lambdas Serializable; Java serialization is off.
final class LinkActor extends AbstractBehavior<LinkMessage> {
  /** The cluster's failure detector has given the worker up. */
  record Unreachable() implements LinkMessage {}

  private record RouteRun(NodeMessage.OpenRun open, WorkerHandle.RunRoute route)
      implements LinkMessage {}

  private record Dismiss() implements LinkMessage {}

  private final ActorRef<LinkMessage> worker;
  private final Recipient<RegistryMessage> registry;
  private final Connection connection;
  private final int threads;

  /** Of the runs that are open on the worker. */
  private final Map<Integer, WorkerHandle.RunRoute> routes = new HashMap<>();

  /** Null until the worker has introduced itself. */
  private @Nullable WorkerHandle handle;

  /** Whether the worker has shown that it can hear this link. */
  private boolean confirmed;

  /** How the worker went, once it has. */
  private @Nullable String departure;

  private LinkActor(
      ActorContext<LinkMessage> context,
      ActorRef<LinkMessage> worker,
      int threads,
      Recipient<RegistryMessage> registry) {
    super(context);
    this.worker = worker;
    this.registry = registry;
    connection = new Connection(this::transmit, this::onNodeMessage);
    this.threads = threads;
  }

  static Behavior<LinkMessage> create(
      ActorRef<LinkMessage> worker, int threads, Recipient<RegistryMessage> registry) {
    return Behaviors.setup(
        context ->
            Behaviors.withTimers(
                timers -> {
                  timers.startTimerWithFixedDelay(new LinkMessage.Tick(), Connection.TICK);
                  return new LinkActor(context, worker, threads, registry);
                }));
  }

  @Override
  public Receive<LinkMessage> createReceive() {
    return newReceiveBuilder()
        .onMessage(Frame.Bye.class, guarded(this::onBye))
        .onMessage(Frame.class, guarded(this::onConnectionFrame))
        .onMessage(LinkMessage.Send.class, guarded(this::onSend))
        .onMessage(RouteRun.class, guarded(this::onRouteRun))
        .onMessage(LinkMessage.Tick.class, guarded(tick -> onTick()))
        .onMessage(Unreachable.class, guarded(unreachable -> drop("its heartbeats stopped")))
        .onMessage(Dismiss.class, guarded(dismiss -> onDismiss()))
        .onSignal(PostStop.class, stopped -> onStopped())
        .build();
  }

  /** After any exception the connection is of no more use, so the worker is dropped. */
  private <M> org.apache.pekko.japi.function.Function<M, Behavior<LinkMessage>> guarded(
      Consumer<M> handler) {
    return message -> {
      try {
        handler.accept(message);
      } catch (RuntimeException | OutOfMemoryError e) {
        drop(Causes.of(e));
      }
      return departure == null ? this : Behaviors.stopped();
    };
  }

  private void onBye(Frame.Bye bye) {
    departure = (bye.planned() ? "left: " : "broke off: ") + bye.reason();
  }

  /** A chunk or a pull. The connection calls {@link #onNodeMessage} for each whole message. */
  private void onConnectionFrame(Frame frame) {
    confirmed = true;
    connection.receive(frame);
  }

  /** An answer about a run that has been closed is dropped. */
  private void onNodeMessage(NodeMessage message) {
    WorkerHandle.RunRoute route = routes.get(message.run());
    if (route != null) {
      route.noteTraffic(0, connection.arrivedBytes());
    }
    if (handle == null) {
      handle =
          new LinkHandle(
              Network.nameOf(worker.path().address()),
              threads,
              (NodeMessage.Introduction) message,
              getContext().getSelf());
      registry.tell(new RegistryMessage.WorkerJoined(handle));
    } else if (message instanceof NodeMessage.FromIsland from && route != null) {
      route.answered(from.answer());
    } else if (message instanceof NodeMessage.RunReady ready) {
      registry.tell(new RegistryMessage.WorkerReady(handle, ready.run()));
    } else if (message instanceof NodeMessage.RunRefused refused) {
      registry.tell(new RegistryMessage.WorkerUnfit(handle, refused.run(), refused.cause()));
    }
  }

  private void onSend(LinkMessage.Send send) {
    NodeMessage message = send.message();
    boolean last =
        message instanceof NodeMessage.CloseRun || message instanceof NodeMessage.SetAside;
    WorkerHandle.RunRoute route = last ? routes.remove(message.run()) : routes.get(message.run());
    long bytes = connection.send(message);
    if (route != null) {
      route.noteTraffic(bytes, 0);
    }
  }

  private void onRouteRun(RouteRun routed) {
    routes.put(routed.open().run(), routed.route());
    routed.route().noteTraffic(connection.send(routed.open()), 0);
  }

  private void onTick() {
    connection.tick();
    if (connection.silentFor(Connection.PATIENCE)) {
      drop("no word for " + Connection.PATIENCE.toSeconds() + " s");
    }
  }

  private void onDismiss() {
    transmit(new Frame.Bye(true, "it closed"));
    departure = "was dismissed";
  }

  private Behavior<LinkMessage> onStopped() {
    if (handle != null) {
      registry.tell(
          new RegistryMessage.WorkerLeft(handle, departure == null ? "was lost" : departure));
    }
    return this;
  }

  /**
   * Until it has confirmed, the worker may still be talking to an earlier link, whose chunks have
   * other numbers.
   */
  private void transmit(Frame frame) {
    if (confirmed) {
      worker.tell(frame);
    }
  }

  private void drop(String reason) {
    transmit(new Frame.Bye(false, "it gave this worker up (" + reason + ")"));
    departure = "was lost: " + reason;
  }

  private record LinkHandle(
      String name, int threads, NodeMessage.Introduction introduction, ActorRef<LinkMessage> link)
      implements WorkerHandle {
    @Override
    public String host() {
      return introduction.host();
    }

    @Override
    public long heapBytes() {
      return introduction.heapBytes();
    }

    @Override
    public void open(NodeMessage.OpenRun run, RunRoute route) {
      link.tell(new RouteRun(run, route));
    }

    @Override
    public void send(NodeMessage message) {
      link.tell(new LinkMessage.Send(message));
    }

    @Override
    public void dismiss() {
      link.tell(new Dismiss());
    }
  }
}
