package atoll.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.testing.SharedData;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Named instances, from a folder or from a server of the test's own on loopback. */
class FetchTest {
  @TempDir Path folder;
  private InProcess atoll;

  @BeforeEach
  void useAnEmptyDataFolder() {
    atoll = new InProcess(folder);
    System.setProperty("atoll.data", folder.resolve("data").toString());
  }

  @AfterEach
  void forgetIt() {
    System.clearProperty("atoll.data");
  }

  static List<Path> experiments() throws IOException {
    try (Stream<Path> files = Files.list(SharedData.root().resolve("configs/experiments"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("experiments")
  void aShippedExperimentPassesADryRunOrNamesTheFetchThatMakesItPass(Path experiment) {
    InProcess.Ended bare = atoll.run("compare --dry-run --oversubscribe", experiment.toString());
    if (bare.code() != 0) {
      bare.refused("atoll fetch ", experiment.toString());
      atoll
          .run("fetch --from", SharedData.shared("data").toString(), experiment.toString())
          .succeeded();
    }
    assertThat(
            atoll.run("compare --dry-run --oversubscribe", experiment.toString()).succeeded().out())
        .contains(" runs");
  }

  @Test
  void aMissingInstanceNamesTheCommand() {
    atoll.run("solve tsplib:EIL51").refused("atoll fetch tsplib:eil51");
    atoll.run("solve tsplib:eil52").refused("no such instance", "eil51");
    assertThat(atoll.run("fetch --list tsplib:eil*").succeeded().out())
        .isEqualTo("tsplib:eil101\t629\ntsplib:eil51\t426\ntsplib:eil76\t538\n");
  }

  @Test
  void aCopyWithOtherBytesIsTakenFromAMirror() throws IOException {
    String copy =
        "COMMENT: a copy\r\n"
            + Files.readString(SharedData.shared("data/tsplib/burma14.tsp")).replace("\n", "\r\n");
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(copy.getBytes(UTF_8));
    }
    fetch("tsplib:burma14", "/moved/tsp/burma14.tsp.gz", packed.toByteArray()).succeeded();

    InProcess.Ended solved = atoll.run("solve tsplib:burma14 --json");
    assertThat(solved.json().get("length").intValue()).isEqualTo(3323);
    assertThat(solved.err()).contains("optimum 3323");
    atoll.file("data/tsplib/burma14.tsp", copy.replace("16.47", "17.47"));
    atoll.run("solve tsplib:burma14").refused("is not TSPLIB's burma14");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "eil51.tsp | x,y;0,0;3,4;5,1 | another problem",
        "eil51.tsp | <html>Moved</html> | no TSPLIB file",
        "other.tsp | 1 | has no eil51.tsp"
      })
  void aWrongCopyIsNotKept(String name, String content, String cause) throws IOException {
    InProcess.Ended ended =
        fetch("eil51", "/moved/" + name, content.replace(';', '\n').getBytes(UTF_8));
    assertThat(ended.code()).isEqualTo(1);
    assertThat(ended.err()).contains(cause, "could not fetch 1 of 1").doesNotContain("Exception");
    assertThat(folder.resolve("data")).doesNotExist();
  }

  @Test
  void everyInstanceOfTheCatalogueIsKnownByItsFingerprint() {
    atoll.run("fetch tsplib:* --from", SharedData.shared("data/tsplib").toString()).succeeded();
    assertThat(atoll.run("fetch --list").out().lines())
        .hasSize(130)
        .allMatch(line -> line.endsWith("fetched"));
  }

  @Test
  void mirrorsAreTriedInTurnAndOneThatFailsIsAskedOnce() throws IOException {
    Path instances = SharedData.shared("data/tsplib");
    AtomicInteger failures = new AtomicInteger();
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String asked = exchange.getRequestURI().getPath();
          if (asked.startsWith("/down/")) {
            failures.incrementAndGet();
            exchange.sendResponseHeaders(503, -1);
          } else if (asked.matches("/(wrong|right)/tsp/\\w+\\.tsp")) {
            String name = asked.startsWith("/wrong") ? "eil76.tsp" : asked.replaceAll(".*/", "");
            exchange.sendResponseHeaders(200, 0);
            Files.copy(instances.resolve(name), exchange.getResponseBody());
          } else {
            exchange.sendResponseHeaders(404, -1);
          }
          exchange.close();
        });
    server.start();
    try {
      String from = " --from http://127.0.0.1:" + server.getAddress().getPort();
      String mirrors = from + "/down" + from + "/empty" + from + "/wrong" + from + "/right";
      assertThat(atoll.run("fetch eil51 burma14" + mirrors).succeeded().err())
          .contains("status 503", "/right/tsp/eil51.tsp as", "/right/tsp/burma14.tsp as");
      assertThat(failures).hasValue(1);
      InProcess.Ended alone = atoll.run("fetch st70" + from + "/down");
      assertThat(alone.code()).isEqualTo(1);
      assertThat(alone.err()).contains("status 503; --from takes a mirror");
    } finally {
      server.stop(0);
    }
  }

  /** The server redirects every request, and has one file. */
  private InProcess.Ended fetch(String name, String path, byte[] content) throws IOException {
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String asked = exchange.getRequestURI().getPath();
          if (asked.equals(path)) {
            exchange.sendResponseHeaders(200, content.length);
            exchange.getResponseBody().write(content);
          } else {
            exchange.getResponseHeaders().add("Location", "/moved" + asked);
            exchange.sendResponseHeaders(asked.startsWith("/moved/") ? 404 : 301, -1);
          }
          exchange.close();
        });
    server.start();
    try {
      return atoll.run(
          "fetch " + name + " --from http://127.0.0.1:" + server.getAddress().getPort());
    } finally {
      server.stop(0);
    }
  }
}
