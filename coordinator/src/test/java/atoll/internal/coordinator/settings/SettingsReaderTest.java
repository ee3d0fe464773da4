package atoll.internal.coordinator.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.coordinator.run.StopRules;
import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.support.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsReaderTest {
  @TempDir Path folder;

  private SolverSettings read(String text) throws IOException {
    return SettingsReader.read(
        SettingsFile.load(Files.writeString(folder.resolve("run.conf"), text)), "run");
  }

  private void assertRefused(String text, String... parts) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }

  @Test
  void everyKeyIsRead() throws IOException {
    Parameter<?> parameter = Algorithms.named("sa").parameters().get(0);
    SolverSettings settings =
        read(
            "\uFEFFalgorithm = sa, islands = 3, threads = 1, seed = -5, topology = Ring, mode = async\n"
                + "time = 1h30m, epochs = 1e3, target = 7.5, stall = 2, "
                + parameter.key()
                + " = \""
                + parameter.fallback()
                + "\"");
    assertThat(settings.algorithm().name()).isEqualTo("sa");
    assertThat(settings)
        .extracting("islands", "threads", "seed", "topology", "mode")
        .containsExactly(3, 1, -5L, Topology.RING, Mode.ASYNC);
    assertThat(settings.stop())
        .isEqualTo(new StopRules(Duration.ofMinutes(90), 1000L, 7.5, Duration.ofSeconds(2)));
    assertThat(settings.parameters().values()).containsOnlyKeys(parameter.key());
  }

  @Test
  void epochsMeanLockstepAndSeedsAreDrawn() throws IOException {
    assertThat(read("epochs = 5").mode()).isEqualTo(Mode.LOCKSTEP);
    assertThat(read("time = 5").mode()).isEqualTo(Mode.ASYNC);
    assertThat(read("").seed()).isNotEqualTo(read("").seed());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "islnads = 2 | unknown setting 'islnads'; did you mean 'islands'?",
        "colour = red | 'atoll algorithms' lists the settings",
        "algorithm = ratps | did you mean 'ratsp'?",
        "islands = 0 | islands must be a whole number from 1",
        "islands = 2.5 | islands must be a whole number",
        "islands = [1, 2] | takes one value",
        "epochs = 1e999999999 | epochs must be a whole number",
        "time = soon | time must be a duration",
        "target = NaN | target must be a length",
        "mode = fast | lockstep or async",
        "topology = mesh | unknown topology",
        "seed = ${nowhere} | nowhere",
        "seed = } | Expecting a value",
      })
  void errorsNameTheFileAndLine(String connection, String cause) {
    assertRefused("# a comment\n" + connection, folder.resolve("run.conf") + ":2: ", cause);
  }

  @Test
  void includesAreRelativeToTheirFile() throws IOException {
    Files.createDirectory(folder.resolve("base"));
    Files.writeString(folder.resolve("base/a.conf"), "include \"b\"\nseed = 1");
    Files.writeString(folder.resolve("base/b.conf"), "islands = 7");
    assertThat(read("include file(\"base/a.conf\")\nseed = 2"))
        .extracting("islands", "seed")
        .containsExactly(7, 2L);
    Files.writeString(folder.resolve("base/b.conf"), "\n\nislands = no");
    assertRefused("include \"base/a\"", "b.conf:3: ");
  }

  @Test
  void brokenFilesAreRefused() {
    assertRefused("include \"absent.conf\"", "absent.conf", "no such file");
    assertRefused("include \"run.conf\"", "include itself");
    assertRefused("a " + "{ a ".repeat(100_000), "nested too deeply");
  }

  @Test
  @Timeout(60)
  void includesNeverOpenConnections() throws IOException {
    try (ServerSocketChannel server = ServerSocketChannel.open()) {
      server
          .bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0))
          .configureBlocking(false);
      String url = "\"http://127.0.0.1:" + server.socket().getLocalPort() + "/a.conf\"";
      Files.writeString(folder.resolve("inner.conf"), "include url(" + url + ")");
      for (String what :
          new String[] {url, "url(" + url + ")", "required(url(" + url + "))", "\"inner\""}) {
        assertRefused("include " + what, "only local files");
      }
      assertThat(server.accept()).isNull();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "90s,PT1M30S",
    "500ms,PT0.5S",
    "1.5m,PT1M30S",
    "2 Hours,PT2H",
    "1d 1s,PT24H1S",
    "0.25,PT0.25S",
    "1e+03s,PT16M40S"
  })
  void durationsAreReadAsPeopleWriteThem(String text, Duration expected) {
    assertThat(Durations.parse("time", text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "-1s", "1m30", "5x", "1e99s", "s", "1,5s"})
  void otherDurationsAreRefused(String text) {
    assertThatThrownBy(() -> Durations.parse("time", text)).isInstanceOf(InputException.class);
  }
}
