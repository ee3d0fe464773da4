/** Branch and cut. */
@NullMarked
package atoll.internal.prover.tree;

import org.jspecify.annotations.NullMarked;
