package atoll.internal.worker.transport;

import atoll.internal.engine.support.InputException;
import atoll.internal.worker.protocol.Frame;
import atoll.internal.worker.runtime.ActorSystems;
import atoll.internal.worker.transport.security.Tls;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.Address;
import org.jspecify.annotations.Nullable;

/**
 * A node's place on the network: the address that it advertises, the one that it binds, and its
 * key.
 */
public final class Network {
  private static final int EVERY_MEMBER = 1_000_000;

  private final Endpoint advertised;
  private final Endpoint bound;
  private final Config transport;

  /**
   * Checks the options, so that booting is unlikely to fail.
   *
   * @throws InputException if an address is not this machine's, is taken, or needs a key
   */
  public Network(Endpoint listen, @Nullable String bind, @Nullable Path key, boolean insecure) {
    bound = bind == null ? listen : Endpoint.parse("--bind", bind, listen.port());
    requireProtection(listen, key, insecure);
    requireProtection(bound, key, insecure);
    transport = key == null ? ConfigFactory.empty() : Tls.config(key);
    requireFree(bound);
    advertised = listen.wildcard() ? Endpoint.of(outwardAddress(), listen.port()) : listen;
    if (advertised.host().contains("_")) {
      throw new InputException(
          "Pekko cannot use '"
              + advertised.host()
              + "', as it has an underscore; give --listen an IP address");
    }
  }

  /** Whoever reaches an unprotected node can stop it or feed it tours. */
  public static void requireProtection(Endpoint endpoint, @Nullable Path key, boolean insecure) {
    if (key == null && !insecure && !endpoint.loopback()) {
      throw new InputException(
          endpoint.host()
              + " is not a loopback address, so it needs --key FILE (make one with atoll keygen), or --insecure on a network that you trust");
    }
  }

  /** Boots the node's actor system. A coordinator watches every member's heartbeats itself. */
  public ActorSystem start(boolean coordinator) {
    Map<String, Object> settings = new HashMap<>();
    settings.put("pekko.remote.artery.canonical.hostname", advertised.bracketed());
    settings.put("pekko.remote.artery.canonical.port", advertised.port());
    settings.put("pekko.remote.artery.bind.hostname", bound.bracketed());
    settings.put("pekko.remote.artery.bind.port", bound.port());
    if (coordinator) {
      settings.put("pekko.cluster.failure-detector.monitored-by-nr-of-members", EVERY_MEMBER);
    }
    return ActorSystems.start(
        Frame.SYSTEM,
        transport
            .withFallback(ConfigFactory.parseMap(settings))
            .withFallback(
                ConfigFactory.parseResources(
                    Network.class.getClassLoader(), "atoll/cluster.conf")));
  }

  /** A node's address as HOST:PORT. */
  public static String nameOf(Address address) {
    return address.getHost().orElse("local") + ":" + address.getPort().orElse(0);
  }

  private static void requireFree(Endpoint endpoint) {
    InetAddress address = endpoint.resolve();
    if (address == null) {
      throw new InputException("cannot listen on " + endpoint + ": the host name is unknown");
    }
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(address, endpoint.port()));
    } catch (IOException e) {
      throw new InputException(
          "cannot listen on "
              + endpoint
              + ": "
              + e.getMessage()
              + "; it needs a free port on one of this machine's addresses, or --bind behind NAT",
          e);
    }
  }

  /**
   * The address to advertise for a node that listens on all: the host name's, or else the first
   * that leads outside, IPv4 before IPv6.
   */
  private static InetAddress outwardAddress() {
    try {
      List<InetAddress> own =
          NetworkInterface.networkInterfaces()
              .sorted(Comparator.comparingInt(NetworkInterface::getIndex))
              .flatMap(NetworkInterface::inetAddresses)
              .filter(address -> !address.isLoopbackAddress() && !address.isLinkLocalAddress())
              .sorted(Comparator.comparing(address -> !(address instanceof Inet4Address)))
              .toList();
      if (own.size() <= 1
          || (own.get(0) instanceof Inet4Address && !(own.get(1) instanceof Inet4Address))) {
        return own.isEmpty() ? InetAddress.getLoopbackAddress() : own.get(0);
      }
      InetAddress named = InetAddress.getLocalHost();
      return own.contains(named) ? named : own.get(0);
    } catch (IOException e) {
      throw new InputException(
          "cannot tell which address to advertise; give it to --listen, and 0.0.0.0 to --bind", e);
    }
  }
}
