package atoll.internal.coordinator.run;

import java.nio.file.Path;
import java.time.Duration;

/**
 * Where and how often a run saves itself.
 *
 * @param resume whether to continue the run in the file, whose algorithm, parameters, seed, mode
 *     and topology then apply, and its islands unless a number is asked for
 */
public record Checkpointing(Path file, Duration every, boolean resume) {}
