package atoll.internal.engine.algorithm.timed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.Timetable;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Permutations;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.SmallProblems;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
  private static final int SIZE = 60;

  private final Rng rng = new Rng(1);

  @ParameterizedTest
  @CsvSource({"1, 0", "5, 0", "5, 0.05", "40, 0", "40, 0.05"})
  void aMoveGainsExactlyWhenTheWholeTourGetsShorter(int bands, double forbidden) {
    Timetable timetable = timetable(bands, forbidden);
    Schedule schedule = new Schedule(timetable);
    schedule.load(IntStream.range(0, SIZE).toArray());
    int gains = 0;
    for (int trial = 0; trial < 2000; trial++) {
      int[] before = schedule.toOrder();
      Splice move = randomMove();
      boolean gained = schedule.gains(move);
      double arrival = schedule.arrival(move.after());
      schedule.apply(move);
      long length = timetable.length(schedule.toOrder());
      assertThat(gained).isEqualTo(schedule.arrival(move.after()) < arrival - 1e-6);
      assertThat(schedule.duration() * timetable.scale()).isCloseTo((double) length, within(1.0));
      // Waiting for a leg to open can swallow a gain or a loss, but never turns one into the other.
      assertThat(gained ? timetable.length(before) - length : length - timetable.length(before))
          .isGreaterThanOrEqualTo(-1);
      gains += gained ? 1 : 0;
      if (rng.nextBoolean()) {
        schedule.keep();
      } else {
        schedule.undo();
        assertThat(schedule.toOrder()).isEqualTo(before);
      }
    }
    assertThat(gains).isBetween(400, 1600);
  }

  @Test
  void kicksAndDescentsKeepATourAndNoDescentLengthensIt() {
    Timetable timetable = timetable(5, 0.2);
    NearCities near = NearCities.of(timetable, 8, Cancellation.NEVER);
    Schedule schedule = new Schedule(timetable);
    Descent descent = new Descent(schedule, near);
    Kicks kicks = new Kicks(schedule, near, rng);
    schedule.load(IntStream.range(0, SIZE).toArray());
    double first = schedule.duration();
    for (int trial = 0; trial < 200; trial++) {
      descent.apply(kicks.next());
      long kicked = timetable.length(schedule.toOrder());
      descent.run(Cancellation.NEVER);
      long length = timetable.length(schedule.toOrder());
      timetable.verify(schedule.toOrder(), length);
      assertThat(length).isLessThanOrEqualTo(kicked);
    }
    assertThat(schedule.duration()).isLessThan(first / 2);
  }

  @Test
  void aChildHasOneParentsMorningAndTheOthersOrderAfterIt() {
    assertThat(Permutations.complete(new int[] {0, 4, 2, 1, 3, 5}, 3, new int[] {0, 5, 2, 3, 4, 1}))
        .containsExactly(0, 4, 2, 5, 3, 1);
  }

  private Timetable timetable(int bands, double forbidden) {
    return (Timetable)
        Reduction.of(Problem.of("bands", SmallProblems.bands(SIZE, bands, forbidden, 10, rng)))
            .instance();
  }

  /** Two neighbouring stretches swapped, each one reversed or not. */
  private Splice randomMove() {
    int[] cuts = Arrays.stream(rng.permutation(SIZE)).limit(3).sorted().toArray();
    Splice move = new Splice().between(cuts[0], cuts[2] + 1);
    for (int stretch = 1; stretch >= 0; stretch--) {
      int[] ends = {cuts[stretch] + 1, cuts[stretch + 1]};
      rng.shuffle(ends);
      move.then(ends[0], ends[1]);
    }
    return move;
  }
}
