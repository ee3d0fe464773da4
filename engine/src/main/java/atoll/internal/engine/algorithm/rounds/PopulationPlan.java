package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.eax.Seeding;
import atoll.internal.engine.algorithm.tuning.Parameters;
import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;

/**
 * How large a population is, and how its work is divided.
 *
 * @param tours on all the team's islands
 * @param cooling the work of cooling them
 * @param epochs those of cooling, on each island
 * @param exchanges how many of those end with tours moving on
 */
record PopulationPlan(int tours, Seeding seeding, long cooling, int epochs, int exchanges) {
  /** No island can breed fewer tours. */
  static final int FEWEST_EACH = 2;

  /** Cooling has at least so many epochs, so that a team with a deadline can look at the clock. */
  private static final int FEWEST_EPOCHS = 4;

  static PopulationPlan of(Recipe recipe, Region region, double effort) {
    int cities = region.cities().size();
    int islands = region.islands();
    int tours = toursFor(effort, recipe);
    if (recipe.setup().settings().get(Parameters.POPULATION) == 0) {
      tours = Math.min(tours, islands * room(cities));
    }
    int fewest = recipe.migration() > 0 ? FEWEST_EACH : Tuning.FEWEST_TOURS;
    tours = islands * Math.max(fewest, (tours + islands / 2) / islands);
    return of(cities, islands, effort, tours, seeding(recipe, effort, islands));
  }

  static PopulationPlan of(int cities, int islands, double effort, int tours, Seeding seeding) {
    double cooling =
        cities
            * Math.max(Tuning.LEAST_COOLING * effort, effort - (double) Tuning.SEED_EFFORT * tours);

    int exchanges =
        Math.min(
            Tuning.MOST_EXCHANGES,
            Tuning.FEWEST_EXCHANGES
                + Tuning.EXCHANGES_PER_ISLAND * Math.max(0, islands - 2) / tours);
    int fewest = islands > 1 ? exchanges + 1 : FEWEST_EPOCHS;
    double each = cooling / islands;
    double forVisits = Math.min(Tuning.MOST_VISITS, each / Tuning.LEAST_EPOCH_WORK);
    int epochs = (int) Math.max(Math.max(fewest, forVisits), Math.ceil(each / Tuning.EPOCH_WORK));
    return new PopulationPlan(tours, seeding, (long) cooling, epochs, exchanges);
  }

  /** The population that the user set, or else the one that does best with this effort. */
  static int toursFor(double effort, Recipe recipe) {
    int given = recipe.setup().settings().get(Parameters.POPULATION);
    double best =
        Tuning.TOURS_AT_TEN_THOUSAND * StrictMath.pow(effort / 10_000, Tuning.TOURS_GROWTH);
    return given > 0 ? given : (int) Math.max(Tuning.FEWEST_TOURS, best);
  }

  /** The most tours of so many cities that an island is given. */
  static int room(int cities) {
    return Math.max(Tuning.FEWEST_TOURS, Math.min(Tuning.MOST_TOURS, Tuning.ROOM / cities));
  }

  /** A matrix has only the full ascent. */
  static Seeding seeding(Recipe recipe, double effort, int islands) {
    boolean pays =
        effort >= Math.max(Tuning.EFFORT_FOR_ASCENT, islands * Tuning.EFFORT_EACH_FOR_ASCENT);
    return pays || recipe.setup().graph().embedding() == null ? Seeding.THOROUGH : Seeding.QUICK;
  }

  /** Whether tours move on after this epoch of cooling, counted from 0. */
  boolean exchangesAfter(int epoch) {
    return epoch + 1 < epochs
        && (long) (epoch + 1) * (exchanges + 1) / epochs > (long) epoch * (exchanges + 1) / epochs;
  }

  void save(StateWriter out) {
    out.putInt(tours).putText(seeding.name()).putLong(cooling).putInt(epochs).putInt(exchanges);
  }

  static PopulationPlan read(StateReader in) {
    return new PopulationPlan(
        in.getInt(), Seeding.valueOf(in.getText()), in.getLong(), in.getInt(), in.getInt());
  }
}
