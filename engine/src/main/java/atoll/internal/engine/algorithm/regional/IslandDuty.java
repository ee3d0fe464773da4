package atoll.internal.engine.algorithm.regional;

import atoll.internal.engine.algorithm.eax.Effort;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one island has yet to do in a pass: a queue of regions, and how far it has come in the
 * first. In each it seeds its tours, cools them for the job's epochs, and then has SOL_0 visit
 * until that brings nothing more.
 */
final class IslandDuty {
  private static final int MOST_LAST_VISITS = 4;

  /** The share of its tours that an island keeps at an exchange. */
  private static final double STAYING_SHARE = 0.6;

  /** The share of its last epoch's time that an island waits for migrants. */
  private static final double MIGRANT_PATIENCE = 0.3;

  /**
   * A job with a deadline stops seeding after this share of its time, and cools until this share.
   */
  private static final double SEEDING_SHARE = 0.65;

  private static final double COOLING_SHARE = 0.95;

  /** A late job still cools for this share of the work planned. */
  private static final double LEAST_COOLING = 0.7;

  /** The work of the last visit, for each city, which must be done before the time limit. */
  private static final double HANDOVER_WORK = 300;

  /**
   * What an order is made from.
   *
   * @param pace the island's work in a second, or 0 if that is not known
   * @param relativePace the same as a multiple of the usual
   * @param now the seconds of an async run, or NaN
   * @param secondsLeft until the time limit; infinite without one
   */
  record Conditions(
      double pace,
      double relativePace,
      double now,
      double secondsLeft,
      Function<CitySet, RegionView> views,
      Rng rng) {}

  private final int island;
  private final Deque<TeamJob> jobs = new ArrayDeque<>();

  /** Its relative pace when it was enrolled in the jobs. */
  private double weight = 1;

  private boolean opened;
  private boolean seeded;
  private int tours;
  private int epoch;
  private int lastVisits;

  /** When the whole queue should be done; NaN if it goes by its work. */
  private double deadline = Double.NaN;

  private double patientUntil = Double.NaN;
  private double jobStart;
  private double jobSeconds = Double.NaN;

  IslandDuty(int island) {
    this.island = island;
  }

  /** Takes the jobs that {@link #save} refers to by their position. */
  IslandDuty(int island, StateReader saved, List<TeamJob> all) {
    this(island);
    Arrays.stream(saved.getInts()).forEach(index -> jobs.add(all.get(index)));
    weight = saved.getDouble();
    opened = saved.getBoolean();
    seeded = saved.getBoolean();
    tours = saved.getInt();
    epoch = saved.getInt();
    lastVisits = saved.getInt();
  }

  boolean done() {
    return jobs.isEmpty();
  }

  Collection<TeamJob> jobs() {
    return Collections.unmodifiableCollection(jobs);
  }

  /** Gives a free island its regions, and the time by which to finish them, or NaN. */
  void assign(List<TeamJob> queue, double relativePace, double end) {
    weight = relativePace;
    deadline = end;
    queue.forEach(job -> job.enrol(weight));
    jobs.addAll(queue);
  }

  /** The epochs of cooling left, over all its regions, that another island could share. */
  int shareable() {
    TeamJob job = jobs.peek();
    if (job == null || !job.breeds()) {
      return 0;
    }
    int left = job.hasRoom() ? job.epochs() - epoch - 2 : 0;
    return Math.max(0, left)
        + (jobs.getLast().members() == 1 ? (jobs.size() - 1) * job.epochs() : 0);
  }

  /**
   * Takes a region that another island has not begun, or else joins it in the one that it is
   * working on.
   */
  void help(IslandDuty other, double relativePace) {
    if (other.jobs.size() > 1 && other.jobs.getLast().members() == 1) {
      TeamJob job = other.jobs.removeLast();
      job.release(other.weight);
      assign(List.of(job), relativePace, other.deadline);
    } else {
      assign(List.copyOf(other.jobs), relativePace, other.deadline);
      epoch = other.epoch;
      seeded = other.seeded;
      jobStart = other.jobStart;
      jobSeconds = other.jobSeconds;
    }
  }

