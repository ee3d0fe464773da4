package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.eax.Evolution;
import atoll.internal.engine.algorithm.tasks.CitySet;
import atoll.internal.engine.algorithm.tasks.EliteShare;
import atoll.internal.engine.algorithm.tasks.Migrants;
import atoll.internal.engine.algorithm.tasks.Opening;
import atoll.internal.engine.algorithm.tasks.RegionView;
import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the islands that share the population of one region have in common. */
final class Team {
  final Region planned;
  final CitySet region;
  final MigrantPool pool;
  private final double effort;

  /** Those of the members, by island. */
  final Map<Integer, MemberOffers> offers = new HashMap<>();

  /** Whether its population is kept for the next round. */
  final boolean keeps;

  /** The islands at work on it, in the order that the topology goes by. */
  private final List<Integer> members = new ArrayList<>();

  /** The islands that it is planned for, and how many of them have not come yet. */
  private int size;

  private int vacancies;

  /** Both are null until the first island comes. */
  private @Nullable Opening opening;

  private @Nullable PopulationPlan plan;

  /** The tours made so far, and those taken from the elite. */
  private int seeded;

  private int fromElite;

  /** The epochs of cooling that its foremost island has been given. */
  private int epoch;

  /** Its work since SOL_0 last visited, in spans between two visits. The first comes early. */
  private double unvisited = 0.6;

  /** When it began, and the time that it should fill; NaN if it goes by its work. */
  private double begunAt = Double.NaN;

  private double seconds = Double.NaN;

  Team(Region planned, double effort, boolean keeps) {
    this.keeps = keeps;
    this.planned = planned;
    region = planned.cities();
    pool = new MigrantPool(null);
    this.effort = effort;

    size = planned.islands();
    vacancies = size;
  }

  /** A team for a population that an earlier release saved. */
  static Team carrying(CarriedSearch.CarriedPopulation carried, int islands) {
    Team team = new Team(new Region(carried.region(), islands, 1), carried.effort(), true);
    Opening opening = carried.opening();
    if (opening != null) {
      team.opening = opening;
      team.plan =
          PopulationPlan.of(
              carried.region().size(),
              islands,
              carried.effort(),
              opening.tours(),
              0,
              opening.seeding());
      team.pool.arrive(carried.tours().stream().map(Migrants::unclaimed).toList());
      team.seeded = team.pool.tours();
      // Where most of its tours were made after the snapshots, they must be made again.
      double progress =
          carried.tours().stream()
              .filter(party -> party.count() > 0 && 2 * team.seeded >= opening.tours())
              .mapToDouble(party -> Evolution.progressOf(party.cooling()))
              .min()
              .orElse(0);
      team.epoch = (int) Math.round(progress * team.plan.epochs());
    }
    return team;
  }

  Team(StateReader saved) {
    planned = Region.read(saved);
    region = planned.cities();
    pool = new MigrantPool(saved);
    unvisited = saved.getDouble();
    effort = saved.getDouble();

    members.addAll(saved.getList(StateReader::getInt));
    size = saved.getInt();
    vacancies = saved.getInt();
    if (saved.getBoolean()) {
      opening = Opening.read(saved, RegionView::unpack);
      plan = PopulationPlan.read(saved);
    }
    seeded = saved.getInt();
    epoch = saved.getInt();
    fromElite = saved.getInt();
    keeps = saved.getBoolean();
  }

  boolean hasBegun() {
    return opening != null;
  }

  /** Plans the population, for the work that fits into so many seconds unless that is NaN. */
  void begin(double allowed, int elite, Moment now) {
    begunAt = now.seconds();
    seconds = allowed;
    plan = PopulationPlan.of(now.recipe(), planned, effort, elite);
    if (!Double.isNaN(allowed)) {
      double work = Tuning.COOLING_TIME * allowed * now.pace() * size;
      boolean prepared = elite > 0 && region.size() == now.recipe().cities();
      double fitting = work / region.size() - (prepared ? 0 : plan.seeding().setupEffort());
      plan = PopulationPlan.of(now.recipe(), planned, Math.max(1, fitting), elite);
    }
    opening =
        new Opening(region, now.views().apply(region), plan.tours() + plan.kept(), plan.seeding());
  }

