package atoll.internal.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.engine.support.InputException;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Serves a run's live page and metrics: read-only, and on loopback only. */
public final class WatchServer implements AutoCloseable {
  private static final String TEXT = "text/plain; charset=utf-8";
  private static final int THREADS = 4;

  /** Any other host is a web page that points its own name here. Any port will do, for tunnels. */
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d{1,5})?");

  /** How long a page may take to ask again, also when it is briefly offline. */
  private static final Duration SILENCE = Duration.ofSeconds(6);

  /** How long a large tour may take to convert and send. */
  private static final Duration ANSWERING = Duration.ofSeconds(30);

  private final RunView view;
  private final HttpServer server;
  private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(THREADS);
  private final OpenPages pages = new OpenPages();

  private WatchServer(RunView view, HttpServer server) {
    this.view = view;
    this.server = server;
  }

  static WatchServer start(RunView view, int port) {
    HttpServer server;
    try {
      server =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          "cannot watch on port " + port + ": " + e.getMessage() + "; --watch 0 picks a free port",
          e);
    }
    WatchServer watch = new WatchServer(view, server);
    server.createContext("/", watch::answer);
    server.setExecutor(watch.threads);
    server.start();
    return watch;
  }

  public URI url() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
  }

  /** Stops serving. If the run has ended, each open page first gets to fetch the result. */
  @Override
  public void close() {
    try {
      if (view.ended()) {
        pages.awaitAll();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      server.stop(0);
      threads.shutdownNow();
    }
  }

  private void answer(HttpExchange exchange) throws IOException {
    String host = exchange.getRequestHeaders().getFirst("Host");
    if (host == null || !LOCAL_HOST.matcher(host).matches()) {
      send(exchange, 403, TEXT, "Open this page as localhost or 127.0.0.1.\n");
    } else if (!exchange.getRequestMethod().equals("GET")) {
      exchange.getResponseHeaders().set("Allow", "GET");
      exchange.sendResponseHeaders(405, -1);
      exchange.close();
    } else {
      route(exchange);
    }
  }

  private void route(HttpExchange exchange) throws IOException {
    switch (exchange.getRequestURI().getPath()) {
      case "/" -> sendPage(exchange);
      case "/state" -> askedForState(exchange);
      case "/metrics" -> send(exchange, 200, MetricsText.CONTENT_TYPE, Metrics.of(view.state()));
      default -> send(exchange, 404, TEXT, "The routes are / and /metrics.\n");
    }
  }

  private void sendPage(HttpExchange exchange) throws IOException {
    String page = pages.newName();
    pages.expect(page, ANSWERING);
    RunView.Update update = view.update(0);
    deliver(exchange, page, update, "text/html; charset=utf-8", view.page(page, update));
  }

  /** The page's own route. */
  @SuppressWarnings("FutureReturnValueIgnored") // A page that gets no answer asks again.
  private void askedForState(HttpExchange exchange) throws IOException {
    String query = Objects.toString(exchange.getRequestURI().getQuery(), "");
    String page = LivePage.nameIn(query);
    if (!page.isEmpty() && !pages.isOwn(page)) {
      send(exchange, 410, TEXT, "Another run has this port now.\n");
      return;
    }
    pages.expect(page, ANSWERING);
    threads.schedule(
        () -> {
          try (exchange) {
            RunView.Update update = view.update(LivePage.tourIn(query));
            deliver(exchange, page, update, "application/json", Page.json(update).getBytes(UTF_8));
          }
          return null;
        },
        page.isEmpty() || view.ended() ? 0 : LivePage.PACE.toMillis(),
        TimeUnit.MILLISECONDS);
  }

  private void deliver(
      HttpExchange exchange, String page, RunView.Update update, String type, byte[] body)
      throws IOException {
    try {
      send(exchange, 200, type, body);
    } finally {
      pages.expect(page, SILENCE);
    }
    if (update.state().stop() != null) {
      pages.gotEnd(page);
    }
  }

  static void send(HttpExchange exchange, int status, String type, String body) throws IOException {
    send(exchange, status, type, body.getBytes(UTF_8));
  }

  private static void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type);
    headers.set("Cache-Control", "no-store");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Content-Security-Policy", "frame-ancestors 'none'");
    try (exchange) {
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
      exchange.getResponseBody().close();
    }
  }
}
