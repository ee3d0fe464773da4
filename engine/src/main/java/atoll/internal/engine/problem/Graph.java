package atoll.internal.engine.problem;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A symmetric instance whose length is the sum of its edges. Every problem but a time-dependent one
 * reduces to it:
 *
 * <ul>
 *   <li>A path gains a {@linkplain #hub() hub} at distance 0 from every city, with fixed edges to
 *       the chosen ends.
 *   <li>With asymmetric costs a place becomes two cities, in and out, joined by a fixed edge. Two
 *       ins or two outs are {@link #ILLEGAL} apart.
 *   <li>A forbidden leg costs more than any tour without one.
 * </ul>
 *
 * <p>Distances are never negative and a tour is shorter than 2⁵⁶. Fixed edges have no special cost:
 * a search starts from a tour that has them and never removes one.
 */
public final class Graph extends Instance {
  /** The distance of a pair that no tour may join. */
  public static final long ILLEGAL = 1L << 58;

  public static final int NONE = -1;

  private final int size;
  private final Distances distances;
  private final int[] fixed;
  private final int hub;
  private final double scale;
  private final Set<Trait> traits;

  Graph(int size, Distances distances, int[] fixedPairs, int hub, double scale, Set<Trait> traits) {
    this.size = size;
    this.distances = distances;
    this.hub = hub;
    this.scale = scale;
    this.traits = Set.copyOf(traits);
    fixed = new int[fixedPairs.length == 0 ? 0 : 2 * size];
    Arrays.fill(fixed, NONE);
    for (int i = 0; i < fixedPairs.length; i++) {
      int city = fixedPairs[i];
      int partner = fixedPairs[i ^ 1];
      if (fixed[2 * city] != partner && fixed[2 * city + 1] != partner) {
        fixed[fixed[2 * city] == NONE ? 2 * city : 2 * city + 1] = partner;
      }
    }
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Set<Trait> traits() {
    return traits;
  }

  @Override
  public double scale() {
    return scale;
  }

  public long distance(int a, int b) {
    return distances.between(a, b);
  }

  /**
   * For an edge list with few of the pairs, the cities that an allowed leg links with this one, in
   * rising order; for reading only. All others but a fixed partner are {@link #ILLEGAL} or
   * forbidden. Null for any other graph, in which every pair has to be looked at.
   */
  public int @Nullable [] linked(int city) {
    return distances.linked(city);
  }

  /** No legal pair that {@link #linked} leaves out is nearer than this. */
  public long unlinkedDistance() {
    return distances.unlinked();
  }

  public boolean hasFixedEdges() {
    return fixed.length != 0;
  }

  public boolean isFixed(int a, int b) {
    return fixed.length != 0 && (fixed[2 * a] == b || fixed[2 * a + 1] == b);
  }

  /** Whether another graph of the same cities has just the same fixed edges, listed alike. */
  public boolean sameFixedEdges(Graph other) {
    return Arrays.equals(fixed, other.fixed);
  }

  /** The city's first (slot 0) or second (slot 1) fixed partner, or {@link #NONE}. */
  public int fixedPartner(int city, int slot) {
    return fixed.length == 0 ? NONE : fixed[2 * city + slot];
  }

  /** The last city, if it is the one that closes a symmetric path; otherwise {@link #NONE}. */
  public int hub() {
    return hub;
  }

  /**
   * A point for every city but the hub, placed so that cities near in space are near in distance;
   * null for a matrix. Points on the globe are on a sphere in three dimensions. A Euclidean
   * distance in this space, times {@link Embedding#floor()}, less 1, is never above the cities'
   * distance.
   */
  public @Nullable Embedding embedding() {
    return distances.embedding();
  }

  /**
   * The graph of some of the cities, numbered by their position in {@code cities}.
   *
   * @param cities in rising order
   * @param fixedPairs all the part's fixed edges, in its own numbers
   */
  public Graph part(int[] cities, int[] fixedPairs) {
    int partHub = hub != NONE && cities[cities.length - 1] == hub ? cities.length - 1 : NONE;
    return new Graph(cities.length, distances.select(cities), fixedPairs, partHub, scale, traits);
  }

  @Override
  public long length(int[] order) {
    long total = 0;
    int previous = order[order.length - 1];
    for (int city : order) {
      total += distance(previous, city);
      previous = city;
    }
    return total;
  }

  @Override
  boolean allows(int[] order) {
    boolean directed = traits.contains(Trait.ASYMMETRIC);
    for (int i = 0; i < size && hasFixedEdges(); i++) {
      int before = order[i == 0 ? size - 1 : i - 1];
      int after = order[i == size - 1 ? 0 : i + 1];
      for (int slot = 0; slot < 2; slot++) {
        int partner = fixedPartner(order[i], slot);
        if (partner != NONE && partner != before && partner != after) {
          return false;
        }
      }
      if (directed && distance(order[i], after) == ILLEGAL) {
        return false;
      }
    }
    return true;
  }
}
