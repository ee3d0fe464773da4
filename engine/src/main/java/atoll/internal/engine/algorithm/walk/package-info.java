/**
 * What the 2-opt methods of the papers share: random walks among tours, acceptance rules and
 * settings that scale with the problem. Uses {@code island} and what is below it.
 */
@NullMarked
package atoll.internal.engine.algorithm.walk;

import org.jspecify.annotations.NullMarked;
