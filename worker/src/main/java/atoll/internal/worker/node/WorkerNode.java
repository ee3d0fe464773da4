package atoll.internal.worker.node;

import atoll.internal.engine.support.InputException;
import atoll.internal.worker.protocol.LinkMessage;
import atoll.internal.worker.runtime.ActorRuntime;
import atoll.internal.worker.runtime.ActorSystems;
import atoll.internal.worker.runtime.DaemonThreads;
import atoll.internal.worker.runtime.NoticeQueue;
import atoll.internal.worker.transport.Endpoint;
import atoll.internal.worker.transport.Network;
import atoll.internal.worker.transport.security.Tls;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.cluster.Cluster;

/**
 * A worker: it waits for its coordinator, serves it, and starts over when it is gone. Each session
 * has a new actor system, since a cluster never takes back one that it has removed.
 */
public final class WorkerNode {
  private static final Duration RETRY_PAUSE = Duration.ofMillis(300);
  private static final int CONNECT_MILLIS = 3000;

  /**
   * An unanswered hello is looked into after this long, and given up after {@link #WELCOME_ROUNDS}
   * of it.
   */
  private static final Duration ROUND = Duration.ofSeconds(4);

  private static final int WELCOME_ROUNDS = 5;

  /** How long a worker with one run to do waits for a lost coordinator to be resumed. */
  private static final Duration RESUME_PATIENCE = Duration.ofMinutes(5);

  private static final Duration GOODBYE = Duration.ofSeconds(3);

  private final WorkerSettings settings;
  private final Consumer<String> notices;
  private final Endpoint coordinator;
  private boolean everWelcomed;
  private long lostAt;

  private WorkerNode(WorkerSettings settings, Consumer<String> notices) {
    this.settings = settings;
    this.notices = notices;
    coordinator = Endpoint.parse("--join", settings.join());
    if (coordinator.port() == 0 || coordinator.wildcard()) {
      throw new InputException(
          "--join needs the address that the coordinator prints, not " + coordinator);
    }
    Network.requireProtection(coordinator, settings.key(), settings.insecure());
    // Mistakes in the options show now, not when the coordinator appears.
    network(InetAddress.getLoopbackAddress());
  }

  /**
   * Serves until the thread is interrupted, the JVM shuts down or, with {@code once}, a run has
   * ended.
   *
   * @throws InputException if the settings are bad, or the coordinator's key or version differs
   * @throws IllegalStateException if, with {@code once}, a lost coordinator does not come back
   */
  public static void serve(WorkerSettings settings, Consumer<String> notices) {
    try (NoticeQueue queue = new NoticeQueue(notices)) {
      new WorkerNode(settings, queue).serveUntilShutdown();
    }
  }

