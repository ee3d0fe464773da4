package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.tasks.CitySet;
import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.problem.Embedding;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.PiecewiseTour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides how many regions a pass has, and cuts them. A border costs length, since the edges across
 * it stay as they are, so regions are large. With fewer regions than islands, several islands share
 * each; with more, the islands take them in turn.
 */
final class RegionCutter {
  private static final int VERSION = 1;

  private final Graph graph;

  /** Null for a matrix, which is cut into stretches of the tour, and only on request. */
  private final @Nullable AreaSplitter splitter;

  /** The blocks along the borders of the last areas, until they have had their pass. */
  private int[] seams = {};

  RegionCutter(Graph graph, @Nullable StateReader saved) {
    this.graph = graph;
    Embedding points = graph.embedding();
    splitter = points == null ? null : new AreaSplitter(points);
    if (saved != null) {
      saved.expectVersion(VERSION);
      seams = saved.getInts();
    }
  }

  /**
   * Whether the first round will be one population of all the cities, and is worth preparing for.
   */
  boolean isOneRegion(Recipe recipe) {
    return recipe.regionSize() > 0
        ? graph.size() < 2L * recipe.regionSize()
        : splitter == null || graph.size() <= Tuning.SMALL_INSTANCE;
  }

  List<Region> forKicks(Situation now) {
    int count =
        Math.min(
            graph.size() / Tuning.SMALLEST_FOR_KICKS,
            Math.max(now.islands(), graph.size() / Tuning.REGION));
    return everywhere(count, now);
  }

  /** The ascent of all the cities serves every round, so it is worth any wait. */
  List<Region> areas(double effort, Situation now) {
    int count = graph.size() <= Tuning.REGION ? 1 : countFor(graph.size(), effort, now);
    List<Region> areas = everywhere(forTeams(count, graph.size(), effort, now), now);
    seams = splitter == null ? seams : splitter.seams();
    return areas;
  }

  List<Region> seams(double effort, Situation now) {
    int[] blocks = seams;
    seams = new int[0];
    int cities = citiesIn(blocks);
    return split(blocks, forTeams(countFor(cities, effort, now), cities, effort, now), now);
  }

  /**
   * Regions grow with the effort, but are smaller where their teams would spend too long waiting
   * for the ascent.
   */
  private static int countFor(int cities, double effort, Situation now) {
    double workEach = effort * cities / now.islands();
    double worthItsAscent = workEach / (Tuning.WORK_PER_SETUP * Tuning.QUICK_SETUP_EFFORT);
    double size =
        Math.max(Tuning.REGION, Math.min(Tuning.LARGEST_AREA, Tuning.CITIES_PER_EFFORT * effort));
    return (int) Math.rint(cities / Math.min(size, worthItsAscent));
  }

  /** The cities in an area of a heavy round. */
  int largestArea(Recipe recipe) {
    return Math.min(
        graph.size(), recipe.regionSize() > 0 ? recipe.regionSize() : Tuning.LARGEST_AREA);
  }

  /** The least effort at which {@link #countFor} does not make the areas smaller. */
  double effortForFullAreas(Situation now) {
    double workEach = Tuning.WORK_PER_SETUP * Tuning.QUICK_SETUP_EFFORT * Tuning.REGION;
    return graph.size() <= Tuning.REGION ? 0 : workEach * now.islands() / graph.size();
  }

  /** Some blocks as one region, unless its population would have no room for the islands. */
  List<Region> together(int[] blocks, double effort, Situation now) {
    return split(blocks, forTeams(1, citiesIn(blocks), effort, now), now);
  }

  /** At least so many regions, and more where a population is too small for a team. */
  private static int forTeams(int count, int cities, double effort, Situation now) {
    double teams =
        (double) PopulationPlan.FEWEST_EACH
            * now.islands()
            / PopulationPlan.toursFor(effort, now.recipe());
    return Math.min(cities / Tuning.SMALLEST_FOR_EAX, Math.max(count, (int) Math.ceil(teams)));
  }

