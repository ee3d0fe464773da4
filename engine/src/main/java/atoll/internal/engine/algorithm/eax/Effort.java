package atoll.internal.engine.algorithm.eax;

/**
 * How much a round of EAX gets.
 *
 * @param perCity the work of seeding and cooling, for each city
 */
public record Effort(double perCity) {
  /**
   * The population that does best with a work of 10,000 for each city, and how it grows with the
   * work.
   */
  private static final double TOURS_AT_TEN_THOUSAND = 46;

  private static final double GROWTH = 0.68;

  private static final double LEAST_COOLING = 0.35;

  /** Roughly what seeding one tour costs, for each city. */
  public static final int SEED_WORK = Seeder.WORK_PER_CITY;

  /** The size of the whole population. */
  public int tours() {
    return (int) Math.max(8, TOURS_AT_TEN_THOUSAND * StrictMath.pow(perCity / 10_000, GROWTH));
  }

  /** The work that is left for cooling so many tours. */
  public long cooling(int cities, int tours) {
    double left = perCity - (double) Seeder.WORK_PER_CITY * tours;
    return (long) Math.ceil(Math.max(LEAST_COOLING * perCity, left) * cities);
  }
}
