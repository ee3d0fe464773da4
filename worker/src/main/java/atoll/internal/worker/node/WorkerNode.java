package atoll.internal.worker.node;

import atoll.internal.engine.support.InputException;
import atoll.internal.worker.protocol.LinkMessage;
import atoll.internal.worker.runtime.ActorRuntime;
import atoll.internal.worker.runtime.ActorSystems;
import atoll.internal.worker.runtime.Causes;
import atoll.internal.worker.runtime.DaemonThreads;
import atoll.internal.worker.runtime.NoticeQueue;
import atoll.internal.worker.transport.Endpoint;
import atoll.internal.worker.transport.Network;
import atoll.internal.worker.transport.security.Tls;
import java.net.InetAddress;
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

  /**
   * An unanswered hello is looked into after this long, and given up after {@link #WELCOME_ROUNDS}
   * of it.
   */
  private static final Duration ROUND = Duration.ofSeconds(4);

  private static final int WELCOME_ROUNDS = 5;

  private static final Duration GOODBYE = Duration.ofSeconds(3);

  private final WorkerSettings settings;
  private final Consumer<String> notices;
  private final Endpoint coordinator;
  private boolean everWelcomed;

  /** What it last said of a session, since it was last let in. */
  private String said = "";

  private final CoordinatorWait coordinatorWait;
  private final Exclusion exclusion;

  private WorkerNode(WorkerSettings settings, Consumer<String> notices, Consumer<String> warnings) {
    this.settings = settings;
    this.notices = notices;
    coordinator = Endpoint.parse("--join", settings.join());
    coordinatorWait = new CoordinatorWait(coordinator, settings, notices);
    exclusion = new Exclusion(warnings);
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
   * @throws IllegalStateException if no coordinator comes within its patience
   */
  public static void serve(
      WorkerSettings settings, Consumer<String> notices, Consumer<String> warnings) {
    try (NoticeQueue noticeQueue = new NoticeQueue(notices);
        NoticeQueue warningQueue = new NoticeQueue(warnings)) {
      new WorkerNode(settings, noticeQueue, warningQueue).serveUntilShutdown();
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
      WorkerSession.SessionEnd end = runSession(coordinatorWait.untilOpen());
      WorkerSession.Cause cause = end.cause();
      if (cause == WorkerSession.Cause.REFUSED) {
        throw new InputException(end.reason());
      }
      if (cause == WorkerSession.Cause.LEFT
          || (cause == WorkerSession.Cause.DISMISSED && settings.once())) {
        return;
      }
      String news =
          cause == WorkerSession.Cause.DISMISSED
              ? "the coordinator has closed"
              : "lost the coordinator: " + end.reason();
      if (!news.equals(said)) {
        notices.accept(news);
      }
      said = news;
      Thread.sleep(CoordinatorWait.RETRY_PAUSE.toMillis());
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
    ActorSystem system;
    try {
      system = network(route).start(false);
    } catch (RuntimeException e) {
      if (!everWelcomed) {
        throw e;
      }
      // The last session's port may not be free yet.
      return new WorkerSession.SessionEnd(WorkerSession.Cause.LOST, Causes.of(e));
    }
    try (ActorRuntime runtime = new ActorRuntime(system)) {
      ActorRef<LinkMessage> node =
          Adapter.spawn(
              system,
              WorkerActor.create(
                  new WorkerActor.Surroundings(
                      settings, names, runtime, epochThreads, notices, exclusion),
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
        said = "";
        coordinatorWait.restart();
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
