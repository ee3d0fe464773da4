package atoll.internal.worker.island;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.island.Order;
import atoll.internal.engine.tour.Tour;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class SnapshotPolicyTest {
  private static final long MILLISECOND = 1_000_000;

  private static int epochsUntilDue(SnapshotPolicy policy, Order order, long nanos) {
    int epochs = 0;
    for (; !policy.due(); epochs++) {
      policy.worked(order, nanos);
    }
    return epochs;
  }

  @Test
  void aCostlySnapshotIsTakenMoreRarelyButTheReplayStaysBounded() {
    SnapshotPolicy policy = new SnapshotPolicy(10);
    assertThat(epochsUntilDue(policy, Order.CONTINUE, 100 * MILLISECOND)).isEqualTo(10);
    policy.saved(8_000_000, 20 * MILLISECOND);
    assertThat(epochsUntilDue(policy, Order.CONTINUE, 100 * MILLISECOND)).isEqualTo(50);
    policy.saved(800_000_000, 2000 * MILLISECOND);
    assertThat(epochsUntilDue(policy, Order.CONTINUE, 100 * MILLISECOND)).isEqualTo(80);
  }

  @Test
  void theLogStaysWithinAFewSnapshots() {
    SnapshotPolicy policy = new SnapshotPolicy(0);
    policy.saved(8_000_000, MILLISECOND);
    Order migrants = new Order.Migrate(Collections.nCopies(30, new Tour(new int[20_000], 0)));
    assertThat(epochsUntilDue(policy, migrants, 0)).isEqualTo(7);
  }
}
