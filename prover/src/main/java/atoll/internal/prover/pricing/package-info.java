/** The proof's graph in whole numbers, and bounds over all its edges in exact arithmetic. */
@NullMarked
package atoll.internal.prover.pricing;

import org.jspecify.annotations.NullMarked;
