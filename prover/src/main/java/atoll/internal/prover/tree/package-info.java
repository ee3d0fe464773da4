/** Branch and cut, as a dealer of tasks and the workers that do them. They share only messages. */
@NullMarked
package atoll.internal.prover.tree;

import org.jspecify.annotations.NullMarked;
