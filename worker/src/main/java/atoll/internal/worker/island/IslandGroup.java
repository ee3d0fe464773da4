package atoll.internal.worker.island;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Setup;
import atoll.internal.worker.stage.Mailbox;
import atoll.internal.worker.stage.Stage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The islands of one run in this process, and the threads that they share. */
public final class IslandGroup implements AutoCloseable {
  /** What a snapshot's byte is taken to cost on the way to the coordinator: a gigabit link. */
  private static final int REMOTE_NANOS_PER_BYTE = 10;

  private final Map<Integer, Mailbox<IslandMessage>> islands = new HashMap<>();
  private final Stage stage;
  private final ExecutorService pool;
  private final Algorithm algorithm;
  private final Setup setup;
  private final boolean remote;
  private final Consumer<Answer> coordinator;
  private volatile boolean closed;

  /** Takes over the pool, which should come from {@link #pool}. */
  public IslandGroup(
      Stage stage,
      ExecutorService pool,
      Algorithm algorithm,
      Setup setup,
      boolean remote,
      Consumer<Answer> coordinator) {
    this.stage = stage;
    this.pool = pool;
    this.algorithm = algorithm;
    this.setup = setup;
    this.remote = remote;
    this.coordinator = coordinator;
  }

  /** Threads for epochs, which wait their turn in order. */
  public static ExecutorService pool(int threads, ThreadFactory factory) {
    return new ThreadPoolExecutor(
        threads,
        threads,
        0,
        TimeUnit.SECONDS,
        new LinkedBlockingQueue<>(),
        factory,
        new ThreadPoolExecutor.DiscardPolicy());
  }

  /** Passes a command to its island. One for an island that is not here is dropped. */
  public synchronized void send(Command command) {
    if (closed) {
      return;
    }
    if (command instanceof Command.Settle settle) {
      evict(settle.island());
      islands.put(settle.island(), open(settle));
    } else if (command instanceof Command.Evict) {
      evict(command.island());
    } else {
      Mailbox<IslandMessage> island = islands.get(command.island());
      if (island != null) {
        island.tell(command);
      }
    }
  }

  /** Cancels every epoch, without waiting; no answer follows. */
  @Override
  public synchronized void close() {
    closed = true;
    List.copyOf(islands.keySet()).forEach(this::evict);
    pool.shutdownNow();
  }

  private Mailbox<IslandMessage> open(Command.Settle settle) {
    SnapshotPolicy policy = new SnapshotPolicy(remote ? REMOTE_NANOS_PER_BYTE : 0);
    Island island =
        new Island(
            new EpochRunner(algorithm, setup, settle, policy),
            this::execute,
            this::forward,
            () -> closed);
    Mailbox<IslandMessage> mailbox =
        stage.open("island-" + settle.island(), island, IslandActor::create);
    island.livesAt(mailbox::tell);
    return mailbox;
  }

  private void execute(Runnable epoch) {
    pool.execute(
        () -> {
          try {
            epoch.run();
          } catch (OutOfMemoryError | LinkageError e) {
            // There was no room even to say so.
            stage.noteMishap();
          }
        });
  }

  /** The coordinator would take an epoch that closing cut short for a whole one. */
  private void forward(Answer answer) {
    if (!closed) {
      coordinator.accept(answer);
    }
  }

  private void evict(int island) {
    Mailbox<IslandMessage> mailbox = islands.remove(island);
    if (mailbox != null) {
      mailbox.tell(new Command.Evict(island));
    }
  }
}
