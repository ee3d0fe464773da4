package atoll.internal.worker.cluster;

import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.ProblemCodec;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.worker.island.Causes;
import atoll.internal.worker.island.Command;
import atoll.internal.worker.island.HeapCheck;
import atoll.internal.worker.island.IslandGroup;
import atoll.internal.worker.stage.Stage;
import atoll.internal.worker.wire.Brief;
import atoll.internal.worker.wire.Parcel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run on a worker. Commands that come while its instance is being built wait for it. */
final class Guest {
  private final List<Command> early = new ArrayList<>();
  private final Stage stage;
  private final ExecutorService pool;
  private final Consumer<Parcel> coordinator;
  private @Nullable IslandGroup islands;
  private boolean closed;

  Guest(Stage stage, ExecutorService pool, Consumer<Parcel> coordinator) {
    this.stage = stage;
    this.pool = pool;
    this.coordinator = coordinator;
  }

  /** Builds the instance in the background, then says whether the worker is ready or unfit. */
  void open(Parcel.Open open, Consumer<String> notices) {
    pool.execute(
        () -> {
          Brief brief = open.brief();
          try {
            Algorithm algorithm = Algorithms.named(brief.algorithm());
            Problem problem = ProblemCodec.decode(open.problem());
            Setup setup = brief.setup(Reduction.of(problem).instance());
            HeapCheck.require(algorithm, setup, brief.share());
            notices.accept(
                String.format(
                    Locale.ROOT,
                    "working on %,d places with %s",
                    problem.size(),
                    algorithm.name()));
            ready(brief.run(), algorithm, setup);
          } catch (RuntimeException
              | OutOfMemoryError
              | LinkageError
              | ServiceConfigurationError e) {
            String cause = Causes.of(e);
            notices.accept("cannot take part in this run: " + cause);
            coordinator.accept(new Parcel.Unfit(brief.run(), cause));
          }
        });
  }

  synchronized void send(Command command) {
    if (islands == null) {
      early.add(command);
    } else {
      islands.send(command);
    }
  }

  synchronized void close() {
    closed = true;
    if (islands != null) {
      islands.close();
    }
    pool.shutdownNow();
  }

  private synchronized void ready(int run, Algorithm algorithm, Setup setup) {
    if (!closed) {
      islands =
          new IslandGroup(
              stage,
              pool,
              algorithm,
              setup,
              true,
              answer -> coordinator.accept(new Parcel.FromIsland(run, answer)));
      coordinator.accept(new Parcel.Ready(run));
      early.forEach(islands::send);
      early.clear();
    }
  }
}
