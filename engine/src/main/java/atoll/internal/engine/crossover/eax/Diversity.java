package atoll.internal.engine.crossover.eax;

/** What a child must pay, in units of length, for making its population more alike. */
interface Diversity {
  /** For a tour that belongs to no population, and so takes whatever shortens it. */
  Diversity FREE = new Diversity() {};

  default double temperatureAt(int city) {
    return 0;
  }

  /** How many tours have an edge. */
  default int holders(int a, int b) {
    return 0;
  }

  /** What it costs when one more tour takes an edge of this length that so many have. */
  default double price(int a, int b, long length, int holders) {
    return 0;
  }

  /** Notes that a tour has gained (1) or lost (−1) an edge. */
  default void count(int a, int b, int change) {}
}
