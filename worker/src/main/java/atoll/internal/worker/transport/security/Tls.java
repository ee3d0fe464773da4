package atoll.internal.worker.transport.security;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import org.jspecify.annotations.Nullable;

/** Mutual TLS between the nodes that hold one {@link ClusterKey}. */
public final class Tls {
  static final String PROTOCOL = "TLSv1.3";
  private static final int PATIENCE_MILLIS = 3000;

  private Tls() {}

  /** Artery's settings for a key, which is checked here so that a bad one is reported plainly. */
  public static Config config(Path key) {
    ClusterKey.load(key);
    return ConfigFactory.parseMap(
        Map.of(
            "pekko.remote.artery.transport",
            "tls-tcp",
            "pekko.remote.artery.ssl.ssl-engine-provider",
            KeyedEngines.class.getName(),
            KeyedEngines.KEY_SETTING,
            key.toAbsolutePath().toString()));
  }

  /**
   * Tries one handshake with a coordinator, to explain a join that goes unanswered: Artery itself
   * only retries. Takes a few seconds at most.
   *
   * @return how the two sides' keys disagree; empty if they agree or nothing answers
   */
  public static Optional<String> diagnose(String host, int port, @Nullable Path key) {
    Optional<String> first = attempt(host, port, key);
    // A forwarder with nothing behind it also breaks a handshake off, but it drops a silent
    // connection too.
    return first.isPresent() && holdsOpen(host, port) ? attempt(host, port, key) : Optional.empty();
  }

  private static Optional<String> attempt(String host, int port, @Nullable Path key) {
    SSLContext context = key == null ? trustingNobody() : ClusterKey.load(key).sslContext();
    String coordinator = "the coordinator at " + host + ":" + port;
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(host, port), PATIENCE_MILLIS);
      socket.setSoTimeout(PATIENCE_MILLIS);
      try (SSLSocket tls =
          (SSLSocket) context.getSocketFactory().createSocket(socket, host, port, true)) {
        tls.startHandshake();
      } catch (IOException e) {
        if (causedBy(e, SameKeyOnly.OtherKeyException.class)) {
          return Optional.of(
              coordinator
                  + (key == null
                      ? " needs its cluster key; pass it with --key"
                      : " has a different cluster key from " + key));
        }
        if (key != null && !causedBy(e, SocketTimeoutException.class)) {
          return Optional.of(
              coordinator + " does not answer with TLS; give --key to both sides or to neither");
        }
      }
      return Optional.empty();
    } catch (IOException unreachable) {
      return Optional.empty();
    }
  }

  private static boolean holdsOpen(String host, int port) {
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(host, port), PATIENCE_MILLIS);
      return staysOpen(socket, PATIENCE_MILLIS);
    } catch (IOException unreachable) {
      return false;
    }
  }

  /** Whether the other end leaves a silent connection open for this long, as a node does. */
  public static boolean staysOpen(Socket socket, int millis) throws IOException {
    socket.setSoTimeout(millis);
    try {
      return socket.getInputStream().read() >= 0;
    } catch (SocketTimeoutException stillOpen) {
      return true;
    }
  }

  private static boolean causedBy(@Nullable Throwable failure, Class<? extends Throwable> type) {
    return failure != null && (type.isInstance(failure) || causedBy(failure.getCause(), type));
  }

  private static SSLContext trustingNobody() {
    try {
      SSLContext context = SSLContext.getInstance(PROTOCOL);
      context.init(null, new TrustManager[] {new SameKeyOnly(null)}, null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime cannot set up " + PROTOCOL, e);
    }
  }
}
