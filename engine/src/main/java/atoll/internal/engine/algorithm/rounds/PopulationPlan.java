package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.eax.Seeding;
import atoll.internal.engine.algorithm.tuning.Parameters;
import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;

/**
 * How large a population is, and how its work is divided.
 *
 * @param tours the new ones, on all the team's islands
 * @param kept those from the elite, which join once the new ones have cooled alone
 * @param cooling the work of cooling them
 * @param epochs those of cooling, on each island
 * @param exchanges how many of those end with tours moving on
 */
record PopulationPlan(
    int tours, int kept, Seeding seeding, long cooling, int epochs, int exchanges) {
  /** No island can breed fewer tours. */
  static final int FEWEST_EACH = 2;

  /** Cooling has at least so many epochs, so that a team with a deadline can look at the clock. */
  private static final int FEWEST_EPOCHS = 4;

  /** The elite has so many tours for it. */
  static PopulationPlan of(Recipe recipe, Region region, double effort, int elite) {
    int cities = region.cities().size();
    int islands = region.islands();
    int given = recipe.setup().settings().get(Parameters.POPULATION);
    int most = given > 0 ? given : islands * room(cities);
    int alone = toursFor(effort, recipe);
    int tours = Math.max((int) (Tuning.NEW_SHARE * alone), alone - elite);
    tours = Math.min(tours, Math.max(most / 2, most - elite));
    int fewest = recipe.migration() > 0 ? FEWEST_EACH : Tuning.FEWEST_TOURS;
    tours = islands * Math.max(fewest, (tours + islands / 2) / islands);
    int kept = Math.max(0, Math.min(elite, most - tours));
    return of(cities, islands, effort, tours, kept, seeding(recipe, effort, islands));
  }

  static PopulationPlan of(
      int cities, int islands, double effort, int tours, int kept, Seeding seeding) {
    double making = (double) Tuning.SEED_EFFORT * tours + (double) Tuning.KEPT_EFFORT * kept;
    double cooling = cities * Math.max(Tuning.LEAST_COOLING * effort, effort - making);

    int exchanges =
        Math.min(
            Tuning.MOST_EXCHANGES,
            Tuning.FEWEST_EXCHANGES
                + Tuning.EXCHANGES_PER_ISLAND * Math.max(0, islands - 2) / tours);
    exchanges = kept > 0 ? 2 * exchanges : exchanges;
    int fewest = islands > 1 ? exchanges + 1 : FEWEST_EPOCHS;
    double each = cooling / islands;
    double forVisits = Math.min(Tuning.MOST_VISITS, each / Tuning.LEAST_EPOCH_WORK);
    int epochs = (int) Math.max(Math.max(fewest, forVisits), Math.ceil(each / Tuning.EPOCH_WORK));
    return new PopulationPlan(tours, kept, seeding, (long) cooling, epochs, exchanges);
  }

  /** The population that the user set, or else the one that does best with this effort. */
  static int toursFor(double effort, Recipe recipe) {
    int given = recipe.setup().settings().get(Parameters.POPULATION);
    double best =
        Tuning.TOURS_AT_TEN_THOUSAND * StrictMath.pow(effort / 10_000, Tuning.TOURS_GROWTH);
    return given > 0 ? given : (int) Math.max(Tuning.FEWEST_TOURS, best);
  }

  /** The effort beyond which the population of an area of so many cities has no room to grow. */
  static double fillingEffort(Recipe recipe, int cities) {
    double team = Math.max(1, (double) recipe.setup().islands() * cities / recipe.cities());
    boolean given = recipe.setup().settings().get(Parameters.POPULATION) > 0;
    double effort = Tuning.MOST_EFFORT;
    while (!given && toursFor(effort, recipe) > team * room(cities)) {
      effort *= 0.97;
    }
    return effort;
  }

  /** The most tours of so many cities that an island is given. */
  static int room(int cities) {
    return Math.max(Tuning.FEWEST_TOURS, Math.min(Tuning.MOST_TOURS, Tuning.ROOM / cities));
  }

  /** A matrix has only the full ascent. */
  static Seeding seeding(Recipe recipe, double effort, int islands) {
    boolean pays = effort >= islands * Tuning.EFFORT_EACH_FOR_ASCENT;
    return pays || recipe.setup().graph().embedding() == null ? Seeding.THOROUGH : Seeding.QUICK;
  }

  /** The epochs of cooling before the elite joins. */
  int epochsAlone() {
    return kept == 0 ? epochs : (int) Math.round(Tuning.ALONE * epochs);
  }

  /** How far the cooling that this epoch is part of has come, after this share of the epoch. */
  double progress(int epoch, double share) {
    int alone = epochsAlone();
    double part =
        epoch < alone ? (epoch + share) / alone : (epoch - alone + share) / (epochs - alone);
    return kept == 0 ? part : Tuning.EACH_COOLING * part;
  }

  /** Whether tours move on after this epoch of cooling, counted from 0. */
  boolean exchangesAfter(int epoch) {
    return epoch + 1 < epochs
        && (long) (epoch + 1) * (exchanges + 1) / epochs > (long) epoch * (exchanges + 1) / epochs;
  }

  void save(StateWriter out) {
    out.putInt(tours)
        .putInt(kept)
        .putText(seeding.name())
        .putLong(cooling)
        .putInt(epochs)
        .putInt(exchanges);
  }

  static PopulationPlan read(StateReader in) {
    return new PopulationPlan(
        in.getInt(),
        in.getInt(),
        Seeding.valueOf(in.getText()),
        in.getLong(),
        in.getInt(),
        in.getInt());
  }
}
