package atoll.internal.worker.node;

import atoll.internal.worker.transport.Endpoint;
import atoll.internal.worker.transport.security.Tls;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NoRouteToHostException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A worker's wait for its coordinator to appear, or to come back. It says what stands in the way.
 */
final class CoordinatorWait {
  static final Duration RETRY_PAUSE = Duration.ofMillis(300);
  private static final Duration ONCE_PATIENCE = Duration.ofMinutes(10);
  private static final int CONNECT_MILLIS = 3000;

  /** A forwarder with nothing behind it closes a connection about this soon. */
  private static final int FORWARDER_MILLIS = 100;

  private final Endpoint coordinator;
  private final @Nullable Duration patience;
  private final Consumer<String> notices;
  private long since = System.nanoTime();

  /** However slow its start, a worker looks for its coordinator once. */
  private boolean tried;

  private String obstacle = "";

  CoordinatorWait(Endpoint coordinator, WorkerSettings settings, Consumer<String> notices) {
    this.coordinator = coordinator;
    this.notices = notices;
    patience = settings.patience() == null && settings.once() ? ONCE_PATIENCE : settings.patience();
  }

  /** The worker had a coordinator until now. */
  void restart() {
    since = System.nanoTime();
    obstacle = "";
  }

  /**
   * Waits until the coordinator's port is open, and returns this machine's address on the way
   * there.
   *
   * @throws IllegalStateException when the patience has run out
   */
  InetAddress untilOpen() throws InterruptedException {
    for (String said = null; ; ) {
      if (tried && patience != null && System.nanoTime() - since > patience.toNanos()) {
        throw new IllegalStateException(
            "no coordinator at "
                + coordinator
                + " has taken this worker in "
                + patience.toSeconds()
                + " s"
                + obstacle
                + "; --wait allows more");
      }
      tried = true;
      InetAddress route = connect();
      if (route != null) {
        return route;
      }
      if (!obstacle.equals(said)) {
        said = obstacle;
        notices.accept("waiting for a coordinator at " + coordinator + obstacle);
      }
      Thread.sleep(RETRY_PAUSE.toMillis());
    }
  }

  private @Nullable InetAddress connect() {
    obstacle = "";
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(coordinator.host(), coordinator.port()), CONNECT_MILLIS);
      // TCP lets a socket reach itself, when it happens to be given the very port that it calls.
      if (socket.getLocalSocketAddress().equals(socket.getRemoteSocketAddress())) {
        socket.setSoLinger(true, 0);
      } else if (Tls.staysOpen(socket, FORWARDER_MILLIS)) {
        return socket.getLocalAddress();
      } else {
        obstacle = " (the port closes at once, as a forwarder with nothing behind it does)";
      }
    } catch (UnknownHostException e) {
      obstacle = " (the host name '" + coordinator.host() + "' is unknown)";
    } catch (NoRouteToHostException | SocketTimeoutException e) {
      obstacle = " (the host does not answer; is a firewall in the way?)";
    } catch (IOException notListeningYet) { // That is what the wait is for.
    }
    return null;
  }
}
