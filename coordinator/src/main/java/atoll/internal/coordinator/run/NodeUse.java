package atoll.internal.coordinator.run;

/**
 * One process of a service, at one moment.
 *
 * @param node {@link NodeStatus#LOCAL}, or a worker's address
 * @param host its machine's own name, or nothing
 * @param busy the threads that runs hold
 * @param runs how many runs those are
 */
public record NodeUse(String node, String host, int threads, int busy, int runs) {}
