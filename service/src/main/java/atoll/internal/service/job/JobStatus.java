package atoll.internal.service.job;

import org.jspecify.annotations.Nullable;

/**
 * A job at one moment, as the routes give it and its folder keeps it. What is not known is null.
 *
 * @param submitted a moment in ISO 8601, like {@code ended}
 * @param position in the queue, from 1
 * @param seconds since it got its cores, over all restarts of the service
 * @param length of the best tour so far
 * @param stop why the search ended, as in the result
 * @param searched false if it ended with only its initial tour or a quick construction
 * @param badInput whether the failure lies in the job itself, as when it has no tour
 */
public record JobStatus(
    String id,
    JobState state,
    String name,
    int places,
    String submitted,
    @Nullable Integer position,
    @Nullable Double seconds,
    @Nullable Double length,
    @Nullable Double lowerBound,
    @Nullable String ended,
    @Nullable String stop,
    @Nullable Boolean searched,
    @Nullable String failure,
    boolean badInput) {}
