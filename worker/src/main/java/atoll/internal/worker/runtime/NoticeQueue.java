package atoll.internal.worker.runtime;

import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Passes notices on from a thread of its own, in order, so that no actor waits for a terminal. */
public final class NoticeQueue implements Consumer<String>, AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final DaemonThreads threads = new DaemonThreads("atoll-notices");
  private final ExecutorService printer =
      new ThreadPoolExecutor(
          1,
          1,
          0,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          threads,
          new ThreadPoolExecutor.DiscardPolicy());
  private final Consumer<String> reader;

  public NoticeQueue(Consumer<String> reader) {
    this.reader = reader;
  }

  @Override
  public void accept(String notice) {
    printer.execute(() -> reader.accept(notice));
  }

  /** Passes on what is waiting, and drops whatever comes later. */
  @Override
  public void close() {
    printer.shutdown();
    threads.join(PATIENCE);
  }
}
