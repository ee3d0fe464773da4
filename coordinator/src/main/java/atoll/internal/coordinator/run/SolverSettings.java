package atoll.internal.coordinator.run;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Topology;

/**
 * How to search, whatever the problem.
 *
 * @param islands in all, or 0 for the algorithm's default
 * @param threads the cores to use in this process; 0 only coordinates
 */
public record SolverSettings(
    Algorithm algorithm,
    Settings parameters,
    int islands,
    int threads,
    long seed,
    Mode mode,
    Topology topology,
    StopRules stop) {
  public SolverSettings withIslands(int count) {
    return new SolverSettings(algorithm, parameters, count, threads, seed, mode, topology, stop);
  }
}
