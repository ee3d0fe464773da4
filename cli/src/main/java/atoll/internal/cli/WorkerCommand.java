package atoll.internal.cli;

import atoll.api.Worker;
import atoll.internal.coordinator.settings.Durations;
import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.engine.support.InputException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code atoll worker}. */
@Command(name = "worker", description = "Lend this machine's cores to a coordinator.")
final class WorkerCommand implements Callable<Integer> {
  private final Invocation invocation;

  @Option(
      names = "--join",
      required = true,
      paramLabel = "HOST:PORT",
      description = "The coordinator's --listen address. The worker waits for it to appear.")
  private String join = "";

  @Option(names = "--threads", paramLabel = "N", description = "Cores to lend. Default: all.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--once", description = "Exit after one run, in place of waiting for the next.")
  private boolean once;

  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description =
          "The address at which the other nodes reach this one. Default: the interface that leads to the coordinator, and a free port.")
  private @Nullable String listen;

  @Option(
      names = "--wait",
      paramLabel = "DURATION",
      description =
          "Give up after this long without a coordinator. Default: never, or 10m with --once.")
  private @Nullable String wait;

  @Mixin private NetworkOptions network = new NetworkOptions();

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only warnings and errors.")
  private boolean quiet;

  WorkerCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() {
    if (threads < 1 || threads > SettingsReader.MOST_THREADS) {
      throw new InputException(
          "--threads must be from 1 to " + SettingsReader.MOST_THREADS + ", not " + threads);
    }
    invocation.console().quiet(quiet);
    Worker worker =
        Worker.joining(join)
            .threads(threads)
            .messages(invocation.console()::notice, invocation.console()::warning);
    Optional.ofNullable(listen).ifPresent(worker::listen);
    Optional.ofNullable(network.bind).ifPresent(worker::bind);
    Optional.ofNullable(network.key).ifPresent(worker::key);
    if (wait != null) {
      worker.patience(Durations.parse("--wait", wait));
    }
    if (network.insecure) {
      worker.insecure();
    }
    if (once) {
      worker.once();
    }
    try {
      worker.serve();
      return 0;
    } catch (IllegalStateException coordinatorGone) {
      invocation.console().error(String.valueOf(coordinatorGone.getMessage()));
      return Failures.FAILED;
    }
  }
}
