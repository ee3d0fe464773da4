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
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves a run's live page and metrics: read-only, and on loopback only. */
public final class WatchServer implements AutoCloseable {
  private static final String TEXT = "text/plain; charset=utf-8";
  private static final int THREADS = 4;

  /** Any other host is a web page that points its own name here. Any port will do, for tunnels. */
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d{1,5})?");

  private static final Pattern KNOWN_TOUR = Pattern.compile("tour=(\\d{1,18})");

  /** Longer than an open page waits between two requests. */
  private static final Duration LINGER = Duration.ofSeconds(3);

  private final RunView view;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private final CountDownLatch endShown = new CountDownLatch(1);
  private volatile long watchedUntil = System.nanoTime();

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

  /** Stops serving. If the run has ended and a page is open, it first gets to fetch the result. */
  @Override
  public void close() {
    try {
      if (view.state().stop() != null) {
        endShown.await(watchedUntil - System.nanoTime(), TimeUnit.NANOSECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      server.stop(0);
      threads.shutdownNow();
    }
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String host = exchange.getRequestHeaders().getFirst("Host");
      if (host == null || !LOCAL_HOST.matcher(host).matches()) {
        send(exchange, 403, TEXT, "Open this page as localhost or 127.0.0.1.\n");
      } else if (!exchange.getRequestMethod().equals("GET")) {
        exchange.getResponseHeaders().set("Allow", "GET");
        exchange.sendResponseHeaders(405, -1);
      } else {
        route(exchange);
      }
    }
  }

  private void route(HttpExchange exchange) throws IOException {
    switch (exchange.getRequestURI().getPath()) {
      case "/" -> send(exchange, 200, "text/html; charset=utf-8", view.page(true));
      case "/state" -> sendState(exchange);
      case "/metrics" -> send(exchange, 200, Metrics.CONTENT_TYPE, Metrics.of(view.state()));
      default -> send(exchange, 404, TEXT, "The routes are / and /metrics.\n");
    }
  }

  /** The page's own route. It names the tour that it has when it is ready for a newer one. */
  private void sendState(HttpExchange exchange) throws IOException {
    watchedUntil = System.nanoTime() + LINGER.toNanos();
    Matcher known = KNOWN_TOUR.matcher(Objects.toString(exchange.getRequestURI().getQuery(), ""));
    RunView.Update update =
        view.update(known.matches() ? Long.parseLong(known.group(1)) : Long.MAX_VALUE);
    send(exchange, 200, "application/json", Page.json(update));
    if (update.state().stop() != null) {
      endShown.countDown();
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
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
    exchange.getResponseBody().close();
  }
}
