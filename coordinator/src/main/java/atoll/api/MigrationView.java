package atoll.api;

import atoll.internal.engine.island.IslandStanding;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * What a {@link MigrationPolicy} knows when an island asks for tours. It is valid until that call
 * returns. Islands count from 0.
 *
 * <p>In {@code eax} and the default search, the islands are those that share one population, and
 * their figures begin afresh with it. If that is of a region, lengths compare only with each other.
 */
public final class MigrationView {
  private final int island;
  private final int[] neighbours;
  private final List<IslandStanding> islands;
  private final double scale;
  private final Map<String, String> parameters;
  private final RandomGenerator random;

  MigrationView(
      int island,
      int[] neighbours,
      List<IslandStanding> islands,
      double scale,
      Map<String, String> parameters,
      RandomGenerator random) {
    this.island = island;
    this.neighbours = neighbours;
    this.islands = islands;
    this.scale = scale;
    this.parameters = parameters;
    this.random = random;
  }

  /** The island that asks. */
  public int island() {
    return island;
  }

  /** The number of islands. */
  public int islands() {
    return islands.size();
  }

  /** Those that the topology offers it. A policy may also choose others. */
  public List<Integer> neighbours() {
    return Arrays.stream(neighbours).boxed().toList();
  }

  /** The epochs that an island has done. */
  public long epochs(int of) {
    return islands.get(of).epochs();
  }

  /**
   * The length of the tour that it is at, or of its population's shortest; infinite before its
   * first.
   */
  public double length(int of) {
    long length = islands.get(of).length();
    return length == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : length / scale;
  }

  /** Its epochs since that length was less than ever before. */
  public long stalled(int of) {
    return islands.get(of).stalled();
  }

  /** The share of edges in which two of its tours differ; NaN if it has no population. */
  public double diversity(int of) {
    return islands.get(of).diversity();
  }

  /** The value of each of {@link MigrationPolicy#settings}. */
  public Map<String, String> parameters() {
    return parameters;
  }

  /** A generator that derives from the seed and is saved in checkpoints. */
  public RandomGenerator random() {
    return random;
  }
}
