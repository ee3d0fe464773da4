package atoll.internal.coordinator.cluster;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a coordinator accepts workers.
 *
 * @param listen the HOST:PORT that workers join; port 0 takes a free one
 * @param bind the local HOST[:PORT], where it differs, as in a container
 * @param key the cluster key for mutual TLS
 * @param insecure whether an address other than loopback may go without a key
 * @param minWorkers how many workers a run waits for before it starts
 * @param patience how long it waits for them; by default a small share of its time
 */
public record ClusterSettings(
    String listen,
    @Nullable String bind,
    @Nullable Path key,
    boolean insecure,
    int minWorkers,
    @Nullable Duration patience) {}
