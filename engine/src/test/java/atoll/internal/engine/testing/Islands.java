package atoll.internal.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.algorithm.Algorithms;
import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.RunClock;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Runs islands in lockstep and keeps every order and report. It checks every tour that an island
 * calls its best.
 */
public final class Islands {
  public final List<Order> orders = new ArrayList<>();
  public final List<Report> reports = new ArrayList<>();

  private final Algorithm algorithm;
  private Setup setup;
  private Searcher[] searchers;
  private Strategy strategy;
  private Board board;

  public Islands(Algorithm algorithm, Setup setup) {
    this.algorithm = algorithm;
    this.setup = setup;
    strategy = algorithm.strategy(setup, null);
    board = emptyBoard();
    if (setup.initial() != null) {
      board.offer(setup.initial(), Board.NO_ISLAND, false);
    }
    searchers = new Searcher[setup.islands()];
    Arrays.setAll(searchers, island -> algorithm.searcher(setup, island, null));
  }

  /** So many islands in a star, with seed 1 and the default settings. */
  public static Islands withDefaults(Algorithm algorithm, Problem problem, int islands) {
    return new Islands(
        algorithm,
        new Setup(
            Reduction.of(problem).instance(),
            Settings.DEFAULTS,
            1,
            islands,
            Topology.STAR,
            false,
            null));
  }

  /** Settings from keys and values in turn, the keys without the algorithm's name. */
  public static Settings settings(String algorithm, Object... pairs) {
    Settings settings = Settings.DEFAULTS;
    for (int i = 0; i < pairs.length; i += 2) {
      String key = algorithm + "." + pairs[i];
      assertThat(Algorithms.named(algorithm).parameters()).extracting(Parameter::key).contains(key);
      settings = settings.with(key, pairs[i + 1]);
    }
    return settings;
  }

  /** Gives every island this many epochs. */
  public Islands run(int epochs) {
    for (int epoch = 0; epoch < epochs; epoch++) {
      step(false);
    }
    return this;
  }

  /**
   * One epoch. When rebuilding, everything is replaced by its saved state while the orders are
   * outstanding.
   */
  public void step(boolean rebuilding) {
    int first = orders.size();
    for (int island = 0; island < searchers.length; island++) {
      orders.add(strategy.next(island, board));
    }
    if (rebuilding) {
      strategy = copy(strategy::save, saved -> algorithm.strategy(setup, saved));
      board =
          copy(
              board::save,
              saved -> {
                Board restored = emptyBoard();
                restored.restore(saved);
                return restored;
              });
      Arrays.setAll(
          searchers,
          island ->
              copy(searchers[island]::save, saved -> algorithm.searcher(setup, island, saved)));
    }
    for (int island = 0; island < searchers.length; island++) {
      Report report = searchers[island].epoch(orders.get(first + island), Cancellation.NEVER);
      if (report.best() != null) {
        setup.instance().verify(report.best().cities(), report.best().length());
      }
      reports.add(report);
      board.receive(island, report, strategy);
    }
  }

  /** Goes on with another number of islands, as a resumed run does. */
  public void resize(int count) {
    Map<Integer, Searcher> retired = new TreeMap<>();
    for (int each = count; each < searchers.length; each++) {
      int island = each;
      retired.put(
          island, copy(searchers[island]::save, saved -> algorithm.searcher(setup, island, saved)));
    }
    Searcher[] before = searchers;
    setup = setup.withIslands(count);
    searchers = new Searcher[count];
    Arrays.setAll(
        searchers,
        island ->
            island < before.length ? before[island] : algorithm.searcher(setup, island, null));
    if (!strategy.resize(setup, retired)) {
      strategy = algorithm.strategy(setup, null);
    }
  }

  /** Saves everything and throws the bytes away. */
  public void save() {
    StateWriter out = new StateWriter();
    strategy.save(out);
    Arrays.stream(searchers).forEach(searcher -> searcher.save(out));
  }

  public Board board() {
    return board;
  }

  private Board emptyBoard() {
    return new Board(setup.instance(), (tour, island, crossed) -> {}, RunClock.NONE);
  }

  private static <T> T copy(Consumer<StateWriter> save, Function<StateReader, T> restore) {
    StateWriter out = new StateWriter();
    save.accept(out);
    StateReader in = new StateReader(out.toBytes());
    T restored = restore.apply(in);
    assertThat(in.atEnd()).as("all the saved state is read back").isTrue();
    return restored;
  }
}
