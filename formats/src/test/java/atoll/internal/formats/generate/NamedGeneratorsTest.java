package atoll.internal.formats.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.engine.testing.SharedData;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamedGeneratorsTest {
  @ParameterizedTest
  @CsvSource({"E1k.0, E, 1000", "C3k.0, C, 3162", "c31k.0, C, 31623"})
  void dimacsInstancesAreThoseOfTheIndependentGenerator(String name, String kind, String size)
      throws IOException {
    Process script =
        new ProcessBuilder("python3", SharedData.shared("tools/dimacs.py").toString(), kind, size)
            .start();
    Problem expected = ProblemSource.load("-", ReadOptions.AUTO, script.getInputStream()).problem();
    assertThat(Generators.generate("dimacs:" + name))
        .usingRecursiveComparison()
        .ignoringFields("name", "places")
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "kurihara, 1 7 13 8 2 3 9 4 14 10 5 11 12 6, 7.42",
    "kurihara, 1 7 8 2 13 9 3 14 10 4 5 11 12 6, 7.96",
    "kurihara:averaged, 1 7 8 2 13 9 3 14 10 4 5 11 12 6, 7.80"
  })
  void kuriharasRoutesTakeThePapersHours(String source, String route, double hours) {
    int[] order =
        Stream.of(route.split(" ")).mapToInt(place -> Integer.parseInt(place) - 1).toArray();
    assertThat(ProblemSource.load(source, ReadOptions.AUTO, null).problem().length(order))
        .isCloseTo(hours, within(0.005));
  }

  @Test
  void theOptimaOfTheAveragedCostsAreNearlyOptimalInTraffic() {
    List<int[]> optima = new ArrayList<>();
    collect(Generators.generate("kurihara:averaged").costs(), new int[14], 1, 1, 0, optima);
    Problem timed = Generators.generate("kurihara");
    assertThat(optima.stream().map(order -> Math.round(100 * timed.length(order))))
        .containsExactlyInAnyOrder(682L, 682L, 690L, 690L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dimacs:E2k.0", "dimacs:E1M", "kurihara:x"})
  void aWrongNameIsRefused(String spec) {
    assertThatThrownBy(() -> Generators.generate(spec))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(spec);
  }

  /** Every tour of at most 6.9 hours. */
  private static void collect(
      Costs costs, int[] order, int stop, int visited, double hours, List<int[]> found) {
    double least = hours;
    for (int place = 0; place < 14; place++) {
      int to = place;
      if (place == 0 || (visited >> place & 1) == 0) {
        least +=
            IntStream.range(0, 14)
                .filter(
                    from -> from != to && (from == order[stop - 1] || (visited >> from & 1) == 0))
                .mapToDouble(from -> costs.advance(0, from, to))
                .min()
                .orElseThrow();
      }
    }
    if (least < 6.901 && stop == 14) {
      found.add(order.clone());
    }
    for (int next = 1; next < 14 && least < 6.901; next++) {
      if ((visited >> next & 1) == 0) {
        order[stop] = next;
        collect(
            costs,
            order,
            stop + 1,
            visited | 1 << next,
            costs.advance(hours, order[stop - 1], next),
            found);
      }
    }
  }
}
