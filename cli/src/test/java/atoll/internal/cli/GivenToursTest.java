package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GivenToursTest extends CommandTest {
  private static final int PLACES = 60;

  /** Places on a circle, whose order is the shortest tour. */
  private long circle() throws IOException {
    atoll.file(
        "circle.csv",
        IntStream.range(0, PLACES)
            .mapToObj(at -> 2 * Math.PI * at / PLACES)
            .map(
                angle ->
                    Math.round(1e6 * Math.cos(angle)) + "," + Math.round(1e6 * Math.sin(angle)))
            .collect(Collectors.joining("\n", "x,y\n", "\n")));
    atoll.file("best.txt", withSwapAt(-1));
    return atoll.run("check @circle.csv @best.txt --json").json().get("length").asLong();
  }

  private static String withSwapAt(int at) {
    List<String> order =
        new ArrayList<>(IntStream.rangeClosed(1, PLACES).mapToObj(Integer::toString).toList());
    if (at >= 0) {
      Collections.swap(order, at, at + 1);
    }
    return String.join(" ", order) + "\n";
  }

  @Test
  void anyAlgorithmStartsFromTheBestPartsOfAllTheTours() throws IOException {
    long optimum = circle();
    atoll.file("one.txt", withSwapAt(5));
    atoll.file("two.txt", withSwapAt(25) + withSwapAt(45));

    atoll
        .run(
            "solve @circle.csv --algorithm ga --epochs 1 --trace @t.csv --json --initial-tour @one.txt --initial-tour @two.txt")
        .succeeded();

    assertThat(
            (long)
                Double.parseDouble(
                    Files.readAllLines(folder.resolve("t.csv")).get(1).split(",")[1]))
        .isEqualTo(optimum);
  }

  @Test
  void aTourJoinsAResumedRun() throws IOException {
    long optimum = circle();
    String solve =
        "solve @circle.csv --algorithm ga-ordinal --seed 1 --checkpoint @run.ckpt --json --epochs 1";
    assertThat(atoll.run(solve).json().get("length").asLong()).isGreaterThan(optimum);

    JsonNode resumed = atoll.run(solve + " --resume --initial-tour @best.txt").json();

    assertThat(resumed.get("length").asLong()).isEqualTo(optimum);
    assertThat(resumed.get("warnings")).isEmpty();
  }

  @Test
  void theCommandThatBeganALockstepRunResumesItToTheSameTour() throws IOException {
    String solve = "solve uniform:1500 --islands 2 --json --seed ";
    atoll.run(solve + "1 --epochs 3 --out @a.tour").succeeded();
    atoll.run(solve + "2 --epochs 3 --out @b.tour").succeeded();
    String given = solve + "3 --initial-tour @a.tour --initial-tour @b.tour";
    JsonNode straight = atoll.run(given + " --epochs 14").json();

    atoll.run(given + " --epochs 3 --checkpoint @run.ckpt").succeeded();
    JsonNode resumed = atoll.run(given + " --epochs 14 --checkpoint @run.ckpt --resume").json();

    assertThat(resumed.get("tour")).isEqualTo(straight.get("tour"));
    assertThat(resumed.get("work")).isEqualTo(straight.get("work"));
  }
}
