package atoll.internal.service.job;

import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Algorithm;
import java.time.Duration;
import java.util.List;

/**
 * How a service treats its jobs.
 *
 * @param threads its own cores, beside those of any workers
 * @param listening whether workers can join
 */
public record ServiceSettings(
    int threads,
    boolean listening,
    JobLimits limits,
    Duration checkpointEvery,
    List<Algorithm> algorithms) {
  /** With the algorithms on the class path, which is searched once and not for each job. */
  public ServiceSettings(
      int threads, boolean listening, JobLimits limits, Duration checkpointEvery) {
    this(threads, listening, limits, checkpointEvery, Algorithms.all());
  }
}
