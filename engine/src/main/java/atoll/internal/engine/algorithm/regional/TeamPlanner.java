package atoll.internal.engine.algorithm.regional;

import atoll.internal.engine.algorithm.eax.Effort;
import atoll.internal.engine.algorithm.regional.Pass.Coverage;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.problem.Embedding;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns a pass into regions and teams. A border costs length, since the edges across it stay as
 * they are, so regions are as large as their effort warrants. With fewer regions than islands,
 * several islands share each population; with more, each island has a queue of them.
 */
final class TeamPlanner {
  /** A region for EAX has about so many cities for each unit of effort, within these limits. */
  private static final double CITIES_PER_EFFORT = 3;

  private static final int SMALL_REGION = 25_000;
  private static final int LARGE_REGION = 40_000;

  /**
   * Every island of a team waits for the ascent of the whole region, so it gets at least this many
   * times that work.
   */
  private static final double WORK_PER_SETUP = 6;

  /**
   * The same where very long edges are much of the tour, as on a chip. A border there holds flaws
   * that reach far beyond its seam, so large regions are worth a longer wait.
   */
  private static final double UNEVEN_WORK_PER_SETUP = 3;

  /** Up to this many cities are one region, if the population has room for the islands. */
  private static final int LARGEST_WHOLE = 25_000;

  /** A region for kicks has enough cities to fill an epoch, within these limits. */
  private static final int SMALL_KICK_REGION = 10_000;

  private static final int LARGE_KICK_REGION = 30_000;

  /** Borders would take most of the gain of smaller regions, so islands are left idle first. */
  private static final int SMALLEST_FOR_KICKS = 1000;

  private static final int SMALLEST_FOR_EAX = 3000;

  /**
   * Where this share of the tour lies between clusters, their order matters as that of cities does
   * elsewhere. Regions and seams are then this many times as wide.
   */
  private static final double CLUSTERED_SHARE = 0.05;

  private static final double CLUSTERED_SCALE = 3;

  /** From this effort on, seams widen by this power of it, to at most this many times. */
  private static final double NARROW_SEAM_EFFORT = 2000;

  private static final double SEAM_GROWTH = 0.15;
  private static final double WIDEST_SEAMS = 2;

  private final Graph graph;
  private final int givenSize;
  private final @Nullable AreaSplitter splitter;

  /** The blocks along the borders of the last areas, until they have had their pass. */
  private int[] seams;

  /** False once a look for long edges has found none. */
  private boolean hasLongEdges;

  private LongEdges longEdges = LongEdges.NONE;

  /** Whether much of the tour lies between clusters. */
  private boolean clustered;

  /** Whether it has very long edges beyond a few stray ones, between clusters or not. */
  private boolean uneven;

  TeamPlanner(Setup setup, @Nullable StateReader saved) {
    graph = setup.graph();
    givenSize = setup.settings().get(RegionalEax.SIZE);
    Embedding points = graph.embedding();
    splitter = points == null ? null : new AreaSplitter(points);
    seams = saved == null ? new int[0] : saved.getInts();
    hasLongEdges = saved == null ? splitter != null : saved.getBoolean();
    clustered = saved != null && saved.getBoolean();
    uneven = saved != null && saved.getBoolean();
  }

  /** Whether the first round is likely to be one population of all the cities. */
  boolean isOneRegion() {
    return givenSize == 0 && graph.size() <= LARGEST_WHOLE;
  }

  double seamShare() {
    return splitter == null ? 0 : (double) seams.length * splitter.blockSize() / graph.size();
  }

  /**
   * Looks for the long edges that the next pass of them will have. A single region needs none
   * unless they are few, and so lost in it.
   */
  LongEdges findLongEdges(Board board, Rng rng) {
    AreaSplitter areas = splitter;
    longEdges =
        areas == null || !hasLongEdges
            ? LongEdges.NONE
            : LongEdges.of(graph, Objects.requireNonNull(board.best()), areas.blockSize(), rng);
    clustered = hasLongEdges ? longEdges.share() >= CLUSTERED_SHARE && !longEdges.few() : clustered;
    uneven = hasLongEdges ? longEdges.share() > 0 : uneven;
    hasLongEdges =
        longEdges.blocks().length > 0 && (longEdges.few() || graph.size() > LARGEST_WHOLE);
    longEdges = hasLongEdges ? longEdges : LongEdges.NONE;
    return longEdges;
  }

  boolean clustered() {
    return clustered && graph.size() > LARGEST_WHOLE;
  }

  int blockSize() {
    return splitter == null ? 1 : splitter.blockSize();
  }

  /** Each team's islands and regions. */
  record Team(int[] islands, List<CitySet> regions) {}

