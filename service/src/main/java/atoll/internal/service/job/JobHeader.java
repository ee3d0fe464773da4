package atoll.internal.service.job;

import atoll.internal.coordinator.result.SolveOutcome;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.coordinator.run.StopReason;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * What is fixed when a job is accepted.
 *
 * @param number its place in the order of the queue
 * @param digest the SHA-256 of its request, by which a retry is known
 * @param seed the request's, or else drawn once, so that a restart searches alike
 * @param quick whether the exact method answers it, so that it needs no core of its own
 */
record JobHeader(
    String id,
    long number,
    String digest,
    String name,
    int places,
    String submitted,
    long seed,
    boolean quick) {
  /** The status of a job that has not ended. */
  JobStatus status(
      JobState state,
      @Nullable Integer position,
      @Nullable Double seconds,
      @Nullable Double length,
      @Nullable Double bound) {
    return new JobStatus(
        id, state, name, places, submitted, position, seconds, length, bound, null, null, null,
        null, false);
  }

  JobStatus ended(JobState state, SolveOutcome outcome) {
    RunResult result = outcome.result();

    return new JobStatus(
        id,
        state,
        name,
        places,
        submitted,
        null,
        outcome.clock().getAsDouble(),
        result.length(),
        result.lowerBound(),
        now(),
        result.stop().label(),
        result.searched(),
        result.failure(),
        false);
  }

  /** The end of a job that has no tour. */
  JobStatus failed(String cause, boolean badInput) {
    return new JobStatus(
        id,
        JobState.FAILED,
        name,
        places,
        submitted,
        null,
        null,
        null,
        null,
        now(),
        StopReason.FAILED.label(),
        null,
        cause,
        badInput);
  }

  static String now() {
    return Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
  }
}
