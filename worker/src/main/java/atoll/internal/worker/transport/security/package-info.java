/** The cluster key, and the mutual TLS that it gives. Uses Bouncy Castle and Pekko's remoting. */
@NullMarked
package atoll.internal.worker.transport.security;

import org.jspecify.annotations.NullMarked;
