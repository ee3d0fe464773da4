package atoll.internal.coordinator.run;

/**
 * One island's totals.
 *
 * @param node where it runs: {@code local}, or a worker's address
 * @param best the shortest tour credited to it, in the input's units; NaN before its first
 * @param work in the algorithm's own unit
 * @param busy the share of the search, from 0 to 1 and over all resumes, that it spent in epochs
 * @param busySeconds spent in the epochs that have ended since this run began or resumed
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
    double busySeconds,
    int restores) {}
