/**
 * What nodes send each other, and how it becomes bytes that arrive whole, once and in order. Uses
 * {@code island}, the engine and Kryo.
 */
@NullMarked
package atoll.internal.worker.wire;

import org.jspecify.annotations.NullMarked;
