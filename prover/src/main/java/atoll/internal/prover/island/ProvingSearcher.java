package atoll.internal.prover.island;

import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import atoll.internal.prover.ascent.LowerBound;
import atoll.internal.prover.tree.ProofAnswer;
import atoll.internal.prover.tree.ProofWorker;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * An island that searches or works on the bound, as each order says. Only the search's reports have
 * work. A failure at the bound must not cost the run its search, so it is reported: as finished,
 * with its cause as the data.
 */
final class ProvingSearcher implements Searcher {
  private final Reduction reduction;
  private final Searcher search;
  private ProofWorker worker;
  private @Nullable LowerBound ascent;

  ProvingSearcher(Reduction reduction, ProofWorker worker, Searcher search) {
    this.reduction = reduction;
    this.worker = worker;
    this.search = search;
  }

  Searcher search() {
    return search;
  }

  @Override
  public Report epoch(Order order, Cancellation cancellation) {
    Order plain = Turn.unmarked(order);
    Turn turn = Turn.of(order);
    return Turn.wrapped(
        turn == Turn.SEARCH
            ? search.epoch(plain, cancellation)
            : bound(turn, ((Order.Job) plain).data(), cancellation));
  }

  private Report bound(Turn turn, int[] data, Cancellation cancellation) {
    try {
      return switch (turn) {
        case PROOF -> prove(data, cancellation);
        case ASCENT -> ascend(data[0], cancellation);
        default -> Report.of(null, 0);
      };
    } catch (CancellationException halted) {
      throw halted;
    } catch (RuntimeException | OutOfMemoryError e) {
      ascent = null;
      worker = new ProofWorker(reduction.problem());
      String cause = e instanceof OutOfMemoryError ? "the heap is too small for it" : e.toString();
      return Report.of(null, 0)
          .withData(new StateWriter().putText(cause).toWords())
          .withFinished(true);
    }
  }

  private Report prove(int[] task, Cancellation cancellation) {
    ProofAnswer answer = worker.answer(task, cancellation);
    Tour found =
        answer.order().length == 0
            ? null
            : Tour.of(reduction.instance(), reduction.toCities(answer.order()));
    return Report.of(found, 0).withData(answer.toWords());
  }

  private Report ascend(int slices, Cancellation cancellation) {
    LowerBound bound = ascent == null ? new LowerBound(reduction) : ascent;
    ascent = bound;
    try {
      bound.raiseTo(slices, cancellation);
    } catch (CancellationException halted) {
      // What it has proven stands.
    }
    return Report.of(null, 0)
        .withData(
            new StateWriter().putDouble(bound.proven()).putBoolean(bound.isFinished()).toWords());
  }

  @Override
  public void checkRestored() {
    search.checkRestored();
  }

  @Override
  public void save(StateWriter out) {
    worker.save(out);
    search.save(out);
  }
}
