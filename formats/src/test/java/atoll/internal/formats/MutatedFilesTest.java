package atoll.internal.formats;

import static atoll.internal.formats.Typed.columns;
import static atoll.internal.formats.Typed.format;
import static atoll.internal.formats.Typed.load;
import static atoll.internal.formats.Typed.metric;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A damaged file gives a sound result or an InputException of one line, and nothing else. */
@Timeout(1200)
class MutatedFilesTest {
  /** Mutations of each sample; {@code -Datoll.mutations=N} asks for a longer run. */
  private static final int ROUNDS = Integer.getInteger("atoll.mutations", 400);

  private static final Pattern TOKEN = Pattern.compile("[\\w.]+|\\W");
  private static final List<String> PIECES =
      List.of(
          "",
          "0",
          "-1",
          "1",
          "2000000000",
          "19999",
          "99999999999999999999",
          "1e308",
          "1e-320",
          "NaN",
          "inf",
          "null",
          "true",
          "\"",
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "#",
          "[",
          "]",
          "{",
          "}",
          "[]",
          "{}",
          ":",
          "(",
          "°",
          "\0",
          "x",
          "lat",
          "1,234",
          "EOF",
          "Total",
          "sep=,\n");
  private static final List<ReadOptions> OPTIONS =
      List.of(
          format("tsplib"),
          format("points"),
          format("matrix"),
          format("geojson"),
          format("osrm"),
          format("time-dependent"),
          columns("2"),
          columns("1-3"),
          columns("lat=3,lon=2,name=1"),
          columns("name=name"),
          columns("x,y"),
          metric("great-circle"),
          metric("att"));

  @Test
  void problems() {
    SplittableRandom random = new SplittableRandom(1);
    int accepted = 0;
    for (String sample : Samples.PROBLEMS) {
      for (int round = 0; round < ROUNDS; round++) {
        byte[] bytes = mutate(sample, random);
        ReadOptions options =
            round % 4 == 0 ? OPTIONS.get(random.nextInt(OPTIONS.size())) : ReadOptions.AUTO;
        accepted +=
            survives(bytes, options, () -> checkSound(load(bytes, options).problem())) ? 1 : 0;
      }
    }
    assertThat(accepted).isStrictlyBetween(0, ROUNDS * Samples.PROBLEMS.size());
  }

  @Test
  void tours(@TempDir Path folder) throws IOException {
    SplittableRandom random = new SplittableRandom(2);
    Problem problem = load(Samples.CITIES).problem();
    int accepted = 0;
    for (String sample : Samples.TOURS) {
      for (int round = 0; round < ROUNDS / 4; round++) {
        byte[] bytes = mutate(sample, random);
        Path file = Files.write(folder.resolve("tour"), bytes);
        accepted +=
            survives(
                    bytes,
                    ReadOptions.AUTO,
                    () ->
                        assertThat(TourReader.read(file, problem))
                            .containsExactlyInAnyOrder(0, 1, 2, 3))
                ? 1
                : 0;
        Files.delete(file);
      }
    }
    assertThat(accepted).isStrictlyBetween(0, ROUNDS / 4 * Samples.TOURS.size());
  }

  private static void checkSound(Problem problem) {
    assertThat(problem.length(IntStream.range(0, problem.size()).toArray())).isNotNaN();
    Places places = problem.places();
    assertThat(places.label(problem.size() - 1)).isNotBlank();
    assertThat(places.rows().size()).isIn(0, problem.size());
    assertThat(places.rows()).allMatch(row -> row.size() == places.header().size());
  }

  private static boolean survives(byte[] bytes, ReadOptions options, Runnable reading) {
    try {
      reading.run();
      return true;
    } catch (InputException e) {
      assertThat(e.getMessage()).doesNotContain("\n", "Exception", "memory");
      return false;
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError(options + " on:\n" + new String(bytes, UTF_8), e);
    }
  }

  private static byte[] mutate(String sample, SplittableRandom random) {
    List<String> tokens =
        new ArrayList<>(TOKEN.matcher(sample).results().map(MatchResult::group).toList());
    for (int edits = random.nextInt(1, 4); edits > 0 && !tokens.isEmpty(); edits--) {
      int at = random.nextInt(tokens.size());
      List<String> span = tokens.subList(at, Math.min(tokens.size(), at + random.nextInt(1, 30)));
      switch (random.nextInt(7)) {
        case 0, 1 -> tokens.set(at, PIECES.get(random.nextInt(PIECES.size())));
        case 2 -> tokens.add(at, PIECES.get(random.nextInt(PIECES.size())));
        case 3 -> span.clear();
        case 4 -> tokens.addAll(random.nextInt(tokens.size()), List.copyOf(span));
        case 5 ->
            tokens.set(
                at, tokens.get(at).repeat(tokens.get(at).length() < 30 ? random.nextInt(300) : 1));
        default -> tokens.subList(at, tokens.size()).clear();
      }
    }
    byte[] bytes = String.join("", tokens).getBytes(UTF_8);
    if (bytes.length > 0 && random.nextInt(8) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return bytes;
  }
}
