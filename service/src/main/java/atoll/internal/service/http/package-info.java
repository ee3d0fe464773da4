/** The service over HTTP: its server, routes, token and TLS. Uses {@code job} and Jetty. */
@NullMarked
package atoll.internal.service.http;

import org.jspecify.annotations.NullMarked;