  /**
   * The island goes for good. Its tours wait for its team, and a region that nobody else works on
   * passes to the heir.
   */
  void retire(Function<TeamJob, Migrants> savedTours, IslandDuty heir) {
    for (TeamJob job : jobs) {
      job.release(weight);
      Migrants own = savedTours.apply(job);
      job.arrive(new Migrants(Migrants.NOBODY, own.count(), own.packed()));
      if (job.members() == 0) {
        job.leaveAt(seeded && job.equals(jobs.peek()) ? Math.min(epoch, job.epochs() - 1) : -1);
        heir.assign(List.of(job), heir.weight, Double.NaN);
      }
    }
  }

  /**
   * The pass has moved on without this island: it drops what it has not begun, and hands in what it
   * has.
   */
  void cutShort() {
    while (jobs.size() > 1) {
      jobs.removeLast().release(weight);
    }
    seeded = true;
    epoch = Integer.MAX_VALUE;
    lastVisits = MOST_LAST_VISITS;
  }

  /** Whether it has joined a team that has not yet sent it any tours. */
  boolean awaitsTours() {
    TeamJob job = jobs.peek();
    return job != null
        && opened
        && seeded
        && tours == 0
        && epoch < job.epochs()
        && !job.hasMigrantsFor(island);
  }

  /** Notes the time of an answer, and how long its epoch took. */
  void answeredAt(double now, double seconds) {
    patientUntil = now + MIGRANT_PATIENCE * seconds;
  }

  /**
   * Whether it has just sent tours away and none has come in exchange. The others' epochs end at
   * about the same time, and going on without their tours would halve the exchanges.
   */
  boolean expectsMigrants(double now) {
    TeamJob job = jobs.peek();
    return now < patientUntil
        && job != null
        && job.members() > 1
        && epoch > 0
        && job.exchangesAfter(epoch - 1)
        && epoch < job.epochs()
        && tours < job.residents(weight)
        && !job.hasMigrantsFor(island);
  }

  RegionalOrder next(Conditions now) {
    TeamJob job = jobs.element();
    if (!job.breeds()) {
      return new RegionalOrder.Kick(
          job.region(),
          now.views().apply(job.region()),
          job.sweeps(),
          job.effort(),
          now.rng().nextInt(Integer.MAX_VALUE));
    }
    if (!opened && !seeded && job.leftAt() >= 0) {
      seeded = true;
      epoch = job.leftAt();
    } else if (!opened && !seeded) {
      jobStart = now.now();
      jobSeconds = (deadline - now.now()) / jobs.size();
      if (now.pace() > 0 && !Double.isNaN(jobSeconds)) {
        job.fit(COOLING_SHARE * jobSeconds * now.pace() / weight * job.strength());
      }
    }
    RegionalOrder.Open open = opened ? null : job.open(() -> now.views().apply(job.region()));
    opened = true;
    if (open != null
        && !seeded
        && job.isBrief()
        && (Double.isNaN(deadline) || jobs.size() > 1)
        && now.secondsLeft() * Math.max(1, now.pace()) > 2.0 * job.effort() * job.cities()) {
      return whole(job, open);
    }
    if (!seeded) {
      return seed(job, open, now);
    }
    if (now.pace() > 0 && now.secondsLeft() * now.pace() < HANDOVER_WORK * job.cities()) {
      epoch = job.epochs();
    }
    if (epoch < job.epochs()) {
      return cool(job, open, now);
    }
    return new RegionalOrder.Evolve(
        open, List.of(), 0, 1, 1, 0, now.views().apply(job.region()), true, 0);
  }

  /** The whole job in one order, which spares the coordinator its messages. */
  private RegionalOrder whole(TeamJob job, RegionalOrder.Open open) {
    seeded = true;
    tours = job.residents(weight);
    epoch = job.epochs();
    return new RegionalOrder.Evolve(
        open,
        List.of(),
        tours,
        0,
        1,
        (int) (job.epochs() * job.epochWork() * weight),
        open.view(),
        true,
        0);
  }

