package atoll.internal.prover.island;

import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import atoll.internal.prover.tree.ProofAnswer;
import atoll.internal.prover.tree.ProofWorker;

/** An island that searches or works on the proof, as each order says. */
record ProvingSearcher(Reduction reduction, ProofWorker worker, Searcher search)
    implements Searcher {
  @Override
  public Report epoch(Order order, Cancellation cancellation) {
    return switch (Turn.of(order)) {
      case SEARCH -> Turn.wrapped(search.epoch(Turn.unmarked(order), cancellation));
      case PROOF -> report(worker.answer(((Order.Job) order).data(), cancellation));
      case REST -> Report.of(null, 0);
    };
  }

  private Report report(ProofAnswer answer) {
    Tour found =
        answer.order().length == 0
            ? null
            : Tour.of(reduction.instance(), reduction.toCities(answer.order()));
    return Report.of(found, answer.work()).withData(answer.toWords());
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
