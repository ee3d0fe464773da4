package atoll.internal.worker.node;

import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.worker.island.EpochPool;
import atoll.internal.worker.node.WorkerSession.Cause;
import atoll.internal.worker.protocol.Build;
import atoll.internal.worker.protocol.Frame;
import atoll.internal.worker.protocol.LinkMessage;
import atoll.internal.worker.protocol.NodeMessage;
import atoll.internal.worker.runtime.ActorRuntime;
import atoll.internal.worker.runtime.Causes;
import atoll.internal.worker.runtime.HostName;
import atoll.internal.worker.transport.Connection;
import atoll.internal.worker.transport.Endpoint;
import atoll.internal.worker.transport.Network;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.cluster.Cluster;
import org.jspecify.annotations.Nullable;

/**
 * A worker's end of the connection: it asks to be let in, joins the cluster, and hosts the runs
 * that it is given, side by side.
 */
@SuppressWarnings("serial") // Pekko declares its lambdas Serializable; Java serialization is off.
final class WorkerActor extends AbstractBehavior<LinkMessage> {
  /** After this much silence the worker says hello again, which a restarted coordinator answers. */
  private static final Duration DOUBT = Duration.ofSeconds(3);

  private static final int TICKS_PER_HELLO = 2;

  /** Say goodbye and stop. */
  record Leave() implements LinkMessage {}

  /**
   * What the actor works with.
   *
   * @param coordinatorNames those by which the coordinator may know itself; it answers to that one
   *     only
   * @param notices must not block
   */
  record Surroundings(
      WorkerSettings settings,
      List<Endpoint> coordinatorNames,
      ActorRuntime runtime,
      ThreadFactory epochThreads,
      Consumer<String> notices,
      Exclusion exclusion) {}

  private final Surroundings node;
  private final WorkerSession session;
  private final Cluster cluster;
  private final ActorRefResolver resolver;
  private final Connection connection = new Connection(this::transmit, this::onNodeMessage);
  private final Map<Integer, WorkerRun> runs = new HashMap<>();

  /** Finding one searches the class path, which takes longer than all else in opening a run. */
  private final Map<String, Algorithm> algorithms = new ConcurrentHashMap<>();

  private @Nullable ActorRef<LinkMessage> link;

  private long ticks;

  private WorkerActor(ActorContext<LinkMessage> context, Surroundings node, WorkerSession session) {
    super(context);
    this.node = node;
    this.session = session;
    cluster = Cluster.get(context.getSystem());
    resolver = ActorRefResolver.get(context.getSystem());
  }

