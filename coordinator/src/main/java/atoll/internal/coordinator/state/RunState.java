package atoll.internal.coordinator.state;

import atoll.internal.coordinator.checkpoint.Checkpoint;
import atoll.internal.coordinator.checkpoint.SavedIsland;
import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.NodeStatus;
import atoll.internal.coordinator.run.RunHealth;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.RunClock;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.tour.DeferredTour;
import atoll.internal.engine.tour.Tour;
import atoll.internal.worker.protocol.SetupChange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A run's search, new or restored: the {@link Board} with SOL_0 and the archive, the strategy, the
 * bound, and a record of each island. It is all that a checkpoint holds.
 */
public final class RunState {
  private final List<IslandRecord> records = new ArrayList<>();
  private final Timekeeper time;
  private final BestTourTracker bestTour;

  /** The time searched before a resume. */
  private final long earlierNanos;

  private Plan plan;
  private final Board board;
  private final EpochLog log;
  private final RunBound bound;
  private Strategy strategy;
  private long startedAt;

  /** Puts up the first SOL_0, the user's or the checkpoint's, which the events tell of. */
  public RunState(Plan plan, Timekeeper time, RunEvents events) {
    this.plan = plan;
    this.time = time;
    bestTour = new BestTourTracker(plan.lengths(), plan.settings().stop().target(), events);
    Checkpoint saved = plan.resumed();
    earlierNanos = saved == null ? 0 : (long) (saved.seconds() * 1e9);
    addRecords();
    board = newBoard();
    log = new EpochLog(plan, board, bestTour, time::elapsed, events);
    strategy =
        plan.settings()
            .algorithm()
            .strategy(
                saved == null ? plan.setup() : plan.setup().withIslands(saved.islands().size()),
                saved == null ? null : new StateReader(saved.strategy()));
    bound = new RunBound(plan, strategy, board, bestTour, time, events);
    if (saved == null) {
      offerInitial();
    } else {
      restore(saved);
    }
    List<Tour> joining = plan.joining().stream().map(plan.lengths()::tour).toList();
    joining.forEach(tour -> board.offer(tour, Board.NO_ISLAND, false));
    strategy.welcome(joining, board);
  }

  public Plan plan() {
    return plan;
  }

  public Board board() {
    return board;
  }

  public Strategy strategy() {
    return strategy;
  }

  public RunBound bound() {
    return bound;
  }

  public EpochLog log() {
    return log;
  }

  public BestTourTracker bestTour() {
    return bestTour;
  }

  /** A view that follows the number of islands. */
  public List<IslandRecord> records() {
    return Collections.unmodifiableList(records);
  }

  public void noteStart() {
    startedAt = time.now();
  }

  /** Adds islands. The others go on as they are, and so do SOL_0 and the archive. */
  public void grow(int islands) {
    plan = plan.withIslands(islands);
    addRecords();
    records.forEach(record -> record.changeSetup(new SetupChange(islands)));
    resizeStrategy(Map.of());
  }

  public CheckpointDraft checkpointDraft() {
    FoundTour reference = bestTour.announced();
    return new CheckpointDraft(
        plan,
        board,
        strategy,
        records.stream().map(record -> record.save(reference)).toList(),
        searchNanos() / 1e9);
  }

  /** The totals now, with lengths that are converted against the given tour. */
  public StatusDraft statusDraft(
      @Nullable FoundTour best,
      IntFunction<String> nodeOf,
      List<NodeStatus> nodes,
      RunHealth health) {
    long searchNanos = searchNanos();
    return new StatusDraft(
        time.elapsed(),
        best,
        records.stream()
            .map(record -> record.status(nodeOf.apply(record.island()), searchNanos))
            .toList(),
        nodes,
        health);
  }

  private long searchNanos() {
    return earlierNanos + time.now() - startedAt;
  }

  private Board newBoard() {
    return new Board(
        plan.setup().instance(),
        this::onNewBest,
        plan.settings().mode() == Mode.ASYNC ? time : RunClock.NONE);
  }

  private void onNewBest(DeferredTour tour, int island, boolean crossed) {
    time.gained();
    if (island >= 0 && island < records.size()) {
      records.get(island).credit(tour.length());
    }
    bestTour.consider(new FoundTour(plan.lengths(), tour, time.elapsed(), island, crossed));
    bestTour.announce(time.now());
  }

  private void restore(Checkpoint saved) {
    board.restore(new StateReader(saved.board()));
    if (saved.bestPlaces().length > 0) {
      bestTour.consider(
          new FoundTour(
              plan.lengths(),
              DeferredTour.of(plan.lengths().tour(saved.bestPlaces())),
              time.elapsed(),
              Board.NO_ISLAND,
              false));
    }
    Map<Integer, Searcher> retired = new TreeMap<>();
    for (int island = 0; island < saved.islands().size(); island++) {
      SavedIsland each = saved.islands().get(island);
      byte[] snapshot = each.snapshot();
      if (island < records.size()) {
        records.get(island).restore(each, bestTour.best(), plan.setup().ownBudget());
      } else if (snapshot != null) {
        retired.put(
            island,
            plan.settings()
                .algorithm()
                .searcher(
                    plan.setup().withIslands(saved.islands().size()),
                    island,
                    new StateReader(snapshot)));
      }
    }
    if (saved.islands().size() != records.size()) {
      resizeStrategy(retired);
    }
  }

  private void resizeStrategy(Map<Integer, Searcher> retired) {
    if (!strategy.resize(plan.setup(), retired)) {
      strategy = plan.settings().algorithm().strategy(plan.setup(), null);
    }
  }

  private void addRecords() {
    while (records.size() < plan.setup().islands()) {
      records.add(new IslandRecord(records.size()));
    }
  }

  private void offerInitial() {
    if (plan.setup().initial() != null) {
      board.offer(plan.setup().initial(), Board.NO_ISLAND, false);
    }
  }
}
