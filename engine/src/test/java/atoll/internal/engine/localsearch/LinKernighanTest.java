package atoll.internal.engine.localsearch;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.AwkwardGraphs;
import atoll.internal.engine.testing.AwkwardGraphs.Shape;
import atoll.internal.engine.tour.ArrayTour;
import atoll.internal.engine.tour.Construction;
import atoll.internal.engine.tour.MutableTour;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinKernighanTest {
  private static final Cancellation NEVER = Cancellation.NEVER;

  @ParameterizedTest
  @EnumSource(Shape.class)
  void everyMoveAndKickLeavesATourOfTheClaimedLength(Shape shape) {
    Rng rng = new Rng(shape.ordinal());
    for (int basis = 2; basis <= Exchange.MOST_EDGES; basis++) {
      Graph graph = AwkwardGraphs.graph(AwkwardGraphs.problem(shape, 5 + rng.nextInt(40), rng));
      Neighbours lists = NeighbourLists.quadrant(graph, 4, NEVER);
      long[] penalties = new long[basis % 2 * graph.size()];
      Arrays.setAll(penalties, city -> rng.nextInt(10));
      Tour start = Tour.of(graph, Construction.random(graph, rng));
      LinKernighan search =
          new LinKernighan(graph, new Moves(lists, penalties, basis, 1 + rng.nextInt(4)), start);
      search.sweep(0, Long.MAX_VALUE, NEVER);
      Kicker kicker = new Kicker(graph, lists, search, 5);
      long before = start.length();
      for (int kick = 0; kick < 10; kick++) {
        graph.verify(search.tour().cities(), search.length());
        assertThat(search.length()).isLessThanOrEqualTo(before);
        before = search.length();
        kicker.kick(rng.nextInt(graph.size()), rng, NEVER);
      }
    }
  }

  @Test
  void aSequentialMoveClosesExactlyWhenItsEdgesMakeOneTour() {
    Rng rng = new Rng(1);
    int size = 14;
    int closed = 0;
    for (int trial = 0; trial < 3000; trial++) {
      ArrayTour tour = new ArrayTour(IntStream.range(0, size).toArray());
      int k = 2 + rng.nextInt(Exchange.MOST_EDGES - 1);
      int[] cuts = rng.permutation(size);
      Exchange move = new Exchange();
      Set<Set<Integer>> edges = edges(tour, size);
      for (int i = 0; i < k; i++) {
        boolean forward = rng.nextBoolean();
        int after = (cuts[i] + 1) % size;
        move.remove(i, forward ? cuts[i] : after, forward ? after : cuts[i], forward, cuts[i]);
        edges.remove(Set.of(cuts[i], after));
      }
      for (int end = 1; end < 2 * k; end += 2) {
        edges.add(new HashSet<>(List.of(move.t[end], move.t[(end + 1) % (2 * k)])));
      }

      assertThat(move.closes(k)).isEqualTo(isOneCycle(edges, size));
      if (move.closes(k)) {
        move.makeSequential(k, new FlipJournal(tour));
        assertThat(edges(tour, size)).isEqualTo(edges);
        closed++;
      }
    }
    assertThat(closed).isBetween(500, 2500);
  }

  private static Set<Set<Integer>> edges(ArrayTour tour, int size) {
    Set<Set<Integer>> edges = new HashSet<>();
    IntStream.range(0, size).forEach(city -> edges.add(Set.of(city, tour.next(city))));
    return edges;
  }

  private static boolean isOneCycle(Set<Set<Integer>> edges, int size) {
    Set<Integer> reached = new HashSet<>(Set.of(0));
    for (int round = 0; round < size; round++) {
      edges.stream()
          .filter(edge -> edge.stream().anyMatch(reached::contains))
          .forEach(reached::addAll);
    }
    return reached.size() == size
        && edges.size() == size
        && edges.stream().allMatch(edge -> edge.size() == 2);
  }

  @Test
  void withCompleteListsNoTwoOptOrOrOptMoveIsLeft() {
    Rng rng = new Rng(2);
    int size = 40;
    Graph graph = AwkwardGraphs.plain(Shape.UNIFORM, size, rng);
    LinKernighan search =
        new LinKernighan(
            graph,
            Moves.plain(NeighbourLists.nearest(graph, size - 1, NEVER), 3, 1),
            Tour.of(graph, rng.permutation(size)));
    for (long before = Long.MAX_VALUE; search.length() < before; ) {
      before = search.length();
      search.load(search.tour());
      search.sweep(0, Long.MAX_VALUE, NEVER);
    }

    int[] order = search.tour().cities();
    for (int i = 1; i < size; i++) {
      for (int j = i + 1; j <= size; j++) {
        assertThat(graph.length(reversed(order, i, j))).isGreaterThanOrEqualTo(search.length());
        for (int k = j + 1; k <= size; k++) {
          int[] swapped = reversed(reversed(reversed(order, i, j), j, k), i, k);
          assertThat(graph.length(swapped)).isGreaterThanOrEqualTo(search.length());
        }
      }
    }
  }

  private static int[] reversed(int[] order, int from, int to) {
    return IntStream.range(0, order.length)
        .map(i -> order[i < from || i >= to ? i : from + to - 1 - i])
        .toArray();
  }

  @Test
  void kicksOnATwoLevelListAllocateNothing() {
    Rng rng = new Rng(3);
    Graph graph = AwkwardGraphs.plain(Shape.UNIFORM, 9000, rng);
    Neighbours lists = FirstTour.neighbours(graph, NEVER);
    LinKernighan search =
        new LinKernighan(graph, Moves.plain(lists, 3, 5), FirstTour.shared(graph, NEVER));
    search.sweep(0, Long.MAX_VALUE, NEVER);
    Kicker kicker = new Kicker(graph, lists, search, 10);
    kicker.kick(0, rng, NEVER);
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long length = search.length();

    long before = threads.getCurrentThreadAllocatedBytes();
    for (int kick = 0; kick < 2000; kick++) {
      kicker.kick(kick, rng, NEVER);
    }
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;

    assertThat(allocated).as("under one object for each kick").isLessThan(2000 * 8);
    assertThat(search.length()).isLessThan(length);
    graph.verify(search.tour().cities(), search.length());
  }

  @Test
  void noChainBeginsAtATrustedEdge() {
    Rng rng = new Rng(4);
    Graph graph = AwkwardGraphs.plain(Shape.UNIFORM, 300, rng);
    Neighbours lists = FirstTour.neighbours(graph, NEVER);
    Tour start = FirstTour.shared(graph, NEVER);
    long[] work = new long[2];
    for (int trusting = 0; trusting < 2; trusting++) {
      LinKernighan search = new LinKernighan(graph, Moves.plain(lists, 3, 25), start);
      if (trusting == 1) {
        search.trust((a, b) -> a % 4 != 0);
      }
      search.sweep(0, Long.MAX_VALUE, NEVER);
      graph.verify(search.tour().cities(), search.length());
      assertThat(search.length()).isLessThan(start.length());
      work[trusting] = search.work();
    }
    assertThat(work[1]).isLessThan(work[0] * 2 / 3);
  }

  /** The tour leaves a line for two far cities, and the shortest does so midway between them. */
  @ParameterizedTest
  @ValueSource(ints = {5, 95})
  void thePlaceWhereATourLeavesALineSlidesToTheBest(int gap) {
    double[] coordinates = new double[2 * 102];
    for (int place = 0; place < 100; place++) {
      coordinates[2 * place] = 100 * place;
    }
    System.arraycopy(new double[] {0, 30_000, 9900, 30_000}, 0, coordinates, 200, 4);
    Problem problem = Problem.of("", new Points(2, coordinates, Metric.EUCLIDEAN));
    Reduction reduction = Reduction.of(problem);
    Graph graph = (Graph) reduction.instance();
    IntFunction<Tour> leavingAt =
        at ->
            Tour.of(
                graph,
                reduction.toCities(
                    Stream.of(
                            IntStream.range(0, at),
                            IntStream.of(100, 101),
                            IntStream.range(at, 100))
                        .flatMapToInt(part -> part)
                        .toArray()));
    MutableTour tour = MutableTour.of(leavingAt.apply(gap).cities());
    Relocation relocation =
        new Relocation(graph, NeighbourLists.nearest(graph, 2, NEVER), tour, new FlipJournal(tour));

    long saved = 0;
    for (int turn = 0; turn < 102 * 100; turn++) {
      saved += relocation.move(turn % 102);
    }

    graph.verify(tour.toOrder(), leavingAt.apply(gap).length() - saved);
    assertThat(graph.length(tour.toOrder()))
        .isLessThanOrEqualTo(
            IntStream.range(1, 100)
                .mapToObj(leavingAt)
                .mapToLong(Tour::length)
                .min()
                .orElseThrow());
  }
}
