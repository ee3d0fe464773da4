package atoll.internal.cli;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.result.SolveOutcome;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.check.NoTourException;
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

  private final Console console;
  private final RunView view;
  private final @Nullable WatchServer server;
  private final @Nullable MetricsServer metrics;
  private final @Nullable Path report;

  Pages(RunSpec spec, OutputOptions options, Console console) {
    this.console = console;
    view = RunView.of(spec);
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
    view.finish(outcome.result());
    if (report != null) {
      write(view, report);
      outputs.wrote(report);
    }
  }

  /** Shows a best tour that is no answer, as it is late or takes a forbidden leg. */
  void refuse(RunResult result) {
    view.finish(result);
    if (report != null) {
      writeRefusal(view, report, console);
    }
  }

  /** Tells the open pages why the run broke off. */
  void fail(Throwable failure) {
    view.fail(Failures.describe(failure));
  }

  /** Writes the report of a problem that plainly has no tour, so that no older one stays. */
  static void reportIfNoTour(InputException failure, OutputOptions options, Console console) {
    NoTourException refusal = NoTourException.behind(failure);
    if (refusal != null && options.report != null) {
      RunView view = RunView.of(refusal);
      console.warnings().forEach(view::warning);
      writeRefusal(view, options.report, console);
    }
  }

  private static void writeRefusal(RunView view, Path report, Console console) {
    try {
      write(view, report);
      console.notice(report + " shows why there is no tour");
    } catch (IOException e) {
      Failures.report(e, console);
    }
  }

  private static void write(RunView view, Path report) throws IOException {
    try {
      view.writeReport(report);
    } catch (IOException e) {
      throw new IOException("cannot write " + report + ": " + AtomicFile.reason(e), e);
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
