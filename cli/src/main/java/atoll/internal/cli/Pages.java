package atoll.internal.cli;

import atoll.internal.coordinator.run.RunListener;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.AtomicFile;
import atoll.internal.engine.support.InputException;
import atoll.internal.pages.MetricsServer;
import atoll.internal.pages.RunView;
import atoll.internal.pages.WatchServer;
import atoll.internal.worker.transport.Endpoint;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A search's {@code --watch}, {@code --metrics} and {@code --report}. */
final class Pages implements AutoCloseable {
  /** Roughly how long a report takes to write for each place. */
  static final long NANOS_PER_PLACE = 800;

  private final RunView view;
  private final @Nullable WatchServer server;
  private final @Nullable MetricsServer metrics;
  private final @Nullable Path report;

  Pages(Problem problem, OutputOptions options, Console console) {
    view = new RunView(problem);
    console.warnings().forEach(view::warning);
    report = options.report;
    metrics = options.metrics == null ? null : serveMetrics(view, options.metrics);
    try {
      server = options.watch == null ? null : view.serve(options.watch);
    } catch (InputException e) {
      if (metrics != null) {
        metrics.close();
      }
      throw e;
    }
    if (metrics != null) {
      console.say("metrics at " + metrics.url());
    }
    if (server != null) {
      console.say("watch at " + server.url());
    }
  }

  private static MetricsServer serveMetrics(RunView view, String address) {
    Endpoint endpoint = Endpoint.parse("--metrics", address);
    return MetricsServer.start(view, endpoint.host(), endpoint.port());
  }

  RunListener listener() {
    return view;
  }

  void finish(SolveOutcome outcome, Outputs outputs) throws IOException {
    Double bound = outcome.lowerBound();
    view.finish(outcome.result(), bound == null || bound.isNaN() ? null : bound);
    if (report != null) {
      try {
        view.writeReport(report);
      } catch (IOException e) {
        throw new IOException("cannot write " + report + ": " + AtomicFile.reason(e), e);
      }
      outputs.wrote(report);
    }
  }

  @Override
  public void close() {
    if (metrics != null) {
      metrics.close();
    }
    if (server != null) {
      server.close();
    }
  }
}
