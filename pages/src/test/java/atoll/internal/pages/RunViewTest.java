package atoll.internal.pages;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.coordinator.run.Improvement;
import atoll.internal.coordinator.run.IslandStatus;
import atoll.internal.coordinator.run.RunHistory;
import atoll.internal.coordinator.run.RunStatus;
import atoll.internal.pages.Improvements.Crossover;
import atoll.internal.pages.Improvements.Gains;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RunViewTest {
  @Test
  void aRisingBoundIsAmongTheMetricsAndItsCurveStaysSmall() {
    RunView view = new RunView(MadeUpRuns.SQUARE);
    assertThat(Metrics.of(view.state())).doesNotContain("\natoll_lower_bound ");
    for (int step = 1; step <= 100_000; step++) {
      view.status(new RunStatus(step, 2e5, List.of(), List.of()));
      view.boundRaised(step, 2e5, 7);
    }
    assertThat(Metrics.of(view.state()))
        .contains("\natoll_lower_bound 100000.0\n", "\natoll_open_subproblems 7.0\n");
    assertThat(view.state().bounds())
        .hasSizeBetween(500, 1000)
        .startsWith(new BoundCurve.BoundPoint(1, 1))
        .endsWith(new BoundCurve.BoundPoint(100_000, 100_000));
  }

  @Test
  void aYearOfEventsLeavesABoundedHistoryWithExactTotals() {
    RunView view = MadeUpRuns.started(MadeUpRuns.SQUARE, 200);
    view.warning("a column is left out");
    int events = 200_000;
    double year = 365 * 86_400;
    for (int i = 1; i <= events; i++) {
      double seconds = Math.pow(year * 1000, (double) i / events) / 1000;
      view.improved(MadeUpRuns.improvement(seconds, 1e6 - i, i % 200, i % 4 == 0));
      view.notice("notice " + i);
      if (i % 500 == 0) {
        view.status(MadeUpRuns.status(seconds, 200, 0.5));
      }
    }
    PageState state = view.state();
    Improvements.History history = state.improvements();
    assertThat(history.curve()).hasSizeBetween(2000, 2500);
    assertThat(history.curve().get(0).length()).isEqualTo(1e6 - 1);
    assertThat(history.curve().get(history.curve().size() - 1).length()).isEqualTo(1e6 - events);
    assertThat(history.crossovers()).hasSize(Improvements.RECENT_CROSSOVERS);
    assertThat(history.byCrossover()).isEqualTo(new Gains(events / 4, events / 4));
    assertThat(state.messages()).hasSize(RunView.RECENT_MESSAGES);
    assertThat(state.messages())
        .extracting(PageState.Message::text)
        .startsWith("a column is left out")
        .endsWith("notice " + events);
    assertThat(state.timeline().rows())
        .hasSize(50)
        .allSatisfy(
            row -> {
              assertThat(row.busy())
                  .hasSizeBetween(Timeline.COLUMNS / 2, Timeline.COLUMNS)
                  .containsOnly(50);
              assertThat(Arrays.stream(row.crossed()).sum()).isEqualTo(events / 200);
            });
  }

  @Test
  void onlyATourThatIsAskedForIsConverted() {
    RunView view = MadeUpRuns.started(MadeUpRuns.SQUARE, 1);
    AtomicInteger conversions = new AtomicInteger();
    for (int i = 0; i < 1000; i++) {
      view.improved(
          new Improvement(i, 2000 - i, 0, false, () -> new int[] {conversions.incrementAndGet()}));
      view.status(MadeUpRuns.status(i, 1, 1));
    }
    assertThat(Metrics.of(view.state())).contains("atoll_best_length 1001.0");
    assertThat(view.update(1000).tour()).isNull();
    assertThat(conversions).hasValue(0);
    assertThat(view.update(999).tour()).containsExactly(1);
  }

  @Test
  void eachGainIsCreditedToWhatMadeIt() {
    RunView view = MadeUpRuns.started(MadeUpRuns.SQUARE, 2);
    view.improved(MadeUpRuns.improvement(1, Double.POSITIVE_INFINITY, -1, false));
    view.improved(MadeUpRuns.improvement(2, 100, 0, false));
    view.improved(MadeUpRuns.improvement(3, 90, 0, false));
    view.improved(MadeUpRuns.improvement(4, 87, 1, true));
    Improvements.History history = view.state().improvements();
    assertThat(history.bySearch()).isEqualTo(new Gains(2, 10));
    assertThat(history.crossovers()).containsExactly(new Crossover(4, 1, 3, 87));
  }

  @Test
  void islandsThatJoinLaterGetRowsAndTheEarlierKeepTheirMarks() {
    RunView view = MadeUpRuns.started(MadeUpRuns.SQUARE, 3);
    for (int island = 0; island < 3; island++) {
      view.improved(MadeUpRuns.improvement(1, 90 - island, island, true));
    }
    view.status(MadeUpRuns.status(2, 99, 0));
    view.improved(MadeUpRuns.improvement(3, 80, 98, true));
    assertThat(view.state().timeline().rows())
        .hasSize(50)
        .filteredOn(row -> Arrays.stream(row.crossed()).sum() > 0)
        .extracting(
            row -> row.first() + "-" + row.last() + ":" + Arrays.stream(row.crossed()).sum())
        .containsExactly("0-1:2", "2-3:1", "98-98:1");
  }

  @Test
  void rebuildsFromBeforeAResumeAreNotMarkedAgain() {
    RunView view = new RunView(MadeUpRuns.SQUARE);
    view.resumed(new RunHistory(60, List.of()));
    for (int restores = 3; restores <= 4; restores++) {
      IslandStatus island = new IslandStatus(0, "local", 40, 7, 0, 900, 1, 0, restores);
      view.status(new RunStatus(restores, 40, List.of(island), List.of()));
    }
    assertThat(Arrays.stream(view.state().timeline().rows().get(0).restored()).sum()).isEqualTo(1);
  }

  @Test
  void anEpochThatOutlastsSeveralStatusesFillsTheTimeItTook() {
    RunView view = MadeUpRuns.started(MadeUpRuns.SQUARE, 1);
    for (int second = 1; second < 100; second++) {
      view.status(MadeUpRuns.status(second, 1, 0));
    }
    view.status(MadeUpRuns.status(100, 1, 0.3));
    int[] busy = view.state().timeline().rows().get(0).busy();
    assertThat(Arrays.copyOfRange(busy, 0, 70)).containsOnly(0);
    assertThat(Arrays.copyOfRange(busy, 70, 100)).containsOnly(100);
  }
}
