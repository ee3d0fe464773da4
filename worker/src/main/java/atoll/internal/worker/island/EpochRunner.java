package atoll.internal.worker.island;

import atoll.internal.engine.island.Algorithm;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.worker.protocol.IslandAnswer;
import atoll.internal.worker.protocol.IslandCommand;
import atoll.internal.worker.runtime.Failure;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** One generation of an island's searcher. It runs on the pool's threads, one epoch at a time. */
final class EpochRunner {
  /** Looking it up takes far longer than reading it. */
  private static final class CpuClock {
    static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private CpuClock() {}
  }

  private final Algorithm algorithm;
  private final Setup setup;
  private final EpochPool pool;
  private final int generation;
  private final SnapshotPolicy policy;
  private IslandCommand.@Nullable CreateIsland origin;
  private @Nullable Searcher searcher;

  EpochRunner(
      Algorithm algorithm,
      Setup setup,
      IslandCommand.CreateIsland origin,
      SnapshotPolicy policy,
      EpochPool pool) {
    this.pool = pool;
    this.algorithm = algorithm;
    this.setup = origin.setupChange() == null ? setup : origin.setupChange().applyTo(setup);
    this.origin = origin;
    this.policy = policy;
    generation = origin.generation();
  }

  /** Never throws: whatever goes wrong in the searcher is the answer. */
  IslandAnswer run(IslandCommand.RunEpoch command, Cancellation cancellation) {
    try {
      return attempt(command, pool.polling(cancellation));
    } catch (Throwable e) {
      // Dropping the searcher first makes room to report that memory ran out.
      searcher = null;
      return e instanceof CancellationException && cancellation.requested()
          ? new IslandAnswer.EpochHalted(command.island(), generation, command.epoch())
          : new IslandAnswer.EpochFailed(
              command.island(), generation, command.epoch(), Failure.of(e));
    }
  }

  private IslandAnswer attempt(IslandCommand.RunEpoch command, Cancellation cancellation) {
    cancellation.check();
    long begin = pool.nanoTime();
    Searcher current = searcher == null ? rebuild(cancellation) : searcher;
    searcher = current;
    long cpu = cpuNanos();
    Report report = epoch(current, command.order(), cancellation);
    if (setup.settings().recorded()) {
      report = report.withSurvey(report.survey().withCpu(cpuNanos() - cpu));
    }
    long end = pool.nanoTime();
    byte[] snapshot = null;
    if ((command.snapshot() || policy.due()) && !cancellation.requested()) {
      StateWriter out = new StateWriter();
      current.save(out);
      snapshot = out.toBytes();
      policy.saved(snapshot.length, pool.nanoTime() - end);
    }
    return new IslandAnswer.EpochDone(
        command.island(), generation, command.epoch(), report, snapshot, end - begin);
  }

  /** Asking takes a while the first time, so only a recorded run does. */
  private long cpuNanos() {
    return setup.settings().recorded() ? CpuClock.THREADS.getCurrentThreadCpuTime() : 0;
  }

  private Searcher rebuild(Cancellation cancellation) {
    IslandCommand.CreateIsland from =
        Objects.requireNonNull(origin, "the searcher has failed before");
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
    long begin = pool.nanoTime();
    Report report =
        Objects.requireNonNull(current.epoch(order, cancellation), "the searcher gave no report");
    policy.worked(order, pool.nanoTime() - begin);
    return report;
  }
}
