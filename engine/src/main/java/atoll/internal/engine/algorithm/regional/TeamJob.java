package atoll.internal.engine.algorithm.regional;

import atoll.internal.engine.algorithm.eax.Effort;
import atoll.internal.engine.algorithm.eax.Seeding;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One region of a pass, and what its team shares: the region as it was at the start, the size of
 * the population, and the migrants on their way.
 */
final class TeamJob {
  /** No island should breed fewer tours. */
  static final int FEWEST_RESIDENTS = 2;

  /** An island's tours have at most this many cities in all. */
  static final int ROOM = 8_000_000;

  /** An epoch has about this much work, unless a team must exchange tours sooner. */
  static final int EPOCH_WORK = 40_000_000;

  /** SOL_0 visits after this much of the team's work for each city, and at most so often in all. */
  private static final int WORK_PER_VISIT = 1200;

  private static final int MOST_VISITS = 16;

  /**
   * How far cooling must have come. After the first round a warm population has nothing that SOL_0
   * lacks.
   */
  private static final double FIRST_VISIT = 0.25;

  private static final double FIRST_LATER_VISIT = 0.45;

  /** The same while the first round seeds. */
  private static final int WORK_PER_SEEDING_VISIT = 600;

  /** A job with a deadline looks at the clock at least this often as it cools. */
  private static final int TIMED_EPOCHS = 4;

  /** The full ascent pays from this much work for each city, in all and on each island. */
  private static final int LEAST_FOR_ASCENT = 5000;

  private static final int LEAST_EACH_FOR_ASCENT = 1800;

  /** Among clusters a job takes this many times the work planned, as its tours are dearer. */
  private static final double CLUSTERED_COST = 1.5;

  static final double MOST_EFFORT = 2e6;

  private final CitySet region;
  private final int cities;
  private final boolean breeds;
  private final boolean sweeps;

  /** Whether it is of the first round. */
  private final boolean early;

  private final boolean clustered;
  private int effort;

  /** The whole population. */
  private int tours;

  private Seeding seeding = Seeding.THOROUGH;
  private int epochs;
  private int exchanges;
  private final List<Migrants> waiting = new ArrayList<>();
  private @Nullable RegionView start;

  /** The sum of its islands' relative paces. */
  private double strength;

  private int members;
  private long workSinceVisit;
  private int leftAt = -1;

  TeamJob(CitySet region, Pass pass, int islands, boolean clustered) {
    this.clustered = clustered;
    this.region = region;
    cities = region.size();
    breeds = pass.breeds();
    sweeps = pass.coverage() == Pass.Coverage.KICKS;
    early = pass.firstRound();
    size(pass.effort(), islands, 1);
  }

  /** Before the team begins, suits the job to the work that it can do by a deadline. */
  void fit(double work) {
    if (start == null) {
      int setup = RegionPopulation.setupPerCity(seeding);
      double perCity = work / cities / (clustered ? CLUSTERED_COST : 1) - setup;
      size((int) Math.max(1, Math.min(MOST_EFFORT, perCity)), members, TIMED_EPOCHS);
    }
  }

  private void size(int perCity, int islands, int fewestEpochs) {
    effort = perCity;
    if (effort < LEAST_FOR_ASCENT) {
      seeding = clustered ? Seeding.SHALLOW : Seeding.QUICK;
    } else {
      seeding = effort < islands * LEAST_EACH_FOR_ASCENT ? Seeding.QUICK : Seeding.THOROUGH;
    }
    int most = islands * Math.max(8, Math.min(500, ROOM / cities));
    tours = Math.max(FEWEST_RESIDENTS * islands, Math.min(most, new Effort(effort).tours()));
    // A few tours must be exchanged often to act as one population; many need it only a few times.
    exchanges = Math.min(20, 5 + 72 * Math.max(0, islands - 2) / tours);
    epochs =
        (int)
            Math.max(
                Math.max(fewestEpochs, islands > 1 ? exchanges + 1 : 1),
                Math.ceil((double) cooling() / islands / EPOCH_WORK));
  }

  TeamJob(StateReader saved) {
    region = new CitySet(saved.getInts());
    cities = region.size();
    breeds = saved.getBoolean();
    sweeps = saved.getBoolean();
    early = saved.getBoolean();
    clustered = saved.getBoolean();
    effort = saved.getInt();
    tours = saved.getInt();
    seeding = Seeding.valueOf(saved.getText());
    epochs = saved.getInt();
    exchanges = saved.getInt();
    for (int left = saved.getInt(); left > 0; left--) {
      waiting.add(Migrants.read(saved));
    }
    start = saved.getBoolean() ? RegionView.unpack(saved) : null;
    strength = saved.getDouble();
    members = saved.getInt();
    workSinceVisit = saved.getLong();
    leftAt = saved.getInt();
  }

  CitySet region() {
    return region;
  }

  int cities() {
    return cities;
  }

