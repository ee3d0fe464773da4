package atoll.internal.worker.node;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Setup;
import atoll.internal.worker.island.AnswerSink;
import atoll.internal.worker.island.EpochPool;
import atoll.internal.worker.island.HeapCheck;
import atoll.internal.worker.island.IslandGroup;
import atoll.internal.worker.protocol.IslandAnswer;
import atoll.internal.worker.protocol.IslandCommand;
import atoll.internal.worker.protocol.LinkMessage;
import atoll.internal.worker.protocol.NodeMessage;
import atoll.internal.worker.protocol.ProblemCodec;
import atoll.internal.worker.protocol.RunSetup;
import atoll.internal.worker.runtime.ActorSpawner;
import atoll.internal.worker.runtime.Causes;
import atoll.internal.worker.runtime.Recipient;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One run on a worker, as its {@link WorkerActor} holds it. Commands that come while the instance
 * is being built wait for it.
 */
public final class WorkerRun {
  /** The instance is built. */
  public record Prepared(int run, Algorithm algorithm, Setup setup) implements LinkMessage {}

  /** The worker lacks the algorithm, or the memory. */
  public record Unprepared(int run, String cause) implements LinkMessage {}

  /** Sends the answers of one run's islands through the worker's connection. */
  private record RemoteAnswers(int run, Recipient<LinkMessage> worker) implements AnswerSink {
    @Override
    public void answered(IslandAnswer answer) {
      worker.tell(new LinkMessage.Send(new NodeMessage.FromIsland(run, answer)));
    }
  }

  private final List<IslandCommand> early = new ArrayList<>();
  private final int number;
  private final EpochPool pool;
  private final Recipient<LinkMessage> worker;
  private final int share;
  private @Nullable IslandGroup islands;
  private long heapBytes;

  /** Builds the instance on the pool, and then tells the worker how that went. */
  public WorkerRun(
      NodeMessage.OpenRun open,
      Function<String, Algorithm> algorithms,
      EpochPool pool,
      Recipient<LinkMessage> worker) {
    number = open.run();
    share = open.runSetup().share();
    heapBytes = ProblemCodec.bytesIn(open.problem());
    this.pool = pool;
    this.worker = worker;
    pool.execute(() -> worker.tell(prepare(open, algorithms)));
  }

  int number() {
    return number;
  }

  /** About how much of the heap it takes. */
  long heapBytes() {
    return heapBytes;
  }

  void resize(int threads) {
    pool.resize(threads);
  }

  public void start(Prepared prepared, ActorSpawner runtime) {
    Setup setup = prepared.setup();
    heapBytes += share * prepared.algorithm().bytesPerIsland(setup.instance(), setup.settings());
    islands =
        new IslandGroup(
            runtime, pool, prepared.algorithm(), setup, true, new RemoteAnswers(number, worker));
    early.forEach(islands::send);
    early.clear();
  }

  public void send(IslandCommand command) {
    if (islands == null) {
      early.add(command);
    } else {
      islands.send(command);
    }
  }

  public void close() {
    if (islands != null) {
      islands.close();
    }
    pool.shutDown();
  }

  private static LinkMessage prepare(
      NodeMessage.OpenRun open, Function<String, Algorithm> algorithms) {
    RunSetup asked = open.runSetup();
    try {
      Algorithm algorithm = asked.around(algorithms.apply(asked.algorithm()));
      Setup setup = asked.setup(ProblemCodec.decode(open.problem()));
      HeapCheck.require(algorithm, setup, asked.share());
      return new Prepared(asked.run(), algorithm, setup);
    } catch (RuntimeException | OutOfMemoryError | LinkageError | ServiceConfigurationError e) {
      return new Unprepared(asked.run(), Causes.of(e));
    }
  }
}
