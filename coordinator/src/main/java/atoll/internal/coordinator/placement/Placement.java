package atoll.internal.coordinator.placement;

import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.state.IslandRecord;
import atoll.internal.worker.protocol.IslandCommand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Decides where each island lives, in proportion to the hosts' threads, and sends it its orders. An
 * island moves between epochs and just after a snapshot, so a move replays nothing.
 */
public final class Placement {
  /**
   * A worker is set aside at this many failures of its islands, or at the second in a row of one.
   */
  private static final int MOST_HOST_FAILURES = 5;

  private final List<IslandRecord> records;

  /** Of the hosts that are present. */
  private final List<HostLoad> loads = new ArrayList<>();

  private final Departures departures = new Departures();

  /** Where each island's current generation lives, or last lived. */
  private @Nullable HostLoad[] homes;

  /** Whether that generation still exists. */
  private boolean[] created;

  /** Where each island should live; null while there is no host. */
  private @Nullable HostLoad[] goals;

  private boolean anyWork;

  public Placement(List<IslandRecord> records) {
    this.records = records;
    homes = new HostLoad[records.size()];
    goals = new HostLoad[records.size()];
    created = new boolean[records.size()];
  }

  /** Adds hosts, which take the islands without one and their share of the rest. */
  void addHosts(List<IslandHost> hosts, long now) {
    hosts.forEach(host -> loads.add(new HostLoad(host, now)));
    List<IslandRecord> unplaced = placeUnplaced();
    while (evenOut()) {
      // Each step lowers the crowding of the most crowded host.
    }
    unplaced.stream().filter(IslandRecord::awaited).forEach(this::dispatch);
  }

  /** Finds hosts for the islands that the records have gained. */
  void placeNewIslands() {
    homes = Arrays.copyOf(homes, records.size());
    goals = Arrays.copyOf(goals, records.size());
    created = Arrays.copyOf(created, records.size());
    placeUnplaced();
  }

  /** Rebuilds a lost host's islands elsewhere, and returns their number. */
  int removeHost(IslandHost host, long now) {
    HostLoad lost = loadOf(host);
    if (lost == null) {
      return 0;
    }
    loads.remove(lost);
    departures.add(lost.leave(now));
    departures.trim(loads.stream().map(HostLoad::name).collect(Collectors.toSet()));
    List<IslandRecord> orphans = new ArrayList<>();
    for (IslandRecord record : records) {
      int island = record.island();
      if (lost.equals(goals[island])) {
        aim(island, null);
      }
      if (lost.equals(homes[island]) && created[island]) {
        created[island] = false;
        orphans.add(record);
      }
    }
    placeUnplaced();
    orphans.stream().filter(IslandRecord::awaited).forEach(this::dispatch);
    return orphans.size();
  }

  /**
   * Sends an island its outstanding order, building it first where need be. Without a host, the
   * order waits for one.
   */
  public void dispatch(IslandRecord record) {
    int island = record.island();
    HostLoad goal = goals[island];
    if (goal == null) {
      return;
    }
    if (!goal.equals(homes[island]) && record.nothingToReplay()) {
      remove(island);
    }
    if (!created[island]) {
      homes[island] = goal;
      created[island] = true;
      goal.host().send(record.nextGeneration());
    }
    boolean moving = !goal.equals(homes[island]);
    send(record.runEpoch(moving));
  }

  /**
   * Rebuilds a failed island; after a second failure on another host, as the first may be short of
   * memory.
   */
  public void rebuild(IslandRecord record) {
    remove(record.island());
    HostLoad other = leastLoaded(homes[record.island()]);
    if (record.failuresInARow() > 1 && other != null) {
      aim(record.island(), other);
    }
    dispatch(record);
  }

  /**
   * Counts an island's failure against its host, and returns that host if the run had better go on
   * without it.
   */
  public @Nullable IslandHost blame(IslandRecord record) {
    HostLoad home = homes[record.island()];
    if (home == null || !loads.contains(home)) {
      return null;
    }
    boolean failing = home.noteFailure() >= MOST_HOST_FAILURES || record.failuresInARow() > 1;
    return failing && home.host().remote() && loads.size() > 1 ? home.host() : null;
  }

  /** Passes on a command, and says whether the island exists to get it. */
  public boolean send(IslandCommand command) {
    HostLoad home = homes[command.island()];
    if (home == null || !created[command.island()]) {
      return false;
    }
    home.host().send(command);
    return true;
  }

  /** Whether the island's current generation exists, and so may be believed. */
  public boolean created(int island) {
    return created[island];
  }

  public void worked(int island, long nanos) {
    anyWork = true;
    records.get(island).noteBusy(nanos);
    Objects.requireNonNull(homes[island]).noteBusy(nanos);
  }

  boolean knows(IslandHost host) {
    return loadOf(host) != null;
  }

  /** Whether the run has no host, and none has done an epoch for it since it began or resumed. */
  public boolean stranded() {
    return !anyWork && hasNoHost();
  }

  boolean hasNoHost() {
    return threads() == 0;
  }

  int threads() {
    return loads.stream().mapToInt(load -> load.host().threads()).sum();
  }

  int shareOf(IslandHost host) {
    HostLoad load = loadOf(host);
    return load == null ? 0 : load.share();
  }

  public String nodeOf(int island) {
    HostLoad load = homes[island] == null ? goals[island] : homes[island];
    return load == null ? "none" : load.name();
  }

  public List<NodeStatus> status(long now) {
    Map<HostLoad, Integer> counts = new HashMap<>();
    for (int island = 0; island < homes.length; island++) {
      if (created[island]) {
        counts.merge(homes[island], 1, Integer::sum);
      }
    }
    return departures.with(
        loads.stream().map(load -> load.status(counts.getOrDefault(load, 0), now, true)).toList());
  }

  private List<IslandRecord> placeUnplaced() {
    List<IslandRecord> unplaced = new ArrayList<>();
    for (IslandRecord record : records) {
      int island = record.island();
      if (goals[island] == null) {
        // An island that was about to move to a host now lost stays where it is.
        aim(island, created[island] ? homes[island] : leastLoaded(null));
        if (!created[island]) {
          unplaced.add(record);
        }
      }
    }
    return unplaced;
  }

  /**
   * Moves one island from the most crowded host to the roomiest, if it has to share a thread and
   * that is a gain.
   */
  private boolean evenOut() {
    HostLoad to = leastLoaded(null);
    HostLoad from =
        loads.stream().max(Comparator.comparingDouble(load -> load.crowding(0))).orElse(null);
    if (to == null || from == null || from.crowding(0) <= 1 || to.crowding(1) >= from.crowding(0)) {
      return false;
    }
    int island = goals.length - 1;
    while (!from.equals(goals[island])) {
      island--;
    }
    aim(island, to);
    return true;
  }

  private @Nullable HostLoad leastLoaded(@Nullable HostLoad except) {
    return loads.stream()
        .filter(load -> !load.equals(except))
        .min(Comparator.comparingDouble(load -> load.crowding(1)))
        .orElse(null);
  }

  private void aim(int island, @Nullable HostLoad goal) {
    HostLoad old = goals[island];
    if (old != null) {
      old.changeShare(-1);
    }
    if (goal != null) {
      goal.changeShare(1);
    }
    goals[island] = goal;
  }

  public void remove(int island) {
    send(new IslandCommand.RemoveIsland(island));
    created[island] = false;
  }

  private @Nullable HostLoad loadOf(IslandHost host) {
    return loads.stream().filter(load -> load.host().equals(host)).findFirst().orElse(null);
  }
}
