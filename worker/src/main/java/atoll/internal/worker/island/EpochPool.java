package atoll.internal.worker.island;

import atoll.internal.engine.support.Cancellation;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The threads that run one run's epochs in one process, which wait their turn in order. */
public interface EpochPool extends Executor {
  static EpochPool of(int threads, ThreadFactory factory) {
    ThreadPoolExecutor executor =
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            factory,
            new ThreadPoolExecutor.DiscardPolicy());
    return new EpochPool() {
      @Override
      public void execute(Runnable epoch) {
        executor.execute(epoch);
      }

      @Override
      public void resize(int count) {
        // The core size may never exceed the maximum.
        executor.setMaximumPoolSize(Math.max(count, executor.getCorePoolSize()));
        executor.setCorePoolSize(count);
        executor.setMaximumPoolSize(count);
      }

      @Override
      public void shutDown() {
        executor.shutdownNow();
      }
    };
  }

  /** Takes the number of cores that the run has been given. Simulated ones never change. */
  default void resize(int threads) {}

  /** Drops the epochs that wait, and interrupts those under way. */
  void shutDown();

  /** The time, on one of the pool's threads. */
  default long nanoTime() {
    return System.nanoTime();
  }

  /** What an epoch polls, given what asks it to end. */
  default Cancellation polling(Cancellation asked) {
    return asked;
  }
}
