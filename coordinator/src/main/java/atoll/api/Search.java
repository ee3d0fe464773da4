package atoll.api;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.history.EpochTables;
import atoll.internal.coordinator.run.RunReport;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.Solve;
import atoll.internal.coordinator.service.LocalSolve;
import atoll.internal.coordinator.service.RunServices;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A search under way. It ends its own threads when it stops, whether or not anyone awaits it, and
 * none of them keeps the application from exiting.
 */
public final class Search {
  private final Extras extras;
  private final @Nullable RunReport report;
  private final Relay relay;
  private final EpochTables tables;
  private final RunService service;
  private final Solve solve;
  private final CompletableFuture<Result> outcome = new CompletableFuture<>();
  private final Thread keeper = new Thread(this::keep, "atoll-search");

  private Search(
      Problem problem, RunSpec spec, Extras extras, Consumer<? super Progress> listener) {
    this.extras = extras;
    report = extras.startReport(spec);
    relay = new Relay(problem, listener, extras.boundListener());
    tables = extras.startTables(spec, relay::warning);
    Cluster cluster = extras.cluster();
    service = cluster == null ? RunServices.localOnDemand() : cluster.service;

    if (report != null) {
      problem.warnings().forEach(report::warning);
    }
    solve =
        LocalSolve.start(
            service,
            spec,
            report == null ? List.of(tables, relay) : List.of(tables, report, relay));
  }

  static Search start(
      Problem problem, RunSpec spec, Extras extras, Consumer<? super Progress> listener) {
    Search search = new Search(problem, spec, extras, listener);
    search.keeper.setDaemon(true);
    search.keeper.start();
    return search;
  }

  /**
   * Asks the search to stop with its best tour so far, and returns at once. Safe on any thread, at
   * any time.
   */
  public void cancel() {
    solve.cancel();
  }

  /** Whether the search has ended, so that {@link #await} will not wait. */
  public boolean isDone() {
    return outcome.isDone();
  }

  /**
   * A new future for what {@link #await} returns or throws. Cancelling it cancels the search.
   * Actions that depend on it run in the common pool, or on the thread that adds them.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The actions cannot fail.
  public CompletableFuture<Result> future() {
    CompletableFuture<Result> future = new CompletableFuture<>();
    outcome.whenCompleteAsync(
        (result, failure) -> {
          if (failure == null) {
            future.complete(result);
          } else {
            future.completeExceptionally(failure);
          }
        },
        ForkJoinPool.commonPool());
    future.whenComplete(
        (result, failure) -> {
          if (future.isCancelled()) {
            cancel();
          }
        });
    return future;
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
          return outcome.get();
        } catch (InterruptedException e) {
          interrupted = true;
          cancel();
        } catch (ExecutionException e) {
          throw Relay.translate(Objects.requireNonNull(e.getCause()));
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void keep() {
    try {
      outcome.complete(conclude());
    } catch (InterruptedException | RuntimeException | Error e) {
      outcome.completeExceptionally(Relay.translate(e));
    }
  }

  @SuppressWarnings("try") // A local service is only held.
  private Result conclude() throws InterruptedException {
    try (RunService unused = extras.cluster() == null ? service : null) {
      RunResult result = solve.await();
      extras.writeCertificate(result, relay::warning);
      try {
        tables.finish();
      } catch (IOException e) {
        relay.warning(String.valueOf(e.getMessage()));
      }
      Path page = extras.report();
      if (report != null && page != null) {
        report.finish(result);
        try {
          report.writeReport(page);
        } catch (IOException e) {
          relay.warning("cannot write " + page + ": " + AtomicFile.reason(e));
        }
      }
      return relay.result(result);
    } finally {
      tables.abandon();
    }
  }
}
