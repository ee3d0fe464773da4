package atoll.internal.coordinator.actor;

import atoll.internal.coordinator.state.CheckpointSink;
import atoll.internal.coordinator.state.Plan;
import atoll.internal.coordinator.state.RunEvents;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.LongSupplier;
import org.apache.pekko.actor.testkit.typed.javadsl.BehaviorTestKit;

/** The coordinator actor on the test's own thread, one message at a time. */
final class SteppedCoordinator {
  final CoordinatorActor behind;

  /** The moments at which it has asked to look at the clock. */
  final Queue<Long> alarms = new PriorityQueue<>();

  private final BehaviorTestKit<CoordinatorMessage> actor;

  SteppedCoordinator(Plan plan, RunEvents events, CheckpointSink checkpoints, LongSupplier clock) {
    behind =
        new CoordinatorActor(
            plan, events, checkpoints, clock, nanos -> alarms.add(clock.getAsLong() + nanos));
    actor = BehaviorTestKit.create(behind.waiting());
  }

  /** Handles a message, and says whether the actor lives on. */
  boolean receive(CoordinatorMessage message) {
    actor.run(message);
    return actor.isAlive();
  }
}