  /** The teams for a pass; none if it finds no cities. */
  List<Team> plan(Pass pass, int[] islands, IslandPaces paces, Board board, Rng rng) {
    boolean everywhere = pass.coverage() == Coverage.AREAS || pass.kicks();
    AreaSplitter areas = splitter;
    if (areas == null) {
      return everywhere
          ? List.of(new Team(islands, List.of(CitySet.all(graph.size()))))
          : List.of();
    }
    int[] blocks =
        everywhere
            ? areas.allBlocks()
            : pass.coverage() == Coverage.SEAMS ? seams : longEdges.blocks();
    if (blocks.length == 0) {
      return List.of();
    }
    int wanted = regionCount(pass, (long) blocks.length * areas.blockSize(), islands.length);
    // Teams of equal size, as near as may be, have regions of equal size.
    int teams =
        wanted >= islands.length || givenSize > 0 || !pass.breeds()
            ? Math.min(wanted, islands.length)
            : (int) Math.round(islands.length / Math.rint((double) islands.length / wanted));
    int each = teams < islands.length ? 1 : (wanted + teams - 1) / teams;
    int mostMembers =
        pass.breeds() ? new Effort(pass.effort()).tours() / TeamJob.FEWEST_RESIDENTS : 1;
    int used = Math.min(islands.length, teams * mostMembers);
    int[][] members = new int[teams][];
    Arrays.setAll(
        members,
        team -> Arrays.copyOfRange(islands, team * used / teams, (team + 1) * used / teams));
    double[] weights = new double[teams * each];
    Arrays.setAll(
        weights,
        region -> Arrays.stream(members[region / each]).mapToDouble(paces::relative).sum());
    List<CitySet> regions = withHub(areas.split(blocks, weights, seamScale(pass), rng), board, rng);
    if (pass.coverage() == Coverage.AREAS) {
      seams = areas.seams();
    }
    List<Team> planned = new ArrayList<>();
    for (int team = 0; team < teams; team++) {
      planned.add(
          new Team(
              members[team],
              regions.subList(team * each, (team + 1) * each).stream()
                  .filter(region -> region.size() > Algorithm.TRIVIAL)
                  .toList()));
    }
    return planned;
  }

  /** A larger region for clusters must still have room for its tours. */
  private double regionSize(Pass pass) {
    double usual =
        uneven
            ? LARGE_REGION
            : Math.max(SMALL_REGION, Math.min(LARGE_REGION, CITIES_PER_EFFORT * pass.effort()));
    double roomy = (double) TeamJob.ROOM / new Effort(pass.effort()).tours();
    return clustered
        ? Math.max(usual, Math.min(roomy, CLUSTERED_SCALE * CLUSTERED_SCALE * SMALL_REGION))
        : usual;
  }

  /** The better the areas become, the larger the flaws that are left along their borders. */
  private double seamScale(Pass pass) {
    return clustered
        ? CLUSTERED_SCALE
        : Math.max(
            1,
            Math.min(
                WIDEST_SEAMS, StrictMath.pow(pass.effort() / NARROW_SEAM_EFFORT, SEAM_GROWTH)));
  }

  private int regionCount(Pass pass, long cities, int islands) {
    if (givenSize > 0) {
      return (int) Math.max(1, cities / givenSize);
    }
    if (!pass.breeds()) {
      int size =
          Math.max(
              SMALL_KICK_REGION, Math.min(LARGE_KICK_REGION, TeamJob.EPOCH_WORK / pass.effort()));
      return (int)
          Math.max(1, Math.min(cities / SMALLEST_FOR_KICKS, Math.max(islands, cities / size)));
    }
    double size = regionSize(pass);
    // The ascent of the whole is made once, and serves every round.
    boolean whole = cities >= graph.size() - 1 && cities <= Math.max(size, LARGEST_WHOLE);
    double affordable =
        (double) pass.effort()
            * cities
            / islands
            / ((uneven ? UNEVEN_WORK_PER_SETUP : WORK_PER_SETUP)
                * RegionPopulation.QUICK_SETUP_WORK);
    double forSize =
        whole || pass.coverage() == Coverage.LONG_EDGES
            ? 1
            : Math.rint(cities / Math.min(size, affordable));
    double forTours =
        Math.ceil((double) islands * TeamJob.FEWEST_RESIDENTS / new Effort(pass.effort()).tours());
    return (int)
        Math.max(1, Math.min((double) cities / SMALLEST_FOR_EAX, Math.max(forSize, forTours)));
  }

  /**
   * A path's hub has no place, so it goes to the region of one of the path's ends, which may then
   * move.
   */
  private List<CitySet> withHub(List<CitySet> regions, Board board, Rng rng) {
    int hub = graph.hub();
    if (hub == Graph.NONE) {
      return regions;
    }
    int end = rng.nextBoolean() ? board.layout().next(hub) : board.layout().previous(hub);
    return regions.stream()
        .map(region -> region.contains(end) ? region.plus(hub) : region)
        .toList();
  }

  void save(StateWriter out) {
    out.putInts(seams);
    out.putBoolean(hasLongEdges);
    out.putBoolean(clustered);
    out.putBoolean(uneven);
  }
}
