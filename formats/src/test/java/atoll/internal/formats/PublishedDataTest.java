package atoll.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads the public instances, and compares with the lengths that their authors published. */
class PublishedDataTest {
  @Test
  void everyInstanceLoadsCleanlyAndEveryOptimalTourHasItsPublishedLength() throws IOException {
    Path index = SharedData.shared("data/index.tsv");
    int tours = 0;
    List<String> lines = Files.readAllLines(index);
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      Loaded loaded = ProblemSource.read(index.resolveSibling(cells[0]), ReadOptions.AUTO);
      assertThat(loaded.warnings()).as(cells[0]).isEmpty();
      Path tour =
          index.resolveSibling(cells[0].substring(0, cells[0].lastIndexOf('.')) + ".opt.tour");
      if (Files.exists(tour)) {
        Problem problem = loaded.problem();
        assertThat(problem.length(TourReader.read(tour, problem)))
            .as(cells[0])
            .isEqualTo(Double.parseDouble(cells[1]));
        tours++;
      }
    }
    assertThat(tours).isEqualTo(33);
  }

  @ParameterizedTest
  @CsvSource({"pcb442, 221440", "gr666, 423710", "att532, 309636"})
  void toursInFileOrderHaveTheLengthsInTheSpecification(String name, double length) {
    Problem problem = read("tsplib/" + name + ".tsp");
    assertThat(problem.length(IntStream.range(0, problem.size()).toArray())).isEqualTo(length);
  }

  @Test
  void linhp318HasAFixedEdgeThatIsTheGapBetweenItsTourAndItsPath() {
    Problem problem = read("tsplib/linhp318.tsp");
    assertThat(problem.fixedEdges()).containsExactly(0, 213);
    assertThat(problem.costs().advance(0, 0, 213)).isEqualTo(45_214 - 41_345);
  }

  @ParameterizedTest
  @CsvSource({"1 7 13 8 2 3 9 4 14 10 5 11 12 6, 7.42", "1 7 8 2 13 9 3 14 10 4 5 11 12 6, 7.96"})
  void kuriharasRoutesTakeTheHoursInHisPaper(String route, double hours) {
    int[] order =
        Arrays.stream(route.split(" ", -1))
            .mapToInt(place -> Integer.parseInt(place) - 1)
            .toArray();
    assertThat(read("time-dependent/kurihara14.json").length(order))
        .isCloseTo(hours, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({
    "capitals.geojson, 241, Dhaka, great-circle",
    "chiangmai_cafes.csv, 48, Taste Cafe, great-circle",
    "chiangmai_duration_matrix.csv, 48, 1, asymmetric",
    "european_cities_latlon.csv, 15, London, great-circle",
    "european_cities_matrix.csv, 24, Barcelona, matrix",
    "xy_scientific.csv, 100, 1, euclidean"
  })
  void everydayFilesNeedNoOptions(String file, int size, String first, String kind) {
    Loaded loaded =
        ProblemSource.read(SharedData.shared("data/everyday/" + file), ReadOptions.AUTO);
    assertThat(loaded.problem().size()).isEqualTo(size);
    assertThat(loaded.problem().places().label(0)).isEqualTo(first);
    assertThat(loaded.how()).contains(kind);
  }

  private static Problem read(String file) {
    return ProblemSource.read(SharedData.shared("data/" + file), ReadOptions.AUTO).problem();
  }
}
