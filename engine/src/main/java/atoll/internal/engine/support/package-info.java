/**
 * Small tools for the whole engine: random numbers, saved state, cancellation and input errors.
 * Uses no other package.
 */
@NullMarked
package atoll.internal.engine.support;

import org.jspecify.annotations.NullMarked;
