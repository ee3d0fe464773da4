/**
 * Reads an experiment, runs it, stores the runs and reports on them. Uses the coordinator's {@code
 * run} and {@code settings}, {@code formats} and {@code pages}.
 */
@NullMarked
package atoll.internal.experiments;

import org.jspecify.annotations.NullMarked;
