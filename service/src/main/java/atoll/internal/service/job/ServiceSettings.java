package atoll.internal.service.job;

import java.time.Duration;

/**
 * How a service treats its jobs.
 *
 * @param threads its own cores, beside those of any workers
 * @param listening whether workers can join
 */
public record ServiceSettings(
    int threads, boolean listening, JobLimits limits, Duration checkpointEvery) {}
