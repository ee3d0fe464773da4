package atoll.internal.worker.island;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Setup;
import atoll.internal.worker.protocol.IslandAnswer;
import atoll.internal.worker.protocol.IslandCommand;
import atoll.internal.worker.protocol.IslandMessage;
import atoll.internal.worker.runtime.ActorSpawner;
import atoll.internal.worker.runtime.Recipient;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The islands of one run in this process, and the threads that they share. */
public final class IslandGroup implements AutoCloseable {
  /**
   * What a snapshot's byte is taken to cost on the way to the coordinator, whose one link all the
   * islands share. It keeps an island's snapshots to about 20 kB a second.
   */
  private static final int REMOTE_NANOS_PER_BYTE = 1000;

  private final Map<Integer, Recipient<IslandMessage>> islands = new HashMap<>();
  private final ActorSpawner runtime;
  private final EpochPool pool;
  private final Algorithm algorithm;
  private final Setup setup;
  private final boolean remote;
  private final AnswerSink coordinator;
  private volatile boolean closed;

  /** Takes over the pool, and shuts it down at the close. */
  public IslandGroup(
      ActorSpawner runtime,
      EpochPool pool,
      Algorithm algorithm,
      Setup setup,
      boolean remote,
      AnswerSink coordinator) {
    this.runtime = runtime;
    this.pool = pool;
    this.algorithm = algorithm;
    this.setup = setup;
    this.remote = remote;
    this.coordinator = coordinator;
  }

  /** Passes a command to its island. One for an island that is not here is dropped. */
  public synchronized void send(IslandCommand command) {
    if (closed) {
      return;
    }
    if (command instanceof IslandCommand.CreateIsland create) {
      remove(create.island());
      islands.put(create.island(), spawn(create));
    } else if (command instanceof IslandCommand.RemoveIsland) {
      remove(command.island());
    } else {
      Recipient<IslandMessage> island = islands.get(command.island());
      if (island != null) {
        island.tell(command);
      }
    }
  }

  /** Cancels every epoch, without waiting; no answer follows. */
  @Override
  public synchronized void close() {
    closed = true;
    List.copyOf(islands.keySet()).forEach(this::remove);
    pool.shutDown();
  }

  private Recipient<IslandMessage> spawn(IslandCommand.CreateIsland create) {
    SnapshotPolicy policy = new SnapshotPolicy(remote ? REMOTE_NANOS_PER_BYTE : 0);
    EpochRunner runner = new EpochRunner(algorithm, setup, create, policy, pool);
    return runtime.spawn(
        "island-" + create.island(),
        self -> IslandActor.create(self, runner, this::execute, this::forward, () -> closed));
  }

  private void execute(Runnable epoch) {
    pool.execute(
        () -> {
          try {
            epoch.run();
          } catch (OutOfMemoryError | LinkageError e) {
            // There was no room even to say so.
            runtime.noteFatalError();
          }
        });
  }

  /** The coordinator would take an epoch that closing cut short for a whole one. */
  private void forward(IslandAnswer answer) {
    if (!closed) {
      coordinator.answered(answer);
    }
  }

  private void remove(int island) {
    Recipient<IslandMessage> actor = islands.remove(island);
    if (actor != null) {
      actor.tell(new IslandCommand.RemoveIsland(island));
    }
  }
}
