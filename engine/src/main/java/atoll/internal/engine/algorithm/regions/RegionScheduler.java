package atoll.internal.engine.algorithm.regions;

import atoll.internal.engine.island.Board;
import atoll.internal.engine.problem.Embedding;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.PiecewiseTour;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Deals out regions, pass after pass. A pass covers every city once, and has borders of its own.
 * Points are split by area and a matrix by stretches of the tour.
 */
final class RegionScheduler {
  private final Graph graph;
  private final long seed;

  /** The cities that each island is working on. */
  private int[][] held;

  private int pass = -1;
  private int regions;
  private int dealt;
  private int[][] areas = {};

  RegionScheduler(Graph graph, long seed, int islands, @Nullable StateReader saved) {
    this.graph = graph;
    this.seed = seed;
    held = new int[islands][0];
    if (saved != null) {
      pass = saved.getInt();
      regions = saved.getInt();
      dealt = saved.getInt();
      for (int island = 0; island < islands; island++) {
        held[island] = saved.getInts();
      }
    }
  }

  /** The present pass, from 0. */
  int pass() {
    return pass;
  }

  boolean passDealt() {
    return dealt == regions;
  }

  void beginPass(int count) {
    pass++;
    regions = count;
    dealt = 0;
    areas = new int[0][];
  }

  /** The next region, as a {@link RegionJob}'s stops. */
  int[] deal(int island, Board board) {
    Embedding points = graph.embedding();
    Rng rng = Rng.stream(seed, -3L - pass);
    if (points != null && areas.length == 0) {
      areas = Borders.split(points, regions, rng);
    }
    int[] cities =
        points == null
            ? stretch(Objects.requireNonNull(board.best()).cities(), rng)
            : free(areas[dealt]);
    dealt++;
    held[island] = cities;
    return stops(cities, board.layout());
  }

  void resize(int islands) {
    int[][] before = held;
    held = new int[islands][];
    Arrays.setAll(held, island -> island < before.length ? before[island] : new int[0]);
  }

  void release(int island) {
    held[island] = new int[0];
  }

  /**
   * An area less the cities that are still out from the last pass, unless that leaves too few. The
   * hub goes with every area.
   */
  private int[] free(int[] area) {
    BitSet busy = new BitSet(graph.size());
    for (int[] cities : held) {
      Arrays.stream(cities).forEach(busy::set);
    }
    int[] free = Arrays.stream(area).filter(city -> !busy.get(city)).toArray();
    int[] cities = 2 * free.length < area.length ? area : free;
    if (cities.length < 8) {
      cities = new int[graph.size()];
      Arrays.setAll(cities, city -> city);
    } else if (graph.hub() != Graph.NONE) {
      cities = Arrays.copyOf(cities, cities.length + 1);
      cities[cities.length - 1] = graph.hub();
    }
    return cities;
  }

  /**
   * An even number of cities in a row, so that with asymmetric costs one end is an entry and the
   * other an exit.
   */
  private int[] stretch(int[] tour, Rng rng) {
    int size = graph.size();
    int[] cities = new int[regions == 1 ? size : size / regions & ~1];
    long first = rng.nextInt(size) + (long) dealt * size / regions;
    Arrays.setAll(cities, i -> tour[(int) ((first + i) % size)]);
    return cities;
  }

  private int[] stops(int[] cities, PiecewiseTour tour) {
    int[] stops =
        Arrays.stream(cities)
            .mapToLong(city -> (long) tour.rank(city) << 32 | city)
            .sorted()
            .mapToInt(ranked -> (int) ranked)
            .toArray();
    int first = stops[0];
    for (int i = 0; i < stops.length; i++) {
      int following = i + 1 < stops.length ? stops[i + 1] : first;
      if (tour.next(stops[i]) != following || graph.isFixed(stops[i], following)) {
        stops[i] = ~stops[i];
      }
    }
    return stops;
  }

  void save(StateWriter out) {
    out.putInt(pass);
    out.putInt(regions);
    out.putInt(dealt);
    Arrays.stream(held).forEach(out::putInts);
  }
}
