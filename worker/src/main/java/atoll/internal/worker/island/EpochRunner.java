package atoll.internal.worker.island;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** One generation of an island's searcher. It runs on the pool's threads, one epoch at a time. */
final class EpochRunner {
  private final Algorithm algorithm;
  private final Setup setup;
  private final int generation;
  private final SnapshotPolicy policy;
  private Command.@Nullable Settle origin;
  private @Nullable Searcher searcher;

  EpochRunner(Algorithm algorithm, Setup setup, Command.Settle origin, SnapshotPolicy policy) {
    this.algorithm = algorithm;
    this.setup = origin.lineup() == null ? setup : origin.lineup().applyTo(setup);
    this.origin = origin;
    this.policy = policy;
    generation = origin.generation();
  }

  /** Never throws: whatever goes wrong in the searcher is the answer. */
  Answer run(Command.Work work, Cancellation cancellation) {
    try {
      return attempt(work, cancellation);
    } catch (Throwable e) {
      // Dropping the searcher first makes room to report that memory ran out.
      searcher = null;
      return e instanceof CancellationException && cancellation.requested()
          ? new Answer.Halted(work.island(), generation, work.epoch())
          : new Answer.Failed(work.island(), generation, work.epoch(), Causes.of(e));
    }
  }

  private Answer attempt(Command.Work work, Cancellation cancellation) {
    cancellation.check();
    long begin = System.nanoTime();
    Searcher current = searcher == null ? rebuild(cancellation) : searcher;
    searcher = current;
    Report report = epoch(current, work.order(), cancellation);
    long end = System.nanoTime();
    byte[] snapshot = null;
    if ((work.snapshot() || policy.due()) && !cancellation.requested()) {
      StateWriter out = new StateWriter();
      current.save(out);
      snapshot = out.toBytes();
      policy.saved(snapshot.length, System.nanoTime() - end);
    }
    return new Answer.Done(work.island(), generation, work.epoch(), report, snapshot, end - begin);
  }

  private Searcher rebuild(Cancellation cancellation) {
    Command.Settle from = Objects.requireNonNull(origin, "the searcher has failed before");
    origin = null;
    byte[] snapshot = from.snapshot();
    Searcher built =
        algorithm.searcher(
            setup, from.island(), snapshot == null ? null : new StateReader(snapshot));
    for (Order order : from.replay()) {
      epoch(built, order, cancellation);
      cancellation.check();
    }
    return built;
  }

  private Report epoch(Searcher current, Order order, Cancellation cancellation) {
    long begin = System.nanoTime();
    Report report =
        Objects.requireNonNull(current.epoch(order, cancellation), "the searcher gave no report");
    policy.worked(order, System.nanoTime() - begin);
    return report;
  }
}
