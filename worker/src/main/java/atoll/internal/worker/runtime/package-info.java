/**
 * The actor system and its start-up, which lets actors work before it has booted. Uses Pekko and
 * the engine's {@code support}.
 */
@NullMarked
package atoll.internal.worker.runtime;

import org.jspecify.annotations.NullMarked;
