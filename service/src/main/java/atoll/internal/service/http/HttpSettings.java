package atoll.internal.service.http;

import atoll.internal.engine.support.InputException;
import atoll.internal.worker.transport.Endpoint;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where and how a service answers.
 *
 * @param certificate a chain in PEM for TLS, whose key is {@code certificateKey}
 * @param clusterKey serves for TLS beyond loopback, where there is no certificate
 * @param insecure whether an address beyond loopback may go without TLS
 */
public record HttpSettings(
    Endpoint address,
    @Nullable Path certificate,
    @Nullable Path certificateKey,
    @Nullable Path clusterKey,
    boolean insecure) {
  /** Refuses what would let strangers read the token. */
  public HttpSettings {
    if ((certificate == null) != (certificateKey == null)) {
      throw new InputException("--tls-cert and --tls-key go together");
    }
    if (address.resolve() == null) {
      throw new InputException("cannot serve on " + address + ": the host name is unknown");
    }
    if (!address.loopback() && certificate == null && clusterKey == null && !insecure) {
      throw new InputException(
          address.host()
              + " is not a loopback address, so --http needs TLS: --key FILE (make one with atoll keygen), or --tls-cert with --tls-key; or else --insecure on a network that you trust");
    }
  }
}
