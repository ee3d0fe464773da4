/**
 * The island actor and the pool of threads that runs its epochs, on any node. Uses {@code
 * protocol}, {@code runtime} and the engine.
 */
@NullMarked
package atoll.internal.worker.island;

import org.jspecify.annotations.NullMarked;
