package atoll.internal.coordinator.control;

import atoll.internal.worker.island.Answer;
import java.util.List;

/** What the coordinator actor receives. */
public sealed interface Signal {
  Signal TICK = new Tick();
  Signal CANCEL = new Cancel();

  /** Place the islands on these sites and give the first orders. */
  record Start(List<Site> sites) implements Signal {}

  /** An island has answered. */
  record Heard(Answer answer) implements Signal {}

  /** A worker is ready for islands. */
  record Joined(Site site) implements Signal {}

  /** A worker is gone, and its islands with it. */
  record Lost(Site site) implements Signal {}

  /** A worker cannot take part in this run. */
  record Refused(Site site, String cause) implements Signal {}

  /** Look at the clock. */
  record Tick() implements Signal {}

  /** End with the best tour so far. */
  record Cancel() implements Signal {}
}
