package atoll.internal.engine.algorithm.rounds;

import static atoll.internal.engine.algorithm.rounds.Phase.AREAS;
import static atoll.internal.engine.algorithm.rounds.Phase.KICKS;
import static atoll.internal.engine.algorithm.rounds.Phase.LONG_EDGES;
import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/**
 * Each repair has a million units of work here, so it is worth a gain of 20,000, or of 6,000 in the
 * opening.
 */
class RepairsTest {
  private static final double MEAN_EDGE = 1000;
  private static final int NO_CITIES = -1;

  private Repairs repairs = new Repairs(null);
  private double openingWork = 1e8;

  /** The repairs that come due, given what the passes of each gain in turn. */
  private List<Phase> repairsWith(List<Integer> kicks, List<Integer> longEdges) {
    Iterator<Integer> ofKicks = kicks.iterator();
    Iterator<Integer> ofLongEdges = longEdges.iterator();
    List<Phase> done = new ArrayList<>();
    for (Optional<Phase> due = repairs.due(MEAN_EDGE, openingWork);
        due.isPresent();
        due = repairs.due(MEAN_EDGE, openingWork)) {
      pass(due.get(), 1_000_000, (due.get() == KICKS ? ofKicks : ofLongEdges).next());
      done.add(due.get());
    }
    return done;
  }

  private void pass(Phase phase, long work, long gain) {
    repairs.begin(phase, gain == NO_CITIES);
    if (gain != NO_CITIES) {
      repairs.note(phase, work, gain);
    }
    StateWriter out = new StateWriter();
    repairs.save(out);
    repairs = new Repairs(new StateReader(out.toBytes()));
  }

  @Test
  void amongEvenCitiesTheFirstRoundFollowsTwoPassesOfKicks() {
    assertThat(repairsWith(List.of(900_000, 5000), List.of(NO_CITIES)))
        .containsExactly(KICKS, KICKS, LONG_EDGES);
  }

  @Test
  void theRepairThatGainsMoreGoesFirstUntilNeitherPays() {
    assertThat(repairsWith(List.of(0, 50_000, 30_000, 11_000, 3000), List.of(60_000, 0, 0)))
        .containsExactly(KICKS, KICKS, LONG_EDGES, LONG_EDGES, KICKS, KICKS, LONG_EDGES, KICKS);
  }

  @Test
  void onceTheOpeningHasHadItsWorkOnlyAFastRepairGoesOn() {
    openingWork = 1e6;

    assertThat(repairsWith(List.of(50_000, 15_000), List.of(19_000)))
        .containsExactly(KICKS, LONG_EDGES, KICKS);
  }

  @Test
  void afterARoundARepairGoesOnWhileItKeepsUpWithIt() {
    pass(AREAS, 100_000_000, 100_000);

    assertThat(repairsWith(List.of(1100, 1000, 900), List.of(500)))
        .containsExactly(KICKS, LONG_EDGES, KICKS, KICKS);
  }

  @Test
  void afterARoundThatGainedNothingARepairHasHalfItsWork() {
    pass(AREAS, 6_000_000, 0);

    assertThat(repairsWith(List.of(0, 0, 0), List.of(NO_CITIES)))
        .containsExactly(KICKS, LONG_EDGES, KICKS, KICKS);
  }

  @Test
  void timeTooShortForARoundGoesToTheBetterRepairThatHasCities() {
    repairsWith(List.of(0, 10), List.of(20));
    assertThat(repairs.best()).isEqualTo(LONG_EDGES);

    pass(LONG_EDGES, 0, NO_CITIES);
    pass(KICKS, 1_000_000, 0);
    assertThat(repairs.best()).isEqualTo(KICKS);
  }
}
