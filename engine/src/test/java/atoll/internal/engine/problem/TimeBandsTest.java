package atoll.internal.engine.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.SmallProblems;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class TimeBandsTest {
  private static final double CLOSED = Matrix.FORBIDDEN;

  @Test
  void theRestOfALegGoesAtEachNewBandsPace() {
    TimeBands bands = oneLeg(new double[] {0, 4, 5}, 2, 4, 8);
    assertThat(bands.arrival(-9, 0, 1)).isEqualTo(-7);
    assertThat(bands.arrival(2, 0, 1)).isEqualTo(4);
    // Half the leg in the first band, a quarter in the second, and a quarter of 8 in the third.
    assertThat(bands.arrival(3, 0, 1)).isEqualTo(7);
    assertThat(bands.arrival(100, 0, 1)).isEqualTo(108);
  }

  @Test
  void aLegWaitsOutABandThatForbidsIt() {
    assertThat(oneLeg(new double[] {0, 4, 10}, 2, CLOSED, 6).arrival(3, 0, 1)).isEqualTo(13);
    assertThat(oneLeg(new double[] {0, 4}, 2, CLOSED).arrival(3, 0, 1)).isInfinite();
  }

  @Test
  void aLegThatEndsAsTheRoadClosesIsNotStrandedByRounding() {
    assertThat(oneLeg(new double[] {0, 0.3}, 0.2, CLOSED).arrival(0.1, 0, 1))
        .isCloseTo(0.3, within(1e-15));
  }

  @Test
  void leavingLaterNeverMeansArrivingSooner() {
    TimeBands bands = SmallProblems.bands(9, 7, 0.2, 1, new Rng(1));
    for (int to = 1; to < 9; to++) {
      int place = to;
      double[] arrivals = new double[500];
      Arrays.setAll(arrivals, step -> bands.advance(step / 100.0, 0, place));
      for (int step = 1; step < arrivals.length; step++) {
        assertThat(arrivals[step]).isGreaterThanOrEqualTo(arrivals[step - 1] - 1e-12);
      }
    }
  }

  private static TimeBands oneLeg(double[] starts, double... paces) {
    double[][] times = new double[paces.length][];
    Arrays.setAll(times, band -> new double[] {0, paces[band], paces[band], 0});
    return new TimeBands(0, new double[2], starts, times);
  }
}
