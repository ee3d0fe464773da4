package atoll.internal.experiments;

import org.jspecify.annotations.Nullable;

/**
 * How one run ended, as its folder stores it.
 *
 * @param length infinite if the run found no tour
 * @param threads on all the nodes together
 * @param epochs of all the islands together, like {@code work}
 * @param started the moment, in ISO 8601
 * @param failure the cause, if the run failed
 */
record TrialOutcome(
    double length,
    double seconds,
    String stop,
    int islands,
    int threads,
    long epochs,
    long work,
    String started,
    @Nullable String failure) {}
