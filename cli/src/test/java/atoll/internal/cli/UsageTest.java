package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest extends CommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "slove x | unknown command 'slove'; did you mean 'solve'?",
        "solve | PROBLEM",
        "solve uniform:9 extra | unexpected argument 'extra'",
        "solve uniform:9 --isalnds 2 | did you mean '--islands'?",
        "solve uniform:9 --time | --time",
        "solve uniform:9 --time never | time must be a duration",
        "solve uniform:9 --islands -1 | islands must be a whole number",
        "solve uniform:9 --threads 0 | --listen",
        "solve uniform:9 --set sead=1 | did you mean 'seed'?",
        "solve uniform:9 --set seed | --set takes KEY=VALUE",
        "solve uniform:9 --set ..=1 | --set takes KEY=VALUE",
        "solve uniform:9 --config @absent.conf | absent.conf: no such file",
        "solve uniform:9 --resume | --resume needs --checkpoint",
        "solve uniform:9 --min-workers 2 | need --listen",
        "solve uniform:9 --start 10 | a number from 1 to 9",
        "solve uniform:9 --out @a.txt | must end in .tour",
        "solve uniform:9 --out @absent/a.tour | there is no directory",
        "solve uniform:9 --out @a.csv --trace @./a.csv | would overwrite the file of --out",
        "solve uniform:9 --out - --json | only one result",
        "solve uniform:9 --watch 70000 | 70000",
        "solve @absent.tsp | absent.tsp",
        "solve uniform:many | N must be a whole number",
        "generate uniform:9 | --out",
        "generate hypercube:4 --out @a.tsp | only a .csv file keeps the costs",
        "algorithms best | unknown algorithm",
        "completion fish | bash and zsh",
      })
  void badUsageGetsOneClearMessage(String line, String message) {
    atoll.run(line).refused(message);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void helpListsEveryCommandAndTheManualEveryOption() throws IOException {
    Path docs = SharedData.root().resolve("docs");
    String manual =
        Files.readString(docs.resolve("cli.md"))
            + Files.readString(docs.resolve("experiments.md"))
            + Files.readString(docs.resolve("service.md"));
    assertThat(atoll.run("--help").succeeded().out()).contains(Commands.NAMES);
    for (String command : Commands.NAMES) {
      String help = atoll.run("help " + command).succeeded().out();
      assertThat(help).startsWith("Usage: atoll " + command);
      assertThat(Pattern.compile("--[a-z-]+(?=[= \\[])").matcher(help).results())
          .isNotEmpty()
          .allSatisfy(option -> assertThat(manual).contains(option.group()));
    }
    assertThat(atoll.run("--version").succeeded().out()).startsWith("atoll ");
    assertThat(atoll.run(""))
        .satisfies(
            bare -> assertThat(bare.code()).isEqualTo(2),
            bare -> assertThat(bare.err()).contains("Commands:"));
  }

  @Test
  void algorithmsShowsEveryParameterWithItsDefault() {
    String listing = atoll.run("algorithms").succeeded().out();
    for (Algorithm algorithm : Algorithms.all()) {
      assertThat(listing.lines()).contains(algorithm.name());
      algorithm
          .parameters()
          .forEach(
              parameter ->
                  assertThat(listing).contains(parameter.key() + " = " + parameter.fallback()));
    }
  }

  @Test
  void bashCompletesOptions() throws Exception {
    Path script = atoll.file("atoll.bash", atoll.run("completion").succeeded().out());
    String complete =
        "source \"$0\"; COMP_WORDS=(atoll solve --topo); COMP_CWORD=2; COMP_LINE='atoll solve --topo'; _complete_atoll; echo \"${COMPREPLY[@]}\"";
    try (AtollProcess bash =
        AtollProcess.start(new ProcessBuilder("bash", "-c", complete, script.toString()))) {
      assertThat(bash.exitCode()).isZero();
      assertThat(bash.out().strip()).isEqualTo("--topology");
    }
  }

  @Test
  void keygenNeverReplacesKeys() throws IOException {
    atoll.run("keygen --out @cluster.key").succeeded();
    String key = Files.readString(folder.resolve("cluster.key"));
    atoll.run("keygen --out @cluster.key").refused("cluster.key");
    assertThat(folder.resolve("cluster.key")).hasContent(key);
  }
}
