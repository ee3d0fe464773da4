package atoll.internal.coordinator.control;

import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.worker.island.Command;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides where each island lives, in proportion to the sites' threads, and sends it its orders. An
 * island moves between epochs and just after a snapshot, so a move replays nothing.
 */
final class Placement {
  private final List<Ledger> ledgers;
  private final List<Berth> berths = new ArrayList<>();

  /** Where each island's current generation lives, or last lived. */
  private @Nullable Berth[] homes;

  /** Whether that generation still exists. */
  private boolean[] settled;

  /** Where each island should live; null while there is no site. */
  private @Nullable Berth[] goals;

  Placement(List<Ledger> ledgers) {
    this.ledgers = ledgers;
    homes = new Berth[ledgers.size()];
    goals = new Berth[ledgers.size()];
    settled = new boolean[ledgers.size()];
  }

  /** Adds sites, which take the islands without one and their share of the rest. */
  void add(List<Site> sites, long now) {
    sites.forEach(site -> berths.add(new Berth(site, now)));
    List<Ledger> homeless = placeHomeless();
    while (evenOut()) {
      // Each step lowers the crowding of the most crowded site.
    }
    homeless.stream().filter(Ledger::awaited).forEach(this::dispatch);
  }

  /** Finds sites for the islands that the ledgers have gained. */
  void seatNewIslands() {
    homes = Arrays.copyOf(homes, ledgers.size());
    goals = Arrays.copyOf(goals, ledgers.size());
    settled = Arrays.copyOf(settled, ledgers.size());
    placeHomeless();
  }

  /** Rebuilds a lost site's islands elsewhere, and returns their number. */
  int remove(Site site, long now) {
    Berth lost = berthOf(site);
    if (lost == null || !lost.present) {
      return 0;
    }
    lost.present = false;
    lost.leftAt = now;
    List<Ledger> orphans = new ArrayList<>();
    for (Ledger ledger : ledgers) {
      int island = ledger.island;
      if (lost.equals(goals[island])) {
        aim(island, null);
      }
      if (lost.equals(homes[island]) && settled[island]) {
        settled[island] = false;
        orphans.add(ledger);
      }
    }
    placeHomeless();
    orphans.stream().filter(Ledger::awaited).forEach(this::dispatch);
    return orphans.size();
  }

  /**
   * Sends an island its outstanding order, building it first where need be. Without a site, the
   * order waits for one.
   */
  void dispatch(Ledger ledger) {
    int island = ledger.island;
    Berth goal = goals[island];
    if (goal == null) {
      return;
    }
    if (!goal.equals(homes[island]) && ledger.log.isEmpty()) {
      evict(island);
    }
    if (!settled[island]) {
      homes[island] = goal;
      settled[island] = true;
      goal.site.send(ledger.nextGeneration());
    }
    boolean moving = !goal.equals(homes[island]);
    send(
        new Command.Work(
            island, ledger.epochs + 1, Objects.requireNonNull(ledger.outstanding), moving));
  }

  /**
   * Rebuilds a failed island; after a second failure on another site, as the first may be short of
   * memory.
   */
  void rebuild(Ledger ledger) {
    evict(ledger.island);
    Berth other = roomiest(homes[ledger.island]);
    if (ledger.failuresInARow > 1 && other != null) {
      aim(ledger.island, other);
    }
    dispatch(ledger);
  }

  /** Passes on a command, and says whether the island exists to get it. */
  boolean send(Command command) {
    Berth home = homes[command.island()];
    if (home == null || !settled[command.island()]) {
      return false;
    }
    home.site.send(command);
    return true;
  }

  /** Whether the island's current generation exists, and so may be believed. */
  boolean settled(int island) {
    return settled[island];
  }

  void worked(int island, long nanos) {
    ledgers.get(island).busyNanos += nanos;
    Objects.requireNonNull(homes[island]).busyNanos += nanos;
  }

  boolean knows(Site site) {
    return berthOf(site) != null;
  }

  boolean deserted() {
    return threads() == 0;
  }

  int threads() {
    return berths.stream()
        .filter(berth -> berth.present)
        .mapToInt(berth -> berth.site.threads())
        .sum();
  }

  int shareOf(Site site) {
    Berth berth = berthOf(site);
    return berth == null ? 0 : berth.share;
  }

  String nodeOf(int island) {
    Berth berth = homes[island] == null ? goals[island] : homes[island];
    return berth == null ? "none" : berth.site.name();
  }

  List<NodeStatus> status(long now) {
    Map<Berth, Integer> counts = new HashMap<>();
    for (int island = 0; island < homes.length; island++) {
      if (settled[island]) {
        counts.merge(homes[island], 1, Integer::sum);
      }
    }
    return berths.stream().map(berth -> berth.status(counts.getOrDefault(berth, 0), now)).toList();
  }

  private List<Ledger> placeHomeless() {
    List<Ledger> homeless = new ArrayList<>();
    for (Ledger ledger : ledgers) {
      int island = ledger.island;
      if (goals[island] == null) {
        // An island that was about to move to a site now lost stays where it is.
        aim(island, settled[island] ? homes[island] : roomiest(null));
        if (!settled[island]) {
          homeless.add(ledger);
        }
      }
    }
    return homeless;
  }

  /**
   * Moves one island from the most crowded site to the roomiest, if it has to share a thread and
   * that is a gain.
   */
  private boolean evenOut() {
    Berth to = roomiest(null);
    Berth from =
        berths.stream().max(Comparator.comparingDouble(berth -> berth.crowding(0))).orElse(null);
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

  private @Nullable Berth roomiest(@Nullable Berth except) {
    return berths.stream()
        .filter(berth -> berth.present && !berth.equals(except))
        .min(Comparator.comparingDouble(berth -> berth.crowding(1)))
        .orElse(null);
  }

  private void aim(int island, @Nullable Berth goal) {
    Berth old = goals[island];
    if (old != null) {
      old.share--;
    }
    if (goal != null) {
      goal.share++;
    }
    goals[island] = goal;
  }

  void evict(int island) {
    send(new Command.Evict(island));
    settled[island] = false;
  }

  private @Nullable Berth berthOf(Site site) {
    return berths.stream().filter(berth -> berth.site.equals(site)).findFirst().orElse(null);
  }
}