  private void serveUntilShutdown() {
    Thread server = Thread.currentThread();
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    // A goodbye spares the coordinator the wait for missing heartbeats.
    Thread hook =
        new Thread(
            () -> {
              server.interrupt();
              done.completeOnTimeout(false, GOODBYE.toMillis(), TimeUnit.MILLISECONDS).join();
            },
            "atoll-goodbye");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      loop();
    } catch (InterruptedException e) {
      server.interrupt();
    } finally {
      done.complete(true);
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException shuttingDown) {
        // The hook is what ended the loop.
      }
    }
  }

  private void loop() throws InterruptedException {
    while (true) {
      WorkerSession.SessionEnd end = runSession(awaitCoordinator());
      WorkerSession.Cause cause = end.cause();
      if (cause == WorkerSession.Cause.REFUSED) {
        throw new InputException(end.reason());
      }
      if (cause == WorkerSession.Cause.LEFT
          || (cause == WorkerSession.Cause.DISMISSED && settings.once())) {
        return;
      }
      notices.accept(
          cause == WorkerSession.Cause.DISMISSED
              ? "the coordinator has closed"
              : "lost the coordinator: " + end.reason());
      Thread.sleep(RETRY_PAUSE.toMillis());
    }
  }

  /**
   * Waits until the coordinator's port is open, and returns this machine's address on the way
   * there.
   */
  private InetAddress awaitCoordinator() throws InterruptedException {
    for (int attempts = 0; ; attempts++) {
      if (everWelcomed
          && settings.once()
          && System.nanoTime() - lostAt > RESUME_PATIENCE.toNanos()) {
        throw new IllegalStateException(
            "the coordinator at "
                + coordinator
                + " has not come back in "
                + RESUME_PATIENCE.toMinutes()
                + " minutes");
      }
      try (Socket socket = new Socket()) {
        socket.connect(
            new InetSocketAddress(coordinator.host(), coordinator.port()), CONNECT_MILLIS);
        // TCP lets a socket reach itself, when it happens to be given the very port that it calls.
        if (!socket.getLocalSocketAddress().equals(socket.getRemoteSocketAddress())) {
          return socket.getLocalAddress();
        }
        socket.setSoLinger(true, 0);
      } catch (IOException e) {
        if (attempts == 0) {
          notices.accept("waiting for a coordinator at " + coordinator);
        }
      }
      Thread.sleep(RETRY_PAUSE.toMillis());
    }
  }

  private Network network(InetAddress route) {
    String listen = settings.listen();
    String bind = settings.bind();
    Endpoint own = listen != null ? Endpoint.parse("--listen", listen, 0) : Endpoint.of(route, 0);
    if (own.wildcard()) {
      bind = bind == null ? own.toString() : bind;
      own = Endpoint.of(route, own.port());
    }
    return new Network(own, bind, settings.key(), settings.insecure());
  }

  private WorkerSession.SessionEnd runSession(InetAddress route) throws InterruptedException {
    InetAddress resolved = coordinator.resolve();
    List<Endpoint> names =
        Stream.of(
                coordinator,
                resolved == null ? coordinator : Endpoint.of(resolved, coordinator.port()))
            .filter(name -> !name.host().contains("_"))
            .distinct()
            .toList();
    WorkerSession session = new WorkerSession();
    DaemonThreads epochThreads = new DaemonThreads("atoll-epoch");
    ActorSystem system = network(route).start(false);
    try (ActorRuntime runtime = new ActorRuntime(system)) {
      ActorRef<LinkMessage> node =
          Adapter.spawn(
              system,
              WorkerActor.create(
                  new WorkerActor.Surroundings(settings, names, runtime, epochThreads, notices),
                  session),
              "node");
      try {
        return awaitEnd(session, Network.nameOf(Cluster.get(system).selfAddress()));
      } finally {
        node.tell(new WorkerActor.Leave());
        session.await(GOODBYE);
      }
    } finally {
      ActorSystems.stop(system);
      epochThreads.join(GOODBYE);
      if (session.welcomed()) {
        everWelcomed = true;
        lostAt = System.nanoTime();
      }
    }
  }

  private WorkerSession.SessionEnd awaitEnd(WorkerSession session, String self)
      throws InterruptedException {
    for (int round = 1; ; round++) {
      WorkerSession.SessionEnd end = session.await(ROUND);
      if (end != null) {
        return end;
      }
      if (!session.welcomed()) {
        Optional<String> mismatch =
            Tls.diagnose(coordinator.host(), coordinator.port(), settings.key());
        if (mismatch.isPresent() && !session.welcomed()) {
          // A worker that has served here outlives a coordinator started with the wrong key.
          return new WorkerSession.SessionEnd(
              everWelcomed ? WorkerSession.Cause.LOST : WorkerSession.Cause.REFUSED,
              mismatch.get());
        }
        if (round >= WELCOME_ROUNDS && !session.welcomed()) {
          return new WorkerSession.SessionEnd(
              WorkerSession.Cause.LOST,
              coordinator
                  + " does not answer; --join must name it as its --listen does, and it must be able to reach this worker at "
                  + self);
        }
      }
    }
  }
}
