package atoll.internal.coordinator.service;

import atoll.internal.coordinator.run.RunResult;
import atoll.internal.prover.certificate.Certificate;
import org.jspecify.annotations.Nullable;

/**
 * A run's result as its bound leaves it: perhaps with a shorter tour, or proven.
 *
 * @param lowerBound NaN if none was proved
 * @param certificate null unless branch and cut came to its end
 */
public record BoundedResult(
    RunResult result, double lowerBound, @Nullable Certificate certificate) {}
