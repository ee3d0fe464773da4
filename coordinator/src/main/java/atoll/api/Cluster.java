package atoll.api;

import atoll.internal.coordinator.cluster.ClusterSettings;
import atoll.internal.coordinator.run.RunService;
import atoll.internal.coordinator.run.Sharing;
import atoll.internal.coordinator.service.RunServices;
import atoll.internal.formats.Libraries;
import atoll.internal.worker.transport.security.ClusterKey;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An address at which {@link Worker workers} join, and lend their cores to the searches of any
 * solver that {@linkplain Solver.Builder#cluster uses it}. Each search takes a core for each of its
 * islands, and so by default all of them. One that finds too few free waits for them, outside its
 * time limit.
 *
 * <pre>{@code
 * try (Cluster cluster = Cluster.at("10.0.0.1:7355").key(key).minWorkers(2).listen()) {
 *   Result result = Solver.builder().cluster(cluster).time(limit).build().solve(problem);
 * }
 * }</pre>
 */
public final class Cluster implements AutoCloseable {
  final RunService service;
  private final String address;

  private Cluster(RunService service) {
    this.service = service;
    try {
      address = service.address();
    } catch (RuntimeException e) {
      service.close();
      throw e;
    }
  }

  /** Starts describing a cluster at HOST:PORT. Port 0 takes a free one. */
  public static Options at(String address) {
    return new Options(address);
  }

  /** Writes a new key, which only its owner can read. It never replaces a file. */
  public static void createKey(Path file) {
    InvalidInputException.translate(() -> ClusterKey.generate(file));
  }

  /** The HOST:PORT that workers join. */
  public String address() {
    return address;
  }

  /** Cancels any search, and tells the workers that the cluster is closing. */
  @Override
  public void close() {
    service.close();
  }

  /** Collects the settings that {@code atoll solve} takes with {@code --listen}. */
  public static final class Options {
    private final String address;
    private @Nullable String bind;
    private @Nullable Path key;
    private boolean insecure;
    private int minWorkers;
    private @Nullable Duration patience;
    private Consumer<String> notices = notice -> {};

    private Options(String address) {
      this.address = address;
    }

    /**
     * Protects the cluster by mutual TLS. Any address but loopback needs a key, or {@link
     * #insecure}.
     */
    public Options key(Path file) {
      key = file;
      return this;
    }

    /** Lets whoever reaches the address control the searches. */
    public Options insecure() {
      insecure = true;
      return this;
    }

    /** Sets the local HOST[:PORT], where it differs from the address, as in a container. */
    public Options bind(String local) {
      bind = local;
      return this;
    }

    /**
     * Has each search wait for this many workers, though by default for only a tenth of its time.
     */
    public Options minWorkers(int count) {
      if (count < 0) {
        throw new InvalidInputException("minWorkers must be 0 or more, not " + count);
      }
      minWorkers = count;
      return this;
    }

    /** Sets the longest wait for them. */
    public Options patience(Duration limit) {
      patience = limit;
      return this;
    }

    /** Hears, on a thread of the cluster, of workers that come and go. */
    public Options notices(Consumer<String> listener) {
      notices = listener;
      return this;
    }

    /**
     * Opens the address, which takes about a second.
     *
     * @throws InvalidInputException if it is malformed, taken or unprotected, or the key is bad
     */
    public Cluster listen() {
      return InvalidInputException.translating(
          () -> {
            Libraries.requireCluster();
            return new Cluster(
                RunServices.listening(
                    new ClusterSettings(address, bind, key, insecure, minWorkers, patience),
                    Sharing.sideBySide(Sharing.UNSHARED),
                    notices));
          });
    }
  }
}
