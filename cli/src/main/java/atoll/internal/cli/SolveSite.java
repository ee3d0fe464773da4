package atoll.internal.cli;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.run.Listeners;
import atoll.internal.coordinator.run.RunListener;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.coordinator.run.Solve;
import atoll.internal.coordinator.service.LocalSolve;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Inputs;
import atoll.internal.service.client.RemoteSolve;
import atoll.internal.service.client.ServiceClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where {@code solve} has its search done: here, or on a service. */
interface SolveSite extends AutoCloseable {
  Problem load();

  Solve start(RunSpec spec, List<RunListener> listeners);

  @Override
  default void close() {}

  /**
   * This process and its workers.
   *
   * @param closing whether the service must be closed, rather than end with the process
   */
  record OwnSite(Invocation invocation, ProblemOptions problem, RunService service, boolean closing)
      implements SolveSite {
    @Override
    public Problem load() {
      return problem.load(invocation);
    }

    @Override
    public Solve start(RunSpec spec, List<RunListener> listeners) {
      return LocalSolve.start(service, spec, listeners);
    }

    @Override
    public void close() {
      if (closing) {
        service.close();
      }
    }
  }

  /** A service, which is sent the problem as the user gave it. */
  final class ServerSite implements SolveSite {
    private final Invocation invocation;
    private final ProblemOptions problem;
    private final Map<String, String> settings;
    private final ServiceClient client;
    private byte @Nullable [] content;

    ServerSite(
        Invocation invocation,
        ProblemOptions problem,
        Map<String, String> settings,
        ServiceClient client) {
      this.invocation = invocation;
      this.problem = problem;
      this.settings = settings;
      this.client = client;
    }

    @Override
    public Problem load() {
      Path file = problem.file();
      try {
        if (file != null && (problem.piped() || AtomicFile.isStream(file))) {
          content =
              problem.piped()
                  ? Inputs.bytes(problem.origin(), invocation.in())
                  : Inputs.bytes(file);
          return problem.load(invocation, content);
        }
        Problem loaded = problem.load(invocation);
        content = file == null ? null : Files.readAllBytes(file);
        return loaded;
      } catch (IOException e) {
        throw new InputException("cannot read " + file + ": " + AtomicFile.reason(e), e);
      }
    }

    @Override
    public Solve start(RunSpec spec, List<RunListener> listeners) {
      RemoteSolve.Submission submission =
          new RemoteSolve.Submission(
              problem.origin(),
              content,
              problem.spelled(),
              settings,
              invocation.console().warnings());
      return new RemoteSolve(client, submission, spec, new Listeners(listeners));
    }
  }
}
