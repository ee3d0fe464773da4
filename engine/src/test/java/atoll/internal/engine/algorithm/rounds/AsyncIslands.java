package atoll.internal.engine.algorithm.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.algorithm.tasks.Task;
import atoll.internal.engine.algorithm.tasks.TaskCodec;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.RunClock;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.support.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * An async run whose clock is the counted work. Epochs are done when ordered, and their reports
 * arrive when their work would be over.
 */
final class AsyncIslands implements RunClock {
  static final double PACE = 1e7;

  private record Receipt(double time, int island, Report report) {}

  final Board board;
  final List<Task> orders = new ArrayList<>();

  /** Each island's pace, as a share of {@link #PACE}; a change applies from its next order. */
  final Map<Integer, Double> paces = new HashMap<>();

  final Map<Integer, Double> busySeconds = new HashMap<>();

  private final Algorithm algorithm;
  private final List<Searcher> searchers = new ArrayList<>();
  private final PriorityQueue<Receipt> arrivals =
      new PriorityQueue<>(Comparator.comparingDouble(Receipt::time));
  private final Set<Integer> free = new TreeSet<>();
  private final Strategy strategy;
  private final double limit;
  private Setup setup;
  private double now;

  AsyncIslands(Setup setup, double limit) {
    this(RoundSearch.REGIONAL_EAX, setup, limit);
  }

  AsyncIslands(Algorithm search, Setup setup, double limit) {
    algorithm = search;
    this.setup = setup;
    this.limit = limit;
    board = new Board(setup.instance(), (tour, island, crossed) -> {}, this);
    strategy = algorithm.strategy(setup, null);
    addSearchers();
  }

  @Override
  public OptionalDouble seconds() {
    return OptionalDouble.of(now);
  }

  @Override
  public OptionalDouble secondsLeft() {
    return Double.isFinite(limit) ? OptionalDouble.of(limit - now) : OptionalDouble.empty();
  }

  void grow(int islands) {
    setup = setup.withIslands(islands);
    assertThat(strategy.resize(setup, Map.of())).isTrue();
    addSearchers();
  }

  AsyncIslands runUntil(double end) {
    while (now < end) {
      for (int island : List.copyOf(free)) {
        if (!strategy.shouldWait(island, board)) {
          order(island);
        }
      }
      assertThat(arrivals).as("some island always has an order").isNotEmpty();
      now = Math.min(now + 0.02, arrivals.element().time());
      if (arrivals.element().time() <= now) {
        Receipt arrival = arrivals.remove();
        board.receive(arrival.island(), arrival.report(), strategy);
        free.add(arrival.island());
      }
    }
    return this;
  }

  /** Goes on in small steps until the orders so far are as wanted. */
  AsyncIslands runUntil(Predicate<List<Task>> wanted) {
    while (!wanted.test(orders)) {
      assertThat(now).as("the seconds until it happens").isLessThan(60);
      runUntil(now + 0.001);
    }
    return this;
  }

  private void order(int island) {
    free.remove(island);
    Order order = strategy.next(island, board);
    orders.add(TaskCodec.task(order));
    Report report = searchers.get(island).epoch(order, Cancellation.NEVER);
    double seconds = 0.001 + report.work() / PACE / paces.getOrDefault(island, 1.0);
    busySeconds.merge(island, seconds, Double::sum);
    arrivals.add(new Receipt(now + seconds, island, report));
  }

  private void addSearchers() {
    while (searchers.size() < setup.islands()) {
      free.add(searchers.size());
      searchers.add(algorithm.searcher(setup, searchers.size(), null));
    }
  }
}