  private RegionalOrder seed(TeamJob job, RegionalOrder.@Nullable Open open, Conditions now) {
    int wanted = job.residents(weight);
    double perEpoch =
        job.seedingWork() * Math.min(1, now.relativePace()) / Effort.SEED_WORK / job.cities();
    int seeds = (int) Math.max(0, Math.min(wanted - tours, Math.max(2, perEpoch)));
    tours += seeds;
    double seconds =
        now.pace() > 0 ? (double) seeds * Effort.SEED_WORK * job.cities() / now.pace() : 0;
    seeded =
        tours >= wanted
            || now.now() + seconds > jobStart + SEEDING_SHARE * jobSeconds
            || now.secondsLeft() < 3 * seconds;
    RegionView visitor = job.visitDueAfterSeeding(seeds) ? now.views().apply(job.region()) : null;
    return new RegionalOrder.Evolve(open, List.of(), seeds, 0, 0, 0, visitor, false, 0);
  }

  private RegionalOrder cool(TeamJob job, RegionalOrder.@Nullable Open open, Conditions now) {
    int residents = job.residents(weight);
    List<Migrants> immigrants =
        job.depart(island, job.members() == 1 ? Integer.MAX_VALUE : residents - tours, now.rng());
    tours += immigrants.stream().mapToInt(Migrants::count).sum();
    int work =
        (int)
            Math.max(
                1,
                Math.min(
                    Math.max(4.0 * TeamJob.EPOCH_WORK, job.epochWork()), coolingWork(job, now)));
    float from = (float) epoch / job.epochs();
    float to = (float) (epoch + 1) / job.epochs();
    int staying =
        job.exchangesAfter(epoch)
            ? (int) Math.max(1, residents * STAYING_SHARE)
            : job.members() > 1 && tours > 1.25 * residents + 2 && epoch + 2 < job.epochs()
                ? residents
                : tours;
    RegionView visitor =
        tours > 0 && job.visitDue(work, to) ? now.views().apply(job.region()) : null;
    epoch++;
    return new RegionalOrder.Evolve(
        open, immigrants, 0, from, to, work, visitor, false, Math.max(0, tours - staying));
  }

  /**
   * With a deadline, the epochs left share the time left. A population that cools too fast is worth
   * little, so a late job takes time from the next ones, as far as the time limit allows.
   */
  private double coolingWork(TeamJob job, Conditions now) {
    double nominal = job.epochWork() * now.relativePace();
    if (now.pace() == 0) {
      return nominal;
    }
    double perSecond = now.pace() / (job.epochs() - epoch);
    double wanted =
        Double.isNaN(jobSeconds)
            ? nominal
            : Math.max(
                LEAST_COOLING * nominal,
                perSecond * (jobStart + COOLING_SHARE * jobSeconds - now.now()));
    return Math.min(
        wanted, perSecond * (now.secondsLeft() - HANDOVER_WORK * job.cities() / now.pace()));
  }

  /**
   * Takes note of the answer to its last order.
   *
   * @param last whether that was a last visit, or kicks
   * @param complete whether SOL_0 took all that the island found
   */
  void answered(RegionalReport report, boolean last, boolean complete) {
    TeamJob job = jobs.element();
    tours -= report.emigrants().count();
    job.arrive(report.emigrants());
    if (last && (complete || !job.breeds() || ++lastVisits >= MOST_LAST_VISITS)) {
      jobs.remove();
      opened = false;
      seeded = false;
      tours = 0;
      epoch = 0;
      lastVisits = 0;
      jobSeconds = Double.NaN;
    }
  }

  void save(StateWriter out, Map<TeamJob, Integer> positions) {
    out.putInts(
        jobs.stream().mapToInt(job -> Objects.requireNonNull(positions.get(job))).toArray());
    out.putDouble(weight);
    out.putBoolean(opened);
    out.putBoolean(seeded);
    out.putInt(tours);
    out.putInt(epoch);
    out.putInt(lastVisits);
  }
}