  Opening opening() {
    return Objects.requireNonNull(opening);
  }

  PopulationPlan plan() {
    return Objects.requireNonNull(plan);
  }

  /** The moment by which this share of its time is over; NaN if it goes by its work. */
  double timeAt(double share) {
    return begunAt + share * seconds;
  }

  List<Integer> members() {
    return Collections.unmodifiableList(members);
  }

  int size() {
    return size;
  }

  boolean hasVacancy() {
    return vacancies > 0;
  }

  boolean isDone() {
    return vacancies == 0 && members.isEmpty();
  }

  /** The epochs that one more island could share, once it has been sent some tours. */
  int epochsToShare() {
    boolean room = !members.isEmpty() && plan().tours() >= PopulationPlan.FEWEST_EACH * (size + 1);
    return room ? plan().epochs() - epoch - Tuning.EPOCHS_TO_JOIN : 0;
  }

  void join(int island) {
    members.add(island);
    size += vacancies > 0 ? 0 : 1;
    vacancies = Math.max(0, vacancies - 1);
  }

  /** An island has handed in. An island that comes now would find nothing to do. */
  void release(int island) {
    members.remove(Integer.valueOf(island));
    vacancies = 0;
  }

  /** An island goes for good, and leaves its tours. If it was the last, another must take over. */
  void retire(int island, List<Migrants> tours) {
    members.remove(Integer.valueOf(island));
    pool.arrive(tours.stream().map(Migrants::unclaimed).toList());
    vacancies = members.isEmpty() ? 1 : 0;
    size = members.size() + vacancies;
    if (members.isEmpty() && pool.tours() == 0) {
      seeded = 0;
      fromElite = 0;
      epoch = 0;
    }
  }

  /** The tours that each island should hold, before or after the elite has joined. */
  int quota(boolean withElite) {
    int tours = plan().tours() + (withElite ? plan().kept() : 0);
    return Math.max(PopulationPlan.FEWEST_EACH, (tours + size - 1) / size);
  }

  /** The tours that are yet to be made. Once the others are cooling there are none. */
  int unseeded() {
    return epoch > 1 ? 0 : Math.max(0, plan().tours() - seeded);
  }

  void noteSeeds(int tours) {
    seeded += tours;
  }

  /**
   * Notes a task's work, and says whether SOL_0 should visit after it. It always does after the
   * last seeds, whose variety cooling will cost.
   */
  boolean visitDue(double work, boolean lastSeeds) {
    unvisited +=
        work / region.size() / Math.max(Tuning.EFFORT_BETWEEN_VISITS, effort / Tuning.MOST_VISITS);
    boolean due = unvisited >= 1 || lastSeeds;
    unvisited = due ? 0 : unvisited;
    return due;
  }

  /** The tours of the elite that no island has yet. */
  int eliteLeft() {
    return plan().kept() - fromElite;
  }

  EliteShare take(Elite elite, int tours) {
    fromElite += tours;
    return elite.share(region, fromElite - tours, tours);
  }

  int epoch() {
    return epoch;
  }

  void noteEpoch(int reached) {
    epoch = Math.max(epoch, reached);
  }

  void save(StateWriter out) {
    planned.save(out);
    pool.save(out);
    out.putDouble(unvisited).putDouble(effort).putList(members, (island, to) -> to.putInt(island));
    out.putInt(size).putInt(vacancies).putBoolean(opening != null);
    if (opening != null) {
      opening.save(out, RegionView::pack);
      plan().save(out);
    }
    out.putInt(seeded).putInt(epoch).putInt(fromElite).putBoolean(keeps);
  }
}
