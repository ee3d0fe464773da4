package atoll.internal.engine.algorithm.regional;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class OpeningKicksTest {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  @Test
  void amongClustersAShortTimeLimitGoesToTheRound() {
    assertThat(total(NO_LIMIT)).isEqualTo(550);
    assertThat(total(5000)).isEqualTo(300);
    assertThat(total(2000)).isEqualTo(190);
  }

  private static int total(double affordable) {
    var now = new PassSequence.Situation(2, 0, OptionalDouble.empty(), 1, 0, true, false);
    OpeningKicks opening = new OpeningKicks(300_000, 0);
    while (opening.goOn(now, affordable)) {
      opening.next(now, affordable);
    }
    return opening.total();
  }
}
