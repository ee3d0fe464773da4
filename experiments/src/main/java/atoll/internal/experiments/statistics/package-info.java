/** Confidence intervals and rank tests on plain numbers. Knows nothing of tours. */
@NullMarked
package atoll.internal.experiments.statistics;

import org.jspecify.annotations.NullMarked;
