/** A search and a proof that share the islands, as one algorithm. */
@NullMarked
package atoll.internal.prover.island;

import org.jspecify.annotations.NullMarked;
