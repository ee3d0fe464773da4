package atoll.internal.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Leads one loopback port to another, and can be cut, as a tunnel to a remote run can. */
final class Tunnel implements AutoCloseable {
  private final InetAddress loopback = InetAddress.getByName("127.0.0.1");
  private final ServerSocket entrance = new ServerSocket(0, 50, loopback);
  private final Queue<Socket> sockets = new ConcurrentLinkedQueue<>();

  /** 0 while it is cut. */
  private int port;

  Tunnel(URI server) throws IOException {
    leadTo(server);
    inBackground(
        () -> {
          while (true) {
            admit(entrance.accept());
          }
        });
  }

  URI url() {
    return URI.create("http://127.0.0.1:" + entrance.getLocalPort() + "/");
  }

  synchronized void leadTo(URI server) {
    port = server.getPort();
  }

  synchronized void cut() throws IOException {
    port = 0;
    while (!sockets.isEmpty()) {
      sockets.remove().close();
    }
  }

  @Override
  public void close() throws IOException {
    entrance.close();
    cut();
  }

  private synchronized void admit(Socket client) throws IOException {
    if (port == 0) {
      client.close();
      return;
    }
    try {
      Socket server = new Socket(loopback, port);
      pump(client, server);
      pump(server, client);
    } catch (IOException serverHasGone) {
      client.close();
    }
  }

  private void pump(Socket from, Socket to) {
    sockets.add(from);
    inBackground(
        () -> {
          try (to) {
            from.getInputStream().transferTo(to.getOutputStream());
          }
        });
  }

  private static void inBackground(Outputs.WriteStep step) {
    Thread thread =
        new Thread(
            () -> {
              try {
                step.run();
              } catch (IOException closed) {
                // That is how each of these threads ends.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }
}
