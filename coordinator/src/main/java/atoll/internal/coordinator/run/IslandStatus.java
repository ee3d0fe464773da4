package atoll.internal.coordinator.run;

/**
 * One island's totals.
 *
 * @param node where it runs: {@code local}, or a worker's address
 * @param best the shortest tour credited to it, in the input's units; NaN before its first
 * @param work in the algorithm's own unit
 * @param busy the share of the run, from 0 to 1, that it spent in epochs
 * @param restores how often it was rebuilt after a failure or a move
 */
public record IslandStatus(
    int island,
    String node,
    double best,
    long epochs,
    long crossovers,
    long work,
    double busy,
    int restores) {}
