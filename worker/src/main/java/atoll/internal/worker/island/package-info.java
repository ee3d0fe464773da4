/**
 * The island actor, its messages and the threads that run its epochs, on any node. Uses {@code
 * stage} and the engine.
 */
@NullMarked
package atoll.internal.worker.island;

import org.jspecify.annotations.NullMarked;