  int effort() {
    return effort;
  }

  boolean breeds() {
    return breeds;
  }

  boolean sweeps() {
    return sweeps;
  }

  int members() {
    return members;
  }

  /** The epochs of cooling on each island. */
  int epochs() {
    return epochs;
  }

  void enrol(double pace) {
    members++;
    strength += pace;
  }

  void release(double pace) {
    members--;
    strength -= pace;
  }

  double strength() {
    return strength;
  }

  /** Whether one island does it all, with no more work than a few epochs have. */
  boolean isBrief() {
    return members == 1 && (long) effort * cities <= 2L * EPOCH_WORK;
  }

  boolean hasRoom() {
    return tours >= FEWEST_RESIDENTS * (members + 1);
  }

  /** The tours that an island of this pace should hold. */
  int residents(double pace) {
    return (int)
        Math.max(2, Math.min(Math.max(8, ROOM / cities), Math.round(tours * pace / strength)));
  }

  /** The work of one epoch of cooling for an island of the usual pace. */
  double epochWork() {
    return cooling() / strength / epochs;
  }

  private long cooling() {
    return new Effort(effort).cooling(cities, tours);
  }

  /** Whether tours move on after this epoch of cooling, counted from 0. */
  boolean exchangesAfter(int epoch) {
    return members > 1
        && epoch + 1 < epochs
        && (long) (epoch + 1) * (exchanges + 1) / epochs > (long) epoch * (exchanges + 1) / epochs;
  }

  /** Notes an epoch of cooling, and says whether SOL_0 should visit in it. */
  boolean visitDue(long work, double progress) {
    workSinceVisit += work;
    boolean due =
        progress >= (early ? FIRST_VISIT : FIRST_LATER_VISIT)
            && progress < 1
            && workSinceVisit >= Math.max((long) WORK_PER_VISIT * cities, cooling() / MOST_VISITS);
    workSinceVisit = due ? 0 : workSinceVisit;
    return due;
  }

  /**
   * Notes so many new tours, and says whether SOL_0 should visit them. Only before it has met a
   * population have they much to give it.
   */
  boolean visitDueAfterSeeding(int seeds) {
    workSinceVisit += (long) seeds * Effort.SEED_WORK * cities;
    boolean due = early && workSinceVisit >= (long) WORK_PER_SEEDING_VISIT * cities;
    workSinceVisit = due || !early ? 0 : workSinceVisit;
    return due;
  }

  /** The work of an epoch of seeding. */
  int seedingWork() {
    return early ? EPOCH_WORK / 5 : EPOCH_WORK;
  }

  /** The order that begins the population. The first island to ask fixes the view for all. */
  RegionalOrder.Open open(Supplier<RegionView> now) {
    start = start == null ? now.get() : start;
    return new RegionalOrder.Open(region, start, tours, seeding);
  }

  /** The order that began the population; null before there is one. */
  RegionalOrder.@Nullable Open opening() {
    return start == null ? null : new RegionalOrder.Open(region, start, tours, seeding);
  }

  /**
   * The epoch of cooling at which an heir goes on with the waiting tours, or −1 if it must seed.
   */
  int leftAt() {
    return waiting.isEmpty() ? -1 : leftAt;
  }

  void leaveAt(int epoch) {
    leftAt = epoch;
  }

  void arrive(Migrants migrants) {
    if (migrants.count() > 0) {
      waiting.add(migrants);
    }
  }

  boolean hasMigrantsFor(int island) {
    return waiting.stream().anyMatch(migrants -> mayTake(island, migrants));
  }

  /** Its own emigrants come back only if the rest of the team has gone. */
  private boolean mayTake(int island, Migrants migrants) {
    return migrants.sender() != island || members == 1;
  }

  /** Parties from other islands, at random, until they hold so many tours or none is left. */
  List<Migrants> depart(int island, int wanted, Rng rng) {
    List<Migrants> taken = new ArrayList<>();
    for (int left = wanted; left > 0 && hasMigrantsFor(island); ) {
      int index = rng.nextInt(waiting.size());
      if (mayTake(island, waiting.get(index))) {
        left -= waiting.get(index).count();
        taken.add(waiting.remove(index));
      }
    }
    return taken;
  }

  void save(StateWriter out) {
    out.putInts(region.bounds());
    out.putBoolean(breeds);
    out.putBoolean(sweeps);
    out.putBoolean(early);
    out.putBoolean(clustered);
    out.putInt(effort);
    out.putInt(tours);
    out.putText(seeding.name());
    out.putInt(epochs);
    out.putInt(exchanges);
    out.putInt(waiting.size());
    waiting.forEach(migrants -> migrants.save(out));
    RegionView view = start;
    out.putBoolean(view != null);
    if (view != null) {
      view.pack(out);
    }
    out.putDouble(strength);
    out.putInt(members);
    out.putLong(workSinceVisit);
    out.putInt(leftAt);
  }
}
