package atoll.internal.coordinator.run;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Topology;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How to search, whatever the problem.
 *
 * @param islands in all, or 0 for the algorithm's default
 * @param threads the cores to use in this process; 0 only coordinates
 * @param simulation null for a real run
 * @param given the keys that the user set; the other values are defaults
 */
public record SolverSettings(
    Algorithm algorithm,
    Settings parameters,
    int islands,
    int threads,
    long seed,
    Mode mode,
    Topology topology,
    StopRules stop,
    @Nullable SimulatedCluster simulation,
    Set<String> given) {
  /** For a real run. */
  public SolverSettings(
      Algorithm algorithm,
      Settings parameters,
      int islands,
      int threads,
      long seed,
      Mode mode,
      Topology topology,
      StopRules stop) {
    this(algorithm, parameters, islands, threads, seed, mode, topology, stop, null, Set.of());
  }

  /** The islands of a run that has this many cores within its reach. */
  public int islandsOn(int cores) {
    return islands > 0 ? islands : algorithm.defaultIslands(Math.max(1, cores));
  }

  public SolverSettings withIslands(int count) {
    return new SolverSettings(
        algorithm, parameters, count, threads, seed, mode, topology, stop, simulation, given);
  }

  public SolverSettings withAlgorithm(Algorithm other) {
    return new SolverSettings(
        other, parameters, islands, threads, seed, mode, topology, stop, simulation, given);
  }

  /** For a run whose listeners hear of every epoch. */
  public SolverSettings recording() {
    return new SolverSettings(
        algorithm,
        parameters.recording(),
        islands,
        threads,
        seed,
        mode,
        topology,
        stop,
        simulation,
        given);
  }

  public SolverSettings withThreads(int count) {
    return new SolverSettings(
        algorithm, parameters, islands, count, seed, mode, topology, stop, simulation, given);
  }

  public SolverSettings withSeed(long other) {
    return new SolverSettings(
        algorithm, parameters, islands, threads, other, mode, topology, stop, simulation, given);
  }

  public SolverSettings withStop(StopRules rules) {
    return new SolverSettings(
        algorithm, parameters, islands, threads, seed, mode, topology, rules, simulation, given);
  }

  public SolverSettings withSimulation(@Nullable SimulatedCluster cluster) {
    return new SolverSettings(
        algorithm, parameters, islands, threads, seed, mode, topology, stop, cluster, given);
  }

  /**
   * These settings with a real time limit brought forward, by at most half, for what follows the
   * search.
   */
  public SolverSettings leavingTime(Duration needed) {
    Duration limit = stop.time();
    if (limit == null || simulation != null) {
      return this;
    }
    Duration time = limit.minus(Collections.min(List.of(needed, limit.dividedBy(2))));
    return withStop(stop.withTime(time));
  }
}
