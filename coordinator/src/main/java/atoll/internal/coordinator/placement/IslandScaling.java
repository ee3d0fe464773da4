package atoll.internal.coordinator.placement;

import atoll.internal.coordinator.run.RunHealth;
import atoll.internal.coordinator.state.RunEvents;
import atoll.internal.coordinator.state.RunState;
import atoll.internal.coordinator.state.Timekeeper;
import java.util.List;

/**
 * Answers the coming and going of workers. When more cores join than an elastic run has islands, it
 * adds islands for them.
 */
public final class IslandScaling {
  /** Workers tend to come together, so the run waits this long for the next. */
  private static final long GATHER_NANOS = 1_000_000_000L;

  private static final long NEVER = Long.MAX_VALUE;

  private final RunState state;
  private final Placement placement;
  private final Timekeeper time;
  private final RunEvents events;

  private long growAt = NEVER;
  private long joins;
  private long losses;
  private long setAside;
  private long refusedKeys;

  public IslandScaling(RunState state, Placement placement, Timekeeper time, RunEvents events) {
    this.state = state;
    this.placement = placement;
    this.time = time;
    this.events = events;
  }

  public void start(List<IslandHost> hosts) {
    joins += hosts.stream().filter(IslandHost::remote).count();
    placement.addHosts(hosts, time.now());
  }

  public void joined(IslandHost host) {
    boolean known = placement.knows(host);
    joins += host.remote() && !known ? 1 : 0;
    placement.addHosts(known ? List.of() : List.of(host), time.now());
    int share = placement.shareOf(host);
    if (worthGrowing()) {
      growAt = time.now() + GATHER_NANOS;
    } else if (share > 0) {
      events.notice(
          host.name() + " takes " + share + " of the " + state.records().size() + " islands");
    } else {
      events.notice(
          host.name()
              + " stands by, as every island has a core; --min-workers or more --islands would use it");
    }
  }

  public void lost(IslandHost host) {
    losses += placement.knows(host) ? 1 : 0;
    int orphans = placement.removeHost(host, time.now());
    String islands = (orphans == 1 ? "1 island of " : orphans + " islands of ") + host.label();
    if (orphans > 0 && placement.hasNoHost()) {
      events.warning(islands + " will wait for a worker; nothing searches until one joins");
    } else if (orphans > 0) {
      events.notice(islands + " will continue elsewhere");
    }
  }

  /** Goes on without a worker on which islands keep failing. */
  public void setAside(IslandHost host, String cause) {
    setAside++;
    host.setAside(cause);
    events.warning("worker " + host.label() + " is set aside: " + cause);
    placement.removeHost(host, time.now());
  }

  public void noteRefusedKeys(long total) {
    refusedKeys = total;
  }

  public RunHealth health(double checkpointAge) {
    return new RunHealth(
        time.secondsLeft().orElse(Double.NaN), checkpointAge, joins, losses, setAside, refusedKeys);
  }

  /** Goes on without a worker that cannot take part, and returns the words for that. */
  public String refused(IslandHost host, String cause) {
    placement.removeHost(host, time.now());
    setAside++;
    return "worker " + host.label() + " cannot take part: " + cause;
  }

  /** Adds islands if it is time to, and says whether it did. They then need their first orders. */
  public boolean grow() {
    if (time.now() < growAt) {
      return false;
    }
    growAt = NEVER;
    if (!worthGrowing()) {
      return false;
    }
    state.grow(wantedIslands());
    placement.placeNewIslands();

    events.notice(
        "going on with "
            + state.records().size()
            + " islands on "
            + placement.threads()
            + " cores");
    return true;
  }

  private boolean worthGrowing() {
    return state.plan().elastic() && wantedIslands() > state.records().size();
  }

  private int wantedIslands() {
    return state.plan().settings().algorithm().defaultIslands(Math.max(1, placement.threads()));
  }
}
