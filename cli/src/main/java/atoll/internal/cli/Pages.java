package atoll.internal.cli;

import atoll.internal.coordinator.run.RunListener;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.AtomicFile;
import atoll.internal.pages.RunView;
import atoll.internal.pages.WatchServer;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A search's {@code --watch} and {@code --report}. */
final class Pages implements AutoCloseable {
  /** Roughly how long a report takes to write for each place. */
  static final long NANOS_PER_PLACE = 800;

  private final RunView view;
  private final @Nullable WatchServer server;
  private final @Nullable Path report;

  Pages(Problem problem, OutputOptions options, Console console) {
    view = new RunView(problem);
    report = options.report;
    server = options.watch == null ? null : view.serve(options.watch);
    if (server != null) {
      console.say("watch at " + server.url());
    }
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
    if (server != null) {
      server.close();
    }
  }
}
