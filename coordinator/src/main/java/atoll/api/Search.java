package atoll.api;

import atoll.internal.coordinator.run.Run;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.service.RunServices;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** A search under way. It ends its own threads when it stops, whether or not anyone awaits it. */
public final class Search {
  private final Run run;
  private final Relay relay;
  private final FutureTask<RunResult> outcome;
  private final Thread keeper;

  private Search(RunService service, Run run, Relay relay) {
    this.run = run;
    this.relay = relay;
    outcome =
        new FutureTask<>(
            () -> {
              try (service) {
                return run.await();
              }
            });
    keeper = new Thread(outcome, "atoll-search");
  }

  static Search start(RunSpec spec, Relay relay) {
    RunService service = RunServices.localOnDemand();
    try {
      Search search = new Search(service, service.start(spec, relay), relay);
      search.keeper.start();
      return search;
    } catch (RuntimeException | Error e) {
      service.close();
      throw e;
    }
  }

  /**
   * Asks the search to stop with its best tour so far, and returns at once. Safe on any thread, at
   * any time.
   */
  public void cancel() {
    run.cancel();
  }

  /** Whether the search has ended, so that {@link #await} will not wait. */
  public boolean isDone() {
    return !keeper.isAlive();
  }

  /**
   * Waits until the search and its threads have ended. An interrupt cancels the search: the result
   * still comes, and the thread stays interrupted.
   *
   * @throws InvalidInputException if no tour without a forbidden leg was found, or the algorithm
   *     cannot handle the problem, or the search cannot fit in memory
   * @throws SearchFailedException if a searcher or strategy kept failing
   */
  public Result await() {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          keeper.join();
          return relay.result(outcome.get());
        } catch (InterruptedException e) {
          interrupted = true;
          cancel();
        } catch (ExecutionException e) {
          throw Relay.translate(e);
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
