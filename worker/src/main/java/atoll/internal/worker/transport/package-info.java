/**
 * Addresses and connections: how messages become bytes that arrive whole, once and in order. Uses
 * {@code protocol}, {@code runtime} and Kryo.
 */
@NullMarked
package atoll.internal.worker.transport;

import org.jspecify.annotations.NullMarked;
