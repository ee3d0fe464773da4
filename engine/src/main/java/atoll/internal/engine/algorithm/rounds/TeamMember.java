package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.tasks.EliteShare;
import atoll.internal.engine.algorithm.tasks.Migrants;
import atoll.internal.engine.algorithm.tasks.Outcome;
import atoll.internal.engine.algorithm.tasks.RegionView;
import atoll.internal.engine.algorithm.tasks.Task;
import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One island's way through a team's population: it seeds its tours and cools them, adds its share
 * of the elite and cools them all, and hands in.
 */
final class TeamMember {
  /** What its latest task was. Checkpoints hold the names. */
  private enum MemberStep {
    JOINED,
    /** The first seeds, which may wait for another island's ascent. */
    OPENING,
    SEEDING,
    COOLING,
    TAKING_ELITE,
    HANDING_IN
  }

  final Team team;
  final MemberOffers offers = new MemberOffers();
  private final int island;
  private MemberStep step = MemberStep.JOINED;

  /** The tours that it holds. */
  private int tours;

  /** The epochs of cooling behind it. */
  private int epoch;

  /** Whether it has begun to take its share of the elite. */
  private boolean withElite;

  private int handIns;

  /** Until when it waits for its teammates' emigrants. */
  private double patientUntil = Double.NaN;

  TeamMember(int island, Team team) {
    this.island = island;
    this.team = team;
    team.offers.put(island, offers);
  }

  TeamMember(int island, Team team, StateReader saved) {
    this(island, team);
    step = MemberStep.valueOf(saved.getText());
    tours = saved.getInt();
    epoch = saved.getInt();
    handIns = saved.getInt();
    withElite = saved.getBoolean();
    offers.restore(saved);
  }

  Task next(Elite elite, Moment now) {
    step =
        switch (step) {
          case JOINED -> MemberStep.OPENING;
          case OPENING, SEEDING -> seedsWanted(now) > 0 ? MemberStep.SEEDING : coolingOrDone(now);
          case COOLING -> coolingOrDone(now);
          case TAKING_ELITE ->
              eliteWanted() > 0 && workBeforeHandIn(now) > 0
                  ? MemberStep.TAKING_ELITE
                  : coolingOrDone(now);
          case HANDING_IN -> MemberStep.HANDING_IN;
        };
    return switch (step) {
      case JOINED, OPENING, SEEDING -> seed(now);
      case COOLING -> cool(now);
      case TAKING_ELITE -> takeElite(elite);
      case HANDING_IN ->
          new Task.HandIn(
              team.pool.depart(sender -> true, Integer.MAX_VALUE, now.rng()),
              now.views().apply(team.region),
              team.keeps && handIns == 0 && now.recipe().setup().topology() != Topology.NONE);
    };
  }

  /** A slow island skips epochs to keep up, and a newcomer begins where the others are. */
  private MemberStep coolingOrDone(Moment now) {
    epoch = Math.max(epoch, team.epoch() - 1);
    if (epoch >= team.plan().epochs() || workBeforeHandIn(now) <= 0) {
      return MemberStep.HANDING_IN;
    }
    return epoch >= team.plan().epochsAlone() && !withElite
        ? MemberStep.TAKING_ELITE
        : MemberStep.COOLING;
  }

  private int quota() {
    return team.quota(withElite);
  }

  private double workBeforeHandIn(Moment now) {
    return now.workLeft() - Tuning.HAND_IN_EFFORT * team.region.size();
  }

  /** As many as fit an epoch, until it has its share or the time for seeding is over. */
  private int seedsWanted(Moment now) {
    double each = (double) Tuning.SEED_EFFORT * team.region.size();
    double work =
        Math.min(
            Tuning.EPOCH_WORK,
            Math.max(Tuning.LEAST_EPOCH_WORK, quota() * each / Tuning.SEEDING_EPOCHS));
    int batch =
        (int)
            Math.max(
                Math.max(1, PopulationPlan.FEWEST_EACH - tours),
                work * Math.min(1, now.relativePace()) / each);
    int seeds = Math.min(batch, Math.min(quota() - tours, team.unseeded()));
    boolean late =
        now.seconds() > team.timeAt(Tuning.SEEDING_TIME)
            || workBeforeHandIn(now) < 2 * seeds * each;
    return late && tours > 0 ? 0 : seeds;
  }

  private Task seed(Moment now) {
    int seeds = Math.max(0, seedsWanted(now));
    tours += seeds;
    team.noteSeeds(seeds);
    double work = (double) seeds * Tuning.SEED_EFFORT * team.region.size();
    return new Task.Seed(
        step == MemberStep.OPENING ? team.opening() : null,
        null,
        seeds,
        visitor(team.visitDue(work, seeds > 0 && team.unseeded() == 0), now));
  }

  /** Up to its share, as many parties as fit an epoch. */
  private int eliteWanted() {
    int parties =
        (int) (Tuning.EPOCH_WORK / Tuning.KEPT_EFFORT / Tuning.KEPT_PARTY / team.region.size());
    return Math.max(
        0,
        Math.min(
            Math.max(1, parties) * Tuning.KEPT_PARTY, Math.min(quota() - tours, team.eliteLeft())));
  }