  static Behavior<LinkMessage> create(Surroundings node, WorkerSession session) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(new LinkMessage.Tick(), Duration.ZERO, Connection.TICK);
          return Behaviors.setup(context -> new WorkerActor(context, node, session));
        });
  }

  @Override
  public Receive<LinkMessage> createReceive() {
    return newReceiveBuilder()
        .onMessage(Frame.Welcome.class, guarded(this::onWelcome))
        .onMessage(Frame.Refusal.class, guarded(refusal -> leave(Cause.REFUSED, refusal.reason())))
        .onMessage(Frame.Bye.class, guarded(this::onBye))
        .onMessage(Frame.class, guarded(this::onConnectionFrame))
        .onMessage(LinkMessage.Send.class, guarded(send -> connection.send(send.message())))
        .onMessage(WorkerRun.Prepared.class, guarded(this::onPrepared))
        .onMessage(WorkerRun.Unprepared.class, guarded(this::onUnprepared))
        .onMessage(LinkMessage.Tick.class, guarded(tick -> onTick()))
        .onMessage(Leave.class, guarded(leave -> leave(Cause.LEFT, "it was stopped")))
        .onSignal(PostStop.class, stopped -> onStopped())
        .build();
  }

  /** After any exception the connection is of no more use, so the session ends. */
  private <M> org.apache.pekko.japi.function.Function<M, Behavior<LinkMessage>> guarded(
      Consumer<M> handler) {
    return message -> {
      try {
        handler.accept(message);
      } catch (RuntimeException | OutOfMemoryError e) {
        breakOff(e instanceof OutOfMemoryError, Causes.of(e));
      }
      return session.ended() ? Behaviors.stopped() : this;
    };
  }

  private void onWelcome(Frame.Welcome welcome) {
    ActorRef<LinkMessage> offered = resolver.resolveActorRef(welcome.link());
    if (link == null) {
      link = offered;
      session.noteWelcome();
      connection.send(new NodeMessage.Introduction(HostName.OWN, Runtime.getRuntime().maxMemory()));
      cluster.join(offered.path().address());
      int threads = node.settings().threads();
      node.notices()
          .accept(
              "joined "
                  + Network.nameOf(offered.path().address())
                  + " as "
                  + Network.nameOf(cluster.selfAddress())
                  + ", with "
                  + threads
                  + (threads == 1 ? " thread" : " threads"));
    } else if (!link.equals(offered)) {
      leave(Cause.LOST, "it was restarted, or had given this worker up");
    }
  }

  private void onBye(Frame.Bye bye) {
    link = null;
    leave(bye.planned() ? Cause.DISMISSED : Cause.LOST, bye.reason());
  }

  /** A chunk or a pull. The connection calls {@link #onNodeMessage} for each whole message. */
  private void onConnectionFrame(Frame frame) {
    if (link != null) {
      connection.receive(frame);
    }
  }

  private void onNodeMessage(NodeMessage message) {
    WorkerRun run = runs.get(message.run());
    if (message instanceof NodeMessage.ToIsland to && run != null) {
      run.send(to.command());
    } else if (message instanceof NodeMessage.ResizeRun resize && run != null) {
      run.resize(resize.threads());
    } else if (message instanceof NodeMessage.OpenRun open) {
      onOpenRun(open);
    } else if (message instanceof NodeMessage.SetAside aside) {
      closeRun(aside.run());
      node.exclusion().exclude(aside.run(), aside.cause());
    } else if (message instanceof NodeMessage.CloseRun) {
      closeRun(message.run());
      node.notices().accept("the run is over");
      if (node.settings().once() && runs.isEmpty()) {
        leave(Cause.LEFT, "it has done its one run");
      }
    }
  }

  private void onOpenRun(NodeMessage.OpenRun open) {
    closeRun(open.run());
    String cause = node.exclusion().causeFor(open.run());
    if (cause == null) {
      runs.put(
          open.run(),
          new WorkerRun(
              open,
              name -> algorithms.computeIfAbsent(name, Algorithms::named),
              EpochPool.of(open.threads(), node.epochThreads()),
              getContext().getSelf()::tell));
    } else {
      connection.send(new NodeMessage.RunRefused(open.run(), cause));
    }
  }

  private void onPrepared(WorkerRun.Prepared prepared) {
    WorkerRun current = runs.get(prepared.run());
    if (current != null) {
      int places = Reduction.behind(prepared.setup().instance()).problem().size();
      node.notices()
          .accept(
              String.format(
                  Locale.ROOT,
                  "working on %,d places with %s",
                  places,
                  prepared.algorithm().name()));
      connection.send(new NodeMessage.RunReady(prepared.run()));
      current.start(prepared, node.runtime());
    }
  }

  private void onUnprepared(WorkerRun.Unprepared unprepared) {
    // Closing a run interrupts its preparation, which says nothing of this worker.
    if (!runs.containsKey(unprepared.run())) {
      return;
    }
    closeRun(unprepared.run());
    node.exclusion().exclude(unprepared.run(), unprepared.cause());
    connection.send(new NodeMessage.RunRefused(unprepared.run(), unprepared.cause()));
  }

  private void onTick() {
    if (node.runtime().fatalErrors() > 0) {
      breakOff(true, "this worker ran out of memory");
      return;
    }
    if ((link == null || connection.silentFor(DOUBT)) && ticks++ % TICKS_PER_HELLO == 0) {
      sayHello();
    }
    if (link != null) {
      connection.tick();
      if (connection.silentFor(Connection.PATIENCE)) {
        leave(Cause.LOST, "no word for " + Connection.PATIENCE.toSeconds() + " s");
      } else if (cluster.isTerminated()) {
        leave(Cause.LOST, "it had given this worker up");
      }
    }
  }

  private Behavior<LinkMessage> onStopped() {
    closeRuns();
    session.end(Cause.LOST, "this worker's actor system stopped");
    return this;
  }

  private void sayHello() {
    Frame hello =
        new Frame.Hello(
            Build.OWN,
            resolver.toSerializationFormat(getContext().getSelf()),
            cluster.selfUniqueAddress().longUid(),
            node.settings().threads());
    for (Endpoint name : node.coordinatorNames()) {
      resolver
          .<LinkMessage>resolveActorRef(
              "pekko://" + Frame.SYSTEM + "@" + name + "/user/" + Frame.GATEWAY)
          .tell(hello);
    }
  }

  /** The largest run, which is taken to have filled the heap, would fill it again. */
  private void breakOff(boolean outOfMemory, String reason) {
    if (outOfMemory) {
      runs.values().stream()
          .max(Comparator.comparingLong(WorkerRun::heapBytes))
          .ifPresent(run -> node.exclusion().exclude(run.number(), reason));
    }
    leave(Cause.LOST, reason);
  }

  private void leave(Cause cause, String reason) {
    closeRuns();
    transmit(new Frame.Bye(cause != Cause.LOST, reason));
    session.end(cause, reason);
  }

  private void transmit(Frame frame) {
    if (link != null) {
      link.tell(frame);
    }
  }

  private void closeRun(int number) {
    WorkerRun run = runs.remove(number);
    if (run != null) {
      run.close();
    }
  }

  private void closeRuns() {
    List.copyOf(runs.keySet()).forEach(this::closeRun);
  }
}
