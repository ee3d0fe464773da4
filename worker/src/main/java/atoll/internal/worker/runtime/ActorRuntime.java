package atoll.internal.worker.runtime;

import atoll.internal.engine.support.InputException;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;

/**
 * Where actors run. Booting Pekko takes longer than many searches, so a standby thread delivers the
 * messages meanwhile, to the same behaviours, and ends once Pekko has taken them over. It stays
 * only if the boot fails, or a fatal error ends the actor system.
 */
public final class ActorRuntime implements ActorSpawner, AutoCloseable {
  private static final Duration BOOT_PATIENCE = Duration.ofMinutes(1);
  private static final Duration IDLE = Duration.ofMillis(500);
  private static final Duration OUT_OF_MEMORY_PAUSE = Duration.ofMillis(20);

  private final DaemonThreads threads = new DaemonThreads("atoll-standby");
  private final DaemonThreads clockThreads = new DaemonThreads("atoll-clock");
  private final ScheduledThreadPoolExecutor standby = oneThread(threads);

  /** Pekko's own scheduler would round each delay up to its next tick. */
  private final ScheduledThreadPoolExecutor clock = oneThread(clockThreads);

  private final Set<EarlyActorRef<?>> waiting = new LinkedHashSet<>();
  private final CompletableFuture<Void> booted = new CompletableFuture<>();
  private final AtomicInteger fatalErrors = new AtomicInteger();
  private @Nullable ActorSystem system;
  private volatile @Nullable ActorSystem owned;
  private volatile boolean terminated;
  private volatile @Nullable String bootFailure;
  private boolean booting;
  private long spawned;

  /** A runtime with no actor system yet. */
  public ActorRuntime() {}

  /** A runtime on a running system, which the caller stops. */
  public ActorRuntime(ActorSystem running) {
    booting = true;
    takeOver(running);
  }

  /** The thread ends whenever it has had nothing to do for a while. */
  private static ScheduledThreadPoolExecutor oneThread(DaemonThreads threads) {
    ScheduledThreadPoolExecutor executor =
        new ScheduledThreadPoolExecutor(1, threads, new ThreadPoolExecutor.DiscardPolicy());
    executor.setKeepAliveTime(IDLE.toNanos(), TimeUnit.NANOSECONDS);
    executor.allowCoreThreadTimeOut(true);
    return executor;
  }

  /** Starts booting a local system in the background, unless there is one. */
  public void boot() {
    boot(
        () ->
            ActorSystems.start(
                "atoll" + Integer.toHexString(System.identityHashCode(this)),
                ConfigFactory.empty()));
  }

  /** Starts booting the supplier's system in the background, unless there is one. */
  public synchronized void boot(Supplier<ActorSystem> starter) {
    if (!booting) {
      booting = true;
      threads.newThread(() -> bootNow(starter)).start();
    }
  }

  /** Completes once the actors have taken over. */
  public Future<Void> booted() {
    return booted;
  }

  /** Boots if need be, and waits for the system. */
  public ActorSystem awaitSystem() throws InterruptedException {
    boot();
    try {
      booted.get();
    } catch (ExecutionException e) {
      String message = "Pekko did not start: " + bootFailure;
      throw e.getCause() instanceof InputException
          ? new InputException(message, e)
          : new IllegalStateException(message, e);
    }
    synchronized (this) {
      return Objects.requireNonNull(system);
    }
  }

  /** Why Pekko did not boot, or null if it did or still may. */
  public @Nullable String bootFailure() {
    return bootFailure;
  }

  /**
   * How often messages may have been lost: to a fatal error, such as running out of memory, on the
   * standby thread, or to the end of the actor system that such an error on one of its threads
   * brings.
   */
  public int fatalErrors() {
    return fatalErrors.get();
  }

  @Override
  public void noteFatalError() {
    fatalErrors.incrementAndGet();
  }

  @Override
  public synchronized <T> Recipient<T> spawn(
      String name, Function<Recipient<T>, Receive<T>> behavior) {
    EarlyActorRef<T> actor = new EarlyActorRef<>(name + "-" + ++spawned, this);
    if (system == null || terminated) {
      actor.startEarly(behavior.apply(actor));
      waiting.add(actor);
    } else {
      actor.start(behavior.apply(actor), system);
    }
    return actor;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Telling fails only for lack of memory.
  public <T> void tellAfter(long nanos, Recipient<T> actor, T message) {
    clock.schedule(() -> insist(actor, message), nanos, TimeUnit.NANOSECONDS);
  }

  /** An actor that missed its message might wait for ever, and the next try may find room. */
  private <T> void insist(Recipient<T> actor, T message) {
    while (!clock.isShutdown()) {
      try {
        actor.tell(message);
        return;
      } catch (OutOfMemoryError e) {
        LockSupport.parkNanos(OUT_OF_MEMORY_PAUSE.toNanos());
      }
    }
  }

  void onStandby(Runnable delivery) {
    standby.execute(delivery);
  }

  synchronized void forget(EarlyActorRef<?> actor) {
    waiting.remove(actor);
  }

  @Override
  public void close() {
    synchronized (this) {
      booting = true;
    }
    clock.shutdownNow();
    standby.shutdownNow();
    clockThreads.join(BOOT_PATIENCE);
    threads.join(BOOT_PATIENCE);
    ActorSystem mine = owned;
    if (mine != null) {
      ActorSystems.stop(mine);
    }
  }

  private void bootNow(Supplier<ActorSystem> starter) {
    try {
      ActorSystem started = starter.get();
      owned = started;
      // The first typed actor loads many classes; better here than in the way of an epoch.
      Adapter.spawn(
              started,
              Behaviors.<ActorRuntime>receiveMessage(
                  runtime -> {
                    standby.execute(() -> runtime.takeOver(started));
                    return Behaviors.stopped();
                  }),
              "warm-up")
          .tell(this);
    } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
      bootFailure = Causes.of(e);
      booted.completeExceptionally(e);
    }
  }

  private synchronized void takeOver(ActorSystem running) {
    running.registerOnTermination(
        () -> {
          terminated = true;
          noteFatalError();
        });
    system = running;
    waiting.forEach(actor -> actor.moveTo(running));
    waiting.clear();
    booted.complete(null);
  }
}