  private Task takeElite(Elite elite) {
    withElite = true;
    EliteShare share = team.take(elite, eliteWanted());
    tours += share.tours();
    return new Task.Seed(null, share, 0, null);
  }

  private Task cool(Moment now) {
    PopulationPlan plan = team.plan();
    int wanted = team.size() == 1 ? Integer.MAX_VALUE : quota() - tours;
    List<Migrants> immigrants = team.pool.depart(senders(now), wanted, now.rng());
    tours += Migrants.count(immigrants);
    if (now.recipe().copiesMigrants() && epoch > 0 && exchangesAfter(epoch - 1, now)) {
      immigrants.addAll(
          offers.available(team.members().stream().map(team.offers::get).toList(), now));
    }
    int work = (int) Math.max(1, coolingWork(now));
    int emigrants = emigrants(now);
    double from = plan.progress(epoch, 0);
    double to = plan.progress(epoch, 1);
    team.noteEpoch(++epoch);
    return new Task.Cool(
        immigrants,
        from,
        to,
        work,
        visitor(epoch < plan.epochs() && team.visitDue(work, false), now),
        emigrants);
  }

  /** Those whose emigrants it may take: its sources in the topology, and any that have gone. */
  private IntPredicate senders(Moment now) {
    List<Integer> members = team.members();
    if (members.size() == 1) {
      return sender -> true;
    }
    int[] sources =
        now.recipe().setup().topology().sources(members.indexOf(island), members.size(), now.rng());
    return sender -> {
      int position = members.indexOf(sender);
      return position < 0 || Arrays.stream(sources).anyMatch(source -> source == position);
    };
  }

  /** A share of its tours at an exchange, and at other times those that a newcomer should have. */
  private int emigrants(Moment now) {
    int quota = quota();
    int leaving = now.recipe().migrants(quota);
    if (team.size() > 1 && now.recipe().copiesMigrants()) {
      return exchangesAfter(epoch, now) ? leaving : 0;
    }
    if (team.size() == 1 || now.recipe().migration() == 0) {
      return 0;
    }
    if (exchangesAfter(epoch, now)) {
      return Math.max(0, tours - Math.max(1, quota - leaving));
    }
    return tours > Tuning.SURPLUS * quota + PopulationPlan.FEWEST_EACH
            && epoch + Tuning.EPOCHS_TO_JOIN < team.plan().epochs()
        ? tours - quota
        : 0;
  }

  private boolean exchangesAfter(int cooled, Moment now) {
    MigrationSettings settings = new MigrationSettings(now.recipe().setup());
    return settings.scheduled()
        ? cooled + 1 < team.plan().epochs() && settings.due(cooled + 1)
        : team.plan().exchangesAfter(cooled);
  }

  /**
   * With a deadline, the epochs left share the time left. A late team takes time from those after
   * it, as far as the time limit allows.
   */
  private double coolingWork(Moment now) {
    PopulationPlan plan = team.plan();
    double planned =
        (team.size() == 1 ? 1 : now.relativePace()) * plan.cooling() / team.size() / plan.epochs();
    int epochsLeft = plan.epochs() - epoch;
    double inTime = now.pace() * (team.timeAt(Tuning.COOLING_TIME) - now.seconds()) / epochsLeft;
    double wanted =
        Double.isNaN(inTime) ? planned : Math.max(Tuning.LATE_COOLING * planned, inTime);
    return Math.min(wanted, workBeforeHandIn(now) / epochsLeft);
  }

  private @Nullable RegionView visitor(boolean due, Moment now) {
    return due && tours > 0 && now.recipe().setup().topology() != Topology.NONE
        ? now.views().apply(team.region)
        : null;
  }

  /** Whether the time of its latest task was nearly all counted work. */
  boolean showsPace() {
    return step == MemberStep.SEEDING || step == MemberStep.COOLING;
  }

  /**
   * Takes note of an outcome, and says whether the island is done with the team.
   *
   * @param taken whether SOL_0 took all that the island found
   * @param waitUntil how long it may wait for tours in exchange for its emigrants
   */
  boolean absorb(Outcome.Bred outcome, boolean taken, double waitUntil) {
    tours -= Migrants.count(outcome.emigrants());
    team.pool.arrive(outcome.emigrants());
    patientUntil = outcome.emigrants().isEmpty() ? Double.NaN : waitUntil;
    return step == MemberStep.HANDING_IN && (taken || ++handIns >= Tuning.MOST_HAND_INS);
  }

  /**
   * Whether it should wait for its teammates' tours: it has none yet, or has just sent some away.
   * Going on without theirs would halve the exchanges.
   */
  boolean lacksTours(double now) {
    return (step == MemberStep.OPENING || step == MemberStep.COOLING)
        && team.epoch() < team.plan().epochs()
        && (tours == 0 ? team.unseeded() == 0 : tours < quota() && now < patientUntil)
        && !team.pool.hasAny(sender -> sender != island);
  }

  boolean hasTours() {
    return tours > 0;
  }

  /** The pass has moved on without it, so it hands in what it has, once. */
  void cutShort() {
    step = MemberStep.HANDING_IN;
    handIns = Tuning.MOST_HAND_INS;
  }

  void save(StateWriter out) {
    out.putText(step.name()).putInt(tours).putInt(epoch).putInt(handIns).putBoolean(withElite);
    offers.save(out);
  }
}
