package atoll.internal.engine.algorithm.eax;

/**
 * How much a round of EAX gets.
 *
 * @param perCity the work of cooling, for each city
 * @param tours the size of the whole population
 */
public record Effort(double perCity, int tours) {
  /**
   * The population that does best with a work of 10,000 for each city, and how it grows with the
   * work.
   */
  private static final double TOURS_AT_TEN_THOUSAND = 60;

  private static final double GROWTH = 0.55;

  /** The effort with the population that suits this work. */
  public static Effort of(double perCity) {
    return new Effort(
        perCity,
        (int) Math.max(8, TOURS_AT_TEN_THOUSAND * StrictMath.pow(perCity / 10_000, GROWTH)));
  }

  long work(int cities) {
    return (long) (perCity * cities);
  }
}
