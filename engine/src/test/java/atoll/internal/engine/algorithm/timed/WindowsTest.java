package atoll.internal.engine.algorithm.timed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.exact.ExactSolver;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.PlainLoop;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.Days;
import atoll.internal.engine.testing.SharedData;
import atoll.internal.engine.tour.Tour;
import atoll.internal.formats.ProblemSource;
import atoll.internal.formats.ReadOptions;
import atoll.internal.formats.check.Validation;
import atoll.internal.formats.generate.Generators;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The exact method and the island search, against brute force. */
class WindowsTest {

  /** Every size from 2 to 9, with each route and objective, with one band and with three. */
  static Stream<Problem> days() {
    Rng rng = new Rng(18);
    List<Problem> days = new ArrayList<>();
    for (int kind = 0; kind < 8 * 24; kind++) {
      days.add(
          Days.random(
              2 + kind / 24,
              1 + 2 * (kind % 2),
              Days.ROUTES.get(kind / 4 % 6),
              Objective.values()[kind / 2 % 2],
              rng.nextInt(3) * 0.6,
              rng));
    }
    return days.stream();
  }

  @Test
  void theDaysIncludeManyThatCannotBeMetAndManyThatCan() {
    assertThat(
            days()
                .filter(
                    day ->
                        Double.isInfinite(day.length(ExactSolver.solve(day, Cancellation.NEVER))))
                .count())
        .isBetween(20L, 120L);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("days")
  void agreeWithBruteForce(Problem day) {
    double optimum = Days.optimum(day);
    int[] exact = ExactSolver.solve(day, Cancellation.NEVER);
    assertOptimal(day, exact, optimum);
    if (Double.isFinite(optimum)) {
      Validation.check(day);

    } else {
      assertThatThrownBy(() -> Validation.requireAnswer(day, exact, true))
          .hasMessageContaining("proven; at best, the tour is late");
    }
    if (day.size() > Algorithm.TRIVIAL) {
      assertOptimal(day, search(day, 8), optimum);
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("days")
  void routesWorkInTrafficWithNoWindowsToo(Problem given) {
    TimeBands times = (TimeBands) given.costs();
    Problem day =
        given.withCosts(
            new TimeBands(times.depart(), times.service(), times.starts(), times.times()));
    double optimum = Days.optimum(day);
    assertOptimal(day, ExactSolver.solve(day, Cancellation.NEVER), optimum);
    if (day.size() > Algorithm.TRIVIAL) {
      assertOptimal(day, search(day, 3), optimum);
    }
  }

  @ParameterizedTest
  @CsvSource({"rbg031a.tw, 1863", "rc_203.2.txt, 784.16", "n150w120.001.txt, 734"})
  void reachesPublishedCosts(String file, double cost) {
    Problem day =
        ProblemSource.read(SharedData.shared("data/windows/" + file), ReadOptions.AUTO).problem();
    assertThat(Days.measure(day, search(day, 8))).isCloseTo(cost, within(0.005));
  }

  @Test
  void aGeneratedDayGetsATourThatIsOnTime() {
    Problem day = Generators.generate("windows:200");
    assertThat(Days.measure(day, search(day, 2))).isFinite();
  }

  /** A round is as long as on 100 places, which a tiny day does not need. */
  private static int[] search(Problem day, int epochs) {
    Settings settings =
        day.size() < 12
            ? Settings.DEFAULTS.with("timed.kicks", 1).with("timed.growth", 1)
            : Settings.DEFAULTS;
    Reduction reduction = Reduction.of(day);
    Tour best =
        new PlainLoop(
                new TimedSearch(),
                new Setup(reduction.instance(), settings, 1, 2, Topology.STAR, false, null))
            .run(epochs);
    assertThat(reduction.toCities(reduction.toPlaces(best.cities()))).isEqualTo(best.cities());
    return reduction.toPlaces(best.cities());
  }

  private static void assertOptimal(Problem day, int[] order, double optimum) {
    Validation.checkOrder(day, order);
    assertThat(Days.measure(day, order)).isCloseTo(optimum, within(1e-7));
    assertThat(day.length(order)).isCloseTo(optimum, within(1e-7));
  }
}
