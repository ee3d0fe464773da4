package atoll.api;

import atoll.internal.coordinator.settings.SettingsReader;
import atoll.internal.formats.Libraries;
import atoll.internal.worker.node.WorkerNode;
import atoll.internal.worker.node.WorkerSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lends this process's cores to a {@link Cluster}, or to {@code atoll solve --listen}. The two must
 * have the same build of Atoll.
 *
 * <pre>{@code
 * Worker.joining("10.0.0.1:7355").key(key).threads(8).serve();
 * }</pre>
 */
public final class Worker {
  private final String coordinator;
  private int threads = Runtime.getRuntime().availableProcessors();
  private @Nullable String listen;
  private @Nullable String bind;
  private @Nullable Path key;
  private boolean insecure;
  private boolean once;
  private @Nullable Duration patience;
  private Consumer<String> notices = notice -> {};
  private Consumer<String> warnings = warning -> {};

  private Worker(String coordinator) {
    this.coordinator = coordinator;
  }

  /** Starts describing a worker for the coordinator at HOST:PORT, which need not be there yet. */
  public static Worker joining(String coordinator) {
    return new Worker(coordinator);
  }

  /** Sets the number of cores to lend. The default is all of them. */
  public Worker threads(int count) {
    if (count < 1 || count > SettingsReader.MOST_THREADS) {
      throw new InvalidInputException(
          "threads must be from 1 to " + SettingsReader.MOST_THREADS + ", not " + count);
    }
    threads = count;
    return this;
  }

  /** Gives the cluster's key. */
  public Worker key(Path file) {
    key = file;
    return this;
  }

  /** Allows an address other than loopback with no key. */
  public Worker insecure() {
    insecure = true;
    return this;
  }

  /**
   * Sets the HOST[:PORT] at which the others reach this worker. By default the port is a free one.
   */
  public Worker listen(String address) {
    listen = address;
    return this;
  }

  /** Sets the local HOST[:PORT], where it differs from that, as in a container. */
  public Worker bind(String local) {
    bind = local;
    return this;
  }

  /** Ends {@link #serve} when the coordinator closes, in place of waiting for the next. */
  public Worker once() {
    once = true;
    return this;
  }

  /**
   * Sets the longest wait for a coordinator: by default for ever, or ten minutes with {@link
   * #once}.
   */
  public Worker patience(Duration limit) {
    patience = limit;
    return this;
  }

  /** Hears what the worker does, and what goes wrong, on threads of its own. */
  public Worker messages(Consumer<String> notices, Consumer<String> warnings) {
    this.notices = notices;
    this.warnings = warnings;
    return this;
  }

  /**
   * Serves until this thread is interrupted or the JVM shuts down.
   *
   * @throws InvalidInputException if a setting is bad, or the coordinator's key or build differs
   * @throws IllegalStateException if no coordinator comes in time
   */
  public void serve() {
    InvalidInputException.translate(
        () -> {
          Libraries.requireCluster();
          WorkerNode.serve(
              new WorkerSettings(coordinator, threads, listen, bind, key, insecure, once, patience),
              notices,
              warnings);
        });
  }
}
