package atoll.internal.coordinator.control;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers the coming and going of workers. A strategy's island count is fixed, so when more cores
 * join than an elastic run has islands, it starts over from its best tour with more. That gives up
 * the rest of the search's state, so it happens only if the new cores can do at least the work done
 * so far.
 */
final class Staffing {
  /** Workers tend to come together, so the run waits this long for the next. */
  private static final long GATHER_NANOS = 1_000_000_000L;

  /** A run with no time limit is taken to last as long again, and at least this many seconds. */
  private static final double LEAST_HORIZON = 60;

  private static final long NEVER = Long.MAX_VALUE;

  private final Books books;
  private final Placement placement;
  private final Timekeeper time;
  private final Audience audience;
  private double searchingSince;
  private long growAt = NEVER;

  Staffing(Books books, Placement placement, Timekeeper time, Audience audience) {
    this.books = books;
    this.placement = placement;
    this.time = time;
    this.audience = audience;
  }

  void start(List<Site> sites) {
    searchingSince = time.seconds();
    placement.add(sites, time.now());
  }

  void joined(Site site) {
    if (placement.knows(site)) {
      return;
    }
    placement.add(List.of(site), time.now());
    int share = placement.shareOf(site);
    if (worthGrowing()) {
      growAt = time.now() + GATHER_NANOS;
    } else if (share > 0) {
      audience.notice(
          site.name() + " takes " + share + " of the " + books.ledgers.size() + " islands");
    } else {
      audience.notice(
          site.name()
              + " stands by, as every island has a core; --min-workers or more --islands would use it");
    }
  }

  void lost(Site site) {
    int orphans = placement.remove(site, time.now());
    if (orphans > 0) {
      audience.notice(
          (orphans == 1 ? "1 island of " : orphans + " islands of ")
              + site.name()
              + (placement.deserted() ? " will wait for a worker" : " will continue elsewhere"));
    }
  }

  /** Goes on without a worker, or returns why the run fails: it had nobody else to begin with. */
  @Nullable String refused(Site site, String cause) {
    placement.remove(site, time.now());
    String message = "worker " + site.name() + " cannot take part: " + cause;
    if (placement.deserted() && books.ledgers.stream().allMatch(ledger -> ledger.epochs == 0)) {
      return message;
    }
    audience.warning(message);
    return null;
  }

  /**
   * Starts over with more islands if it is time to, and says whether they now need their first
   * orders.
   */
  boolean grow(@Nullable Found best) {
    if (time.now() < growAt) {
      return false;
    }
    growAt = NEVER;
    if (!worthGrowing()) {
      return false;
    }
    books.ledgers.forEach(ledger -> placement.evict(ledger.island));
    books.regroup(wantedIslands(), best == null ? null : best.order());
    placement.seatNewIslands();
    searchingSince = time.seconds();
    audience.notice(
        "going on from the best tour with "
            + books.ledgers.size()
            + " islands on "
            + placement.threads()
            + " cores");
    return true;
  }

  private boolean worthGrowing() {
    int islands = books.ledgers.size();
    if (!books.plan.elastic() || wantedIslands() <= islands) {
      return false;
    }
    double spent = time.seconds() - searchingSince;
    double left = time.secondsLeft().orElse(Math.max(LEAST_HORIZON, spent));
    return (wantedIslands() - islands) * left >= islands * spent;
  }

  private int wantedIslands() {
    return books.plan.settings().algorithm().defaultIslands(Math.max(1, placement.threads()));
  }
}
