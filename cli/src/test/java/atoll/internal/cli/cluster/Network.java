package atoll.internal.cli.cluster;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;

/** Where a test's nodes run. Host 0 is the coordinator's. The default puts them all on loopback. */
interface Network extends AutoCloseable {
  Network LOOPBACK = new Network() {};
  AtomicInteger NEXT_PORT = new AtomicInteger(new Random().nextInt(20_000));

  default String address(int host) {
    return "127.0.0.1";
  }

  /** A command that runs on a host. */
  default ProcessBuilder on(int host, List<String> command) {
    return new ProcessBuilder(command);
  }

  @Override
  default void close() throws IOException {}

  /**
   * A port that is free now. It is below the range that the system hands to outgoing connections,
   * which could otherwise take it before a node starts, or while one restarts.
   */
  static int freePort() throws IOException {
    while (true) {
      int port = 10_000 + NEXT_PORT.getAndIncrement() % 20_000;
      try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
        return socket.getLocalPort();
      } catch (BindException taken) {
        // The next one, then.
      }
    }
  }
}
