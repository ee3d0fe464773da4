/** A sparse dual simplex that takes and drops rows and columns warm. It knows nothing of tours. */
@NullMarked
package atoll.internal.prover.lp;

import org.jspecify.annotations.NullMarked;
