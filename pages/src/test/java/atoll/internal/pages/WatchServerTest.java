package atoll.internal.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.engine.support.InputException;
import java.io.IOException;
import java.net.Socket;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WatchServerTest {
  private final RunView view = MadeUpRuns.started(MadeUpRuns.SQUARE, 2);
  private final WatchServer server = view.serve(0);

  @AfterEach
  void close() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource({
    "GET /, 127.0.0.1, 200", "GET /state?tour=x, localhost:9000, 200",
        "GET /metrics, [::1]:80, 200", "GET /other, localhost, 404",
    "POST /, localhost, 405", "DELETE /state, localhost, 405", "GET /, elsewhere.invalid, 403",
        "GET /metrics, localhost.elsewhere.invalid, 403"
  })
  void answersOnlyGetsThatAreAddressedToLoopback(String request, String host, int status)
      throws IOException {
    assertThat(ask(request, host)).startsWith("HTTP/1.1 " + status);
  }

  @Test
  void metricsFollowTheRunInPrometheusFormat() throws IOException {
    assertThat(ask("GET /metrics", "localhost"))
        .contains("atoll_running 1.0")
        .doesNotContain("\natoll_best_length");
    view.improved(MadeUpRuns.improvement(1, 48, 0, false));
    view.improved(MadeUpRuns.improvement(2, 40, 1, true));
    view.finish(MadeUpRuns.result(3, 40, 0, 1, 2, 3));
    String body = ask("GET /metrics", "localhost").split("\r\n\r\n")[1];
    assertThat(body.lines())
        .contains(
            "atoll_running 0.0",
            "atoll_best_length 40.0",
            "atoll_improvements_total{by=\"crossover\"} 1.0",
            "# TYPE atoll_island_epochs_total counter",
            "atoll_island_epochs_total{island=\"2\"} 7.0",
            "atoll_node_load_ratio{node=\"<b>\\\"far\\\"</b>\"} 0.75")
        .allMatch(
            line ->
                line.matches("# (HELP|TYPE) atoll_\\w+ .+|atoll_\\w+(\\{\\w+=\".*\"})? [-0-9.E]+"));
  }

  @Test
  void aPortThatIsTakenOrImpossibleIsRefused() {
    int port = server.url().getPort();
    assertThatThrownBy(() -> view.serve(port))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("port " + port);
    assertThatThrownBy(() -> view.serve(70_000)).isInstanceOf(InputException.class);
  }

  /** Through a plain socket, since HTTP clients choose the Host header themselves. */
  private String ask(String request, String host) throws IOException {
    try (Socket socket = new Socket(server.url().getHost(), server.url().getPort())) {
      socket.setSoTimeout(60_000);
      socket
          .getOutputStream()
          .write(
              (request + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
