package atoll.internal.worker.stage;

import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Where actors run. Booting Pekko takes longer than many searches, so a standby thread delivers the
 * messages meanwhile, to the same receivers, and then each receiver moves into its actor.
 */
public final class Stage implements AutoCloseable {
  private static final Duration BOOT_PATIENCE = Duration.ofMinutes(1);

  private final Threads threads = new Threads("atoll-stage");
  private final ScheduledThreadPoolExecutor standby =
      new ScheduledThreadPoolExecutor(1, threads, new ThreadPoolExecutor.DiscardPolicy());
  private final Set<Mailbox<?>> waiting = new LinkedHashSet<>();
  private final CompletableFuture<Void> booted = new CompletableFuture<>();
  private final AtomicInteger mishaps = new AtomicInteger();
  private @Nullable ActorSystem system;
  private volatile @Nullable ActorSystem owned;
  private volatile boolean terminated;
  private boolean booting;
  private long opened;

  /** A stage with no actor system yet. */
  public Stage() {
    standby.setRemoveOnCancelPolicy(true);
  }

  /** A stage on a running system, which the caller stops. */
  public Stage(ActorSystem running) {
    this();
    booting = true;
    takeOver(running);
  }

  /** Starts booting a local system in the background, unless there is one. */
  public void boot() {
    boot(
        () ->
            Systems.start(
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

  /**
   * How often messages may have been lost: to a fatal error, such as running out of memory, on the
   * standby thread, or to the end of the actor system that such an error on one of its threads
   * brings.
   */
  public int mishaps() {
    return mishaps.get();
  }

  /** Notes that a message may have been lost. It allocates nothing. */
  public void noteMishap() {
    mishaps.incrementAndGet();
  }

  /** Gives a receiver its mailbox, and its actor as soon as there can be one. */
  public synchronized <T> Mailbox<T> open(
      String name, Receiver<T> receiver, Function<Receiver<T>, Behavior<T>> behavior) {
    Mailbox<T> mailbox = new Mailbox<>(name + "-" + ++opened, receiver, behavior, this);
    if (system == null || terminated) {
      waiting.add(mailbox);
    } else {
      mailbox.moveTo(system);
    }
    return mailbox;
  }

  /** Sends a message again and again, until the result is cancelled. */
  public <T> Future<?> repeat(Duration interval, Mailbox<T> mailbox, T message) {
    Runnable send =
        () -> {
          try {
            mailbox.tell(message);
          } catch (OutOfMemoryError e) {
            // A periodic task that throws never runs again, and the next may find room.
          }
        };
    return standby.scheduleWithFixedDelay(
        send, interval.toNanos(), interval.toNanos(), TimeUnit.NANOSECONDS);
  }

  void onStandby(Runnable delivery) {
    standby.execute(delivery);
  }

  synchronized void forget(Mailbox<?> mailbox) {
    waiting.remove(mailbox);
  }

  @Override
  public void close() {
    synchronized (this) {
      booting = true;
    }
    standby.shutdownNow();
    threads.join(BOOT_PATIENCE);
    ActorSystem mine = owned;
    if (mine != null) {
      Systems.stop(mine);
    }
  }

  private void bootNow(Supplier<ActorSystem> starter) {
    try {
      ActorSystem started = starter.get();
      owned = started;
      // The first typed actor loads many classes; better here than in the way of an epoch.
      Adapter.spawn(
              started,
              Behaviors.<Stage>receiveMessage(
                  stage -> {
                    standby.execute(() -> stage.takeOver(started));
                    return Behaviors.stopped();
                  }),
              "warm-up")
          .tell(this);
    } catch (RuntimeException | OutOfMemoryError e) {
      LoggerFactory.getLogger(Stage.class)
          .warn("Pekko did not boot; the standby thread goes on", e);
      booted.completeExceptionally(e);
    }
  }

  private synchronized void takeOver(ActorSystem running) {
    running.registerOnTermination(
        () -> {
          terminated = true;
          noteMishap();
        });
    system = running;
    waiting.forEach(mailbox -> mailbox.moveTo(running));
    waiting.clear();
    booted.complete(null);
  }
}
