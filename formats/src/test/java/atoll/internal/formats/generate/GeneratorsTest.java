package atoll.internal.formats.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.check.Validation;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "uniform",
        "clustered",
        "unit-square",
        "time-dependent",
        "cube",
        "towns",
        "roads",
        "strokes",
        "chip",
        "cloud",
        "matrix",
        "asymmetric",
        "random-matrix"
      })
  void theSeedFixesTheProblemAndDefaultsToOne(String kind) {
    Costs first = Generators.generate(kind + ":50").costs();
    assertThat(Generators.generate(kind + ":50:1").costs())
        .usingRecursiveComparison()
        .isEqualTo(first);
    assertThat(Generators.generate(kind + ":50:2").costs())
        .usingRecursiveComparison()
        .isNotEqualTo(first);
    for (int size : new int[] {1, 2, 50}) {
      Problem problem = Generators.generate(kind + ":" + size);
      Validation.check(problem);
      assertThat(problem.size()).isEqualTo(size);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"uniform:500", "clustered:500", "cube:500"})
  void largeScalePointsAreWholeAndInTheSquare(String spec) {
    Points points = (Points) Generators.generate(spec).costs();
    assertThat(points.metric()).isEqualTo(Metric.ROUNDED_EUCLIDEAN);
    assertThat(Arrays.stream(points.coordinates()))
        .allMatch(x -> x >= 0 && x < 1e6 && x == Math.rint(x));
  }

  @Test
  void clusteredPointsLieCloserThanUniformOnes() {
    assertThat(nearestDistances("clustered:500")).isLessThan(0.7 * nearestDistances("uniform:500"));
  }

  @Test
  void theBenchmarkProblemsHaveThePapersOptimalTours() {
    int[] grayCode = IntStream.range(0, 32).map(i -> i ^ (i >> 1)).toArray();
    int[] gear = IntStream.range(0, 32).map(i -> i / 2 + ((i + 1) / 2 % 2) * 16).toArray();
    assertThat(Generators.generate("hypercube:5").length(grayCode)).isEqualTo(32);
    assertThat(Generators.generate("hypercuboid:5:0.05").length(grayCode))
        .isCloseTo(33.5, within(1e-9));
    assertThat(Generators.generate("double-circle:16:0.784").length(gear))
        .isCloseTo(4.512, within(5e-4));
  }

  @Test
  void rushHoursDifferByZoneAndDirection() {
    double[][] times = ((TimeBands) Generators.generate("time-dependent:60").costs()).times();
    double[] slowdowns =
        IntStream.range(0, 3600)
            .filter(leg -> leg % 61 != 0)
            .mapToDouble(leg -> times[1][leg] / times[5][leg])
            .sorted()
            .toArray();
    assertThat(slowdowns[0]).isLessThan(1.4);
    assertThat(slowdowns[slowdowns.length - 1]).isBetween(2.5, 5.0);
    for (int place = 1; place < 60; place++) {
      double morning = times[1][place] - times[1][place * 60];
      double evening = times[4][place] - times[4][place * 60];
      assertThat(morning * evening).isNegative();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "uniform:|N must be a whole number from 1 to 10,000,000, not ''",
        "uniform:0|N must be",
        "uniform:99999999999|N must be",
        "uniform:5:x|SEED must be a whole number",
        "uniform:5:1:1|expected uniform:N[:SEED]",
        "hypercuboid:5|expected hypercuboid:M:B",
        "hypercube:40|M must be a whole number from 1 to 18",
        "double-circle:16:NaN|RATIO must be a number from 0 to 1",
        "time-dependent:5000|from 1 to 2,000",
        "matrix:10001|from 1 to 10,000",
        "spiral:5|unknown generator"
      })
  void aBadSpecSaysWhatIsExpected(String spec, String message) {
    assertThatThrownBy(() -> Generators.generate(spec))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(spec)
        .hasMessageContaining(message);
  }

  @Test
  void fileNamesAreNotSpecs() {
    assertThat(Generators.isSpec("uniform:x")).isTrue();
    assertThat(new String[] {"uniform", "uniform.tsp", "C:\\uniform.tsp", "./uniform:5", "-"})
        .noneMatch(Generators::isSpec);
  }

  private static double nearestDistances(String spec) {
    Points points = (Points) Generators.generate(spec).costs();
    return IntStream.range(0, points.size())
        .mapToDouble(
            a ->
                IntStream.range(0, points.size())
                    .filter(b -> b != a)
                    .mapToDouble(b -> points.distance(a, b))
                    .min()
                    .orElseThrow())
        .sum();
  }
}
