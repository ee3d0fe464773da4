package atoll.internal.pages;

import atoll.internal.engine.support.InputException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Serves a run's metrics and nothing else, at any address. They hold no tour and no place. */
public final class MetricsServer implements AutoCloseable {
  private final HttpServer server;

  /** A client that never finishes its request holds a thread, so there must be some to spare. */
  private final ExecutorService threads = Executors.newFixedThreadPool(16);

  private MetricsServer(HttpServer server) {
    this.server = server;
  }

  /**
   * Port 0 picks a free one.
   *
   * @throws InputException if the address cannot be used
   */
  public static MetricsServer start(RunView view, String host, int port) {
    HttpServer server;
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getByName(host), port), 0);
    } catch (IOException e) {
      throw new InputException(
          "cannot serve metrics on " + host + ":" + port + ": " + e.getMessage(), e);
    }
    MetricsServer metrics = new MetricsServer(server);
    server.createContext("/", exchange -> answer(view, exchange));
    server.setExecutor(metrics.threads);
    server.start();
    return metrics;
  }

  public String url() {
    String host = server.getAddress().getAddress().getHostAddress();
    return "http://"
        + (host.contains(":") ? "[" + host + "]" : host)
        + ":"
        + server.getAddress().getPort()
        + "/metrics";
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private static void answer(RunView view, HttpExchange exchange) throws IOException {
    try (exchange) {
      if (exchange.getRequestMethod().equals("GET")
          && exchange.getRequestURI().getPath().equals("/metrics")) {
        WatchServer.send(exchange, 200, MetricsText.CONTENT_TYPE, Metrics.of(view.state()));
      } else {
        exchange.sendResponseHeaders(404, -1);
      }
    }
  }
}
