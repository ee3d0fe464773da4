package atoll.internal.cli;

import atoll.internal.coordinator.cluster.ClusterSettings;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.Sharing;
import atoll.internal.coordinator.service.RunServices;
import atoll.internal.coordinator.settings.Durations;
import atoll.internal.engine.support.InputException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where a command's runs happen: in this process alone, or also on workers that join it. */
final class ClusterOptions {
  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "Accept workers at this address.")
  private @Nullable String listen;

  @Option(
      names = "--min-workers",
      paramLabel = "N",
      description = "Wait for N workers before starting.")
  private int minWorkers;

  @Option(
      names = "--wait",
      paramLabel = "DURATION",
      description = "The longest wait for them. Default: about a tenth of --time, and at most 10m.")
  private @Nullable String wait;

  @Mixin private NetworkOptions network = new NetworkOptions();

  boolean listening() {
    return listen != null;
  }

  /** The service that the options ask for, whose runs take turns. */
  RunService open(Consumer<String> notices) {
    return open(Sharing.IN_TURN, notices);
  }

  RunService open(Sharing sharing, Consumer<String> notices) {
    if (minWorkers < 0) {
      throw new InputException("--min-workers must be 0 or more, not " + minWorkers);
    }
    if (listen != null) {
      return RunServices.listening(
          new ClusterSettings(
              listen,
              network.bind,
              network.key,
              network.insecure,
              minWorkers,
              wait == null ? null : Durations.parse("--wait", wait)),
          sharing,
          notices);
    }
    // A service's key and --insecure concern its HTTP too.
    requireNone(!sharing.standing() && (network.key != null || network.insecure));
    return sharing.byNeed() ? RunServices.local(sharing) : RunServices.localOnDemand();
  }

  /** For a run on a service, which has workers of its own. */
  void requireUnused() {
    if (listen != null) {
      throw new InputException("a service has its own workers; leave out --listen or --server");
    }
    requireNone(network.key != null);
  }

  private void requireNone(boolean others) {
    if (others || minWorkers > 0 || wait != null || network.bind != null) {
      throw new InputException(
          "--min-workers, --wait, --bind, --key and --insecure need --listen HOST:PORT");
    }
  }

  boolean insecure() {
    return network.insecure;
  }

  @Nullable Path key() {
    return network.key;
  }
}
