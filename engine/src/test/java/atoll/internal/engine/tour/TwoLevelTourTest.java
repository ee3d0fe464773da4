package atoll.internal.engine.tour;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.support.Rng;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TwoLevelTourTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 8, 9, 17, 31, 33, 100, 127, 511, 600, 2100})
  void flipsAgreeWithAnArray(int size) {
    Rng rng = new Rng(size);
    int[] order = rng.permutation(size);
    ArrayTour expected = new ArrayTour(order);
    TwoLevelTour actual = new TwoLevelTour(order);
    for (int round = 0; round < 10_000; round++) {
      boolean forward = rng.nextBoolean();
      int a = rng.nextInt(size);
      int b = forward ? expected.next(a) : expected.previous(a);
      int c = b;
      for (int left = rng.nextInt(rng.nextBoolean() ? size - 1 : Math.min(size - 1, 20));
          left > 0;
          left--) {
        c = forward ? expected.next(c) : expected.previous(c);
      }
      int d = forward ? expected.next(c) : expected.previous(c);
      expected.flip(a, b, c, d);
      actual.flip(a, b, c, d);
      assertThat(sameCycle(expected, actual)).as("after flip %d", round).isTrue();
    }
  }

  @Test
  void loadingForgetsEarlierFlips() {
    int[] order = new Rng(1).permutation(500);
    TwoLevelTour tour = new TwoLevelTour(new Rng(2).permutation(500));
    tour.flip(1, tour.next(1), 2, tour.next(2));
    tour.load(order);
    assertThat(tour.toOrder()).isEqualTo(order);
    assertThat(tour.rank(order[123])).isEqualTo(123);
  }

  /** Checks the neighbours, the order, and that the ranks fall just once round the tour. */
  private static boolean sameCycle(ArrayTour expected, TwoLevelTour actual) {
    int[] order = actual.toOrder();
    boolean aligned = expected.next(0) == actual.next(0);
    int falls = 0;
    int before = order[order.length - 1];
    for (int city : order) {
      if (actual.next(before) != city
          || actual.previous(city) != before
          || (aligned ? expected.next(before) : expected.previous(before)) != city) {
        return false;
      }
      falls += actual.rank(city) <= actual.rank(before) ? 1 : 0;
      before = city;
    }
    return falls == 1;
  }
}
