/**
 * The cluster key and the mutual TLS that it gives. Uses the engine's {@code support} and Artery.
 */
@NullMarked
package atoll.internal.worker.security;

import org.jspecify.annotations.NullMarked;
