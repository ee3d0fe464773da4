/**
 * The actor system, and the mailboxes that let actors start work before it has booted. Uses Pekko
 * alone.
 */
@NullMarked
package atoll.internal.worker.stage;

import org.jspecify.annotations.NullMarked;
