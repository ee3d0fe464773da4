package atoll.internal.worker.node;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a worker lends its cores.
 *
 * @param join the coordinator's HOST:PORT
 * @param listen the HOST[:PORT] at which the other nodes reach this one; by default the address
 *     that leads to the coordinator, on a free port
 * @param bind the local HOST[:PORT], where it differs, as in a container
 * @param key the cluster key for mutual TLS
 * @param insecure whether an address other than loopback may go without a key
 * @param once whether to leave after one run
 * @param patience how long to wait for a coordinator; by default for ever, or with {@code once} ten
 *     minutes
 */
public record WorkerSettings(
    String join,
    int threads,
    @Nullable String listen,
    @Nullable String bind,
    @Nullable Path key,
    boolean insecure,
    boolean once,
    @Nullable Duration patience) {}
