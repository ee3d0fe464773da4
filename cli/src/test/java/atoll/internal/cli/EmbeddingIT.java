package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs that use only atoll.api, in processes of their own. */
class EmbeddingIT {
  private static final String PROGRAM =
      """
      import atoll.api.*;
      import java.nio.file.*;
      import java.time.Duration;

      public class App {
        public static void main(String[] args) throws Exception {
          Solver.Builder solver = Solver.builder();
          Problem problem = Problem.named("uniform:1500");
          Path key = Path.of("key");
          switch (args[0]) {
            case "worker" -> Worker.joining(args[1]).key(key).threads(1).serve();
            case "coordinator" -> {
              try (Cluster cluster = Cluster.at(args[1]).key(key).minWorkers(2).listen()) {
                boolean resume = Files.exists(Path.of("saved"));
                solver.algorithm("lk").seed(7).islands(2).epochs(resume ? 40 : 1_000_000).threads(0).cluster(cluster);
                solver.checkpoint(Path.of("saved"), Duration.ofMillis(1)).resume(resume).report(Path.of("run.html"));
                Result result = solver.build().start(problem, progress -> {
                  if (!resume && ++improvements == 6) {
                    Runtime.getRuntime().halt(9);
                  }
                }).await();
                result.tour().write(Path.of("api.tour"));
                System.out.println(result.islandStatistics().stream().map(IslandStatistics::node).distinct().count());
              }
            }
            case "unawaited" -> solver.time(Duration.ofHours(1)).build().start(problem, progress -> {});
            default -> {
              solver.epochs(2).bound(true).checkpoint(Path.of("saved"), Duration.ofSeconds(1));
              System.out.println(solver.build().solve(Problem.read(Path.of("points.csv"))).searched());
              for (Runnable more : new Runnable[] {
                () -> Cluster.at("127.0.0.1:0").listen(),
                () -> Worker.joining("127.0.0.1:1").serve(),
                () -> Solver.builder().set("simulate", "1x2").epochs(1).build().solve(problem),
                () -> Problem.read(Path.of("book.xlsx")),
              }) {
                try {
                  more.run();
                } catch (InvalidInputException e) {
                  System.out.println(e.getMessage());
                }
              }
            }
          }
        }

        static int improvements;
      }
      """;

  @TempDir Path folder;
  private InProcess atoll;

  @BeforeEach
  void compile() throws IOException {
    atoll = new InProcess(folder);
    AtollProcess.compile(atoll.file("App.java", PROGRAM));
  }

  @Test
  void aKilledClusterResumesToTheCommandLinesTour() throws Exception {
    atoll.run("keygen --out @key").succeeded();
    String address;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      address = "127.0.0.1:" + free.getLocalPort();
    }
    String all = AtollProcess.classPath();
    try (AtollProcess first = app(all, "coordinator", address);
        AtollProcess one = app(all, "worker", address);
        AtollProcess two = app(all, "worker", address)) {
      assertThat(first.exitCode()).as(first.err() + one.err() + two.err()).isEqualTo(9);
      assertThat(folder.resolve("saved")).exists();
    }
    try (AtollProcess second = app(all, "coordinator", address);
        AtollProcess one = app(all, "worker", address);
        AtollProcess two = app(all, "worker", address)) {
      assertThat(second.exitCode()).as(second.err() + one.err() + two.err()).isZero();
      assertThat(second.out()).isEqualTo("2\n");
    }
    atoll
        .run("solve uniform:1500 --algorithm lk --seed 7 --islands 2 --epochs 40 --out @cli.tour")
        .succeeded();
    assertThat(folder.resolve("api.tour")).hasSameTextualContentAs(folder.resolve("cli.tour"));
    assertThat(folder.resolve("run.html")).content().contains("resuming after");
  }

  @Test
  void aSearchThatNobodyAwaitsLetsTheApplicationExit() throws Exception {
    try (AtollProcess app = app(AtollProcess.classPath(), "unawaited", "")) {
      assertThat(app.exitCode()).as(app.err()).isZero();
    }
  }

  @Test
  void theCoordinatorsOwnLibrariesSolveAndNameWhatElseNeedsMore() throws Exception {
    assumeTrue(AtollProcess.jar().isPresent(), "needs the packaged product");
    String needed =
        "(atoll-(engine|formats|prover|worker|coordinator)|pekko-(actor|slf4j)|scala-library|config|slf4j-api|jackson-core|fastcsv|juniversal).*";
    atoll.run("generate uniform:300 --out @points.csv").succeeded();
    atoll.file("book.xlsx", "PK\3\4.");
    try (Stream<Path> jars = Files.list(AtollProcess.jar().orElseThrow().getParent());
        AtollProcess app =
            app(
                jars.filter(jar -> jar.getFileName().toString().matches(needed))
                    .map(Path::toString)
                    .collect(Collectors.joining(":")),
                "local",
                "")) {
      assertThat(app.exitCode()).as(app.err()).isZero();
      assertThat(app.out()).startsWith("true\n");
      assertThat(app.out().lines().skip(1))
          .hasSize(4)
          .allMatch(line -> line.contains("atoll:atoll-all"));
    }
  }

  private AtollProcess app(String classPath, String role, String address) {
    return AtollProcess.start(
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                classPath + ":.",
                "App",
                role,
                address)
            .directory(folder.toFile()));
  }
}