  private List<Region> everywhere(int count, Situation now) {
    if (splitter != null) {
      return split(splitter.allBlocks(), count, now);
    }
    int[] teams = teams(1, graph.size(), now);
    int[] tour = Objects.requireNonNull(now.board().best()).cities();
    // With asymmetric costs a stretch must run from an entry to an exit, so its cities are even.
    int cities = teams.length == 1 ? tour.length : tour.length / teams.length & ~1;
    int first = now.rng().nextInt(tour.length);
    List<Region> stretches = new ArrayList<>();
    for (int from = first; stretches.size() < teams.length; from += cities) {
      int[] stretch =
          IntStream.range(from, from + cities).map(at -> tour[at % tour.length]).sorted().toArray();
      stretches.add(
          new Region(CitySet.ofBlocks(stretch, 1, tour.length), teams[stretches.size()], 1));
    }
    return stretches;
  }

  private List<Region> split(int[] blocks, int count, Situation now) {
    if (splitter == null || blocks.length == 0) {
      return List.of();
    }
    int[] teams = teams(count, citiesIn(blocks), now);
    // An island that is alone in its regions gets them in proportion to its pace.
    double[] paces = new double[teams.length];
    Arrays.setAll(
        paces, team -> teams.length < now.islands() ? 1 : now.paces()[team % now.islands()]);
    double[] weights = new double[teams.length];
    Arrays.setAll(weights, team -> teams[team] * paces[team]);
    List<CitySet> cities = withHub(splitter.split(blocks, weights, now.rng()), now);
    return IntStream.range(0, teams.length)
        .mapToObj(team -> new Region(cities.get(team), teams[team], paces[team]))
        .filter(region -> region.cities().size() > Algorithm.TRIVIAL)
        .toList();
  }

  /**
   * The islands of each region: about so many regions, unless the user has set their size, and all
   * done at about the same time.
   */
  private static int[] teams(int wanted, int cities, Situation now) {
    int islands = now.islands();
    int size = now.recipe().regionSize();
    int count = Math.max(1, size > 0 ? cities / size : wanted);
    if (count >= islands) {
      count = (count + islands - 1) / islands * islands;
    } else if (size == 0) {
      count = (int) Math.round(islands / Math.rint((double) islands / count));
    }
    int regions = count;
    return IntStream.range(0, regions)
        .map(
            team ->
                regions >= islands ? 1 : (team + 1) * islands / regions - team * islands / regions)
        .toArray();
  }

  /**
   * A path's hub has no place, so it goes to the region of one of the path's ends, which may then
   * move.
   */
  private List<CitySet> withHub(List<CitySet> regions, Situation now) {
    int hub = graph.hub();
    if (hub == Graph.NONE) {
      return regions;
    }
    PiecewiseTour tour = now.board().layout();
    int end = now.rng().nextBoolean() ? tour.next(hub) : tour.previous(hub);
    return regions.stream()
        .map(region -> region.contains(end) ? region.plus(hub) : region)
        .toList();
  }

  /**
   * The blocks around SOL_0's long edges. Unless they stand apart, kicks do as well on them in the
   * opening, and so does the one area of a small instance.
   */
  int[] longEdges(boolean opening, Situation now) {
    LongEdges found =
        LongEdges.of(
            graph,
            Objects.requireNonNull(now.board().best()),
            Objects.requireNonNull(splitter).blockSize(),
            now.rng());
    return found.apart() || (!opening && graph.size() > Tuning.SMALL_INSTANCE)
        ? found.blocks()
        : new int[0];
  }

  int citiesIn(int[] blocks) {
    return splitter == null ? 0 : blocks.length * splitter.blockSize();
  }

  /** The share of the cities that lie along the borders of the last areas. */
  double seamShare() {
    return (double) citiesIn(seams) / graph.size();
  }

  void setSeams(int[] blocks) {
    seams = blocks;
  }

  void save(StateWriter out) {
    out.putInt(VERSION).putInts(seams);
  }
}
