package atoll.internal.coordinator.state;

import atoll.internal.coordinator.checkpoint.Checkpoint;
import atoll.internal.coordinator.checkpoint.CheckpointFile;
import atoll.internal.coordinator.checkpoint.SavedIsland;
import atoll.internal.coordinator.run.RunHistory;
import atoll.internal.coordinator.run.SolverSettings;
import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.prover.island.ProvingAlgorithm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run between two messages, copied quickly so that another thread can save it. Reports that have
 * arrived but are not yet absorbed are left out: a resumed run does those epochs again.
 */
public final class CheckpointDraft {
  private final Plan plan;
  private final byte[] board;
  private final byte[] strategy;
  private final List<SavedIsland> islands;
  private final double seconds;

  CheckpointDraft(
      Plan plan, Board board, Strategy strategy, List<SavedIsland> islands, double seconds) {
    this.plan = plan;
    this.board = StateWriter.bytesOf(board::save);
    this.strategy = StateWriter.bytesOf(strategy::save);
    this.islands = islands;
    this.seconds = seconds;
  }

  /** Takes the best tour, which may have been found since. */
  public Checkpoint checkpoint(String fingerprint, @Nullable FoundTour best) {
    SolverSettings settings = plan.settings();
    return new Checkpoint(
        CheckpointFile.VERSION,
        fingerprint,
        settings.algorithm().name(),
        settings.parameters(),
        settings.seed(),
        settings.mode(),
        settings.topology(),
        plan.setup().ownBudget(),
        settings.algorithm() instanceof ProvingAlgorithm,
        plan.initialPlaces(),
        seconds,
        best == null ? new int[0] : best.places(),
        board,
        strategy,
        islands,
        new RunHistory(seconds, List.of()));
  }
}
