package atoll.internal.formats;

import static atoll.internal.formats.Typed.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import atoll.internal.engine.support.InputException;
import atoll.internal.formats.generate.Generators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TourReaderTest {
  private final Path file;

  TourReaderTest(@TempDir Path folder) {
    file = folder.resolve("t");
  }

  static List<String> tours() {
    return Samples.TOURS;
  }

  @ParameterizedTest
  @MethodSource("tours")
  void readsEveryFormOfATour(String tour) throws IOException {
    assertThat(read(tour, Samples.CITIES)).containsExactly(2, 0, 3, 1);
  }

  @Test
  void numbersBeyondThePositionsAreNames() throws IOException {
    assertThat(read("30\n10\n20", "name,x,y\n10,0,0\n20,0,1\n30,1,0")).containsExactly(2, 0, 1);
  }

  @Test
  void aTimeDependentTourIsTurnedToStartAtTheDepot() throws IOException {
    assertThat(read("2 1 3", "{\"bands\": [{\"from\": 0, \"times\": [[0,1,1],[1,0,1],[1,1,0]]}]}"))
        .containsExactly(0, 2, 1);
  }

  static Stream<Arguments> refused() {
    return Stream.of(
        arguments(
            "1 2 3", Samples.CITIES, "t: the tour visits 3 of the 4 places; it misses 'Rome'"),
        arguments("1 2 2 4", Samples.CITIES, "t: the tour visits 'Málaga' twice"),
        arguments(
            "1\n2\n3\n9", Samples.CITIES, "t:4: \"9\" is not a place's name or number from 1 to 4"),
        arguments("Oslo\nParis", Samples.CITIES, "t:2: \"Paris\" is not a place's"),
        arguments("a\nb\na", "a,0,0\nb,1,1\na,2,5", "t:1: \"a\" is the name of several places"),
        arguments(
            "DIMENSION: 5\nTOUR_SECTION\n1 2 3 4 5 -1",
            Samples.CITIES,
            "t:1: DIMENSION is 5, but the problem has 4 places"),
        arguments(Samples.PROBLEMS.get(0), Samples.CITIES, "t: there is no TOUR_SECTION"),
        arguments("1 2 3 4", Samples.PROBLEMS.get(0), "t: the tour leaves out the fixed edge"));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void refusesWhatIsNoTourOfTheProblem(String tour, String problem, String message) {
    assertThatThrownBy(() -> read(tour, problem))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TYPE: TOUR;TOUR_SECTION;1 2 3 4 -1;2 4 1 3 -1;-1;EOF",
        "TYPE: TOUR;TOUR_SECTION;1 2 3 4 -1;EOF;NAME: b;DIMENSION: 4;TOUR_SECTION;2 4 1 3;EOF",
        "1 2 3 4;2 4 1 3",
        "0;1;2;3;1;3;0;2"
      })
  void readsEachTourOfAFile(String lines) throws IOException {
    Files.writeString(file, lines.replace(';', '\n'));

    assertThat(TourReader.read(file, Generators.generate("uniform:4"), 9))
        .containsExactly(new int[] {0, 1, 2, 3}, new int[] {1, 3, 0, 2});
  }

  @Test
  void namesTheOneOfSeveralToursThatIsWrong() throws IOException {
    Files.writeString(file, "1 2 3 4\n2 4 2 3\n");

    assertThatThrownBy(() -> TourReader.read(file, Generators.generate("uniform:4"), 9))
        .hasMessageContaining("t, tour 2: ");
  }

  private int[] read(String tour, String problem) throws IOException {
    return TourReader.read(Files.writeString(file, tour), load(problem).problem());
  }
}
