package atoll.internal.pages;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/** The pages that follow a run and have yet to get its end. One that falls silent is given up. */
final class OpenPages {
  /** A page on another run's port must not take this run's tours for its own places. */
  private final String run = UUID.randomUUID() + "-";

  /** The {@link System#nanoTime()} until which each page is waited for. */
  private final Map<String, Long> deadlines = new HashMap<>();

  private long named;

  synchronized String newName() {
    return run + ++named;
  }

  boolean isOwn(String page) {
    return page.startsWith(run);
  }

  /** Counts a page as open for so much longer. */
  synchronized void expect(String page, Duration patience) {
    forgetSilent();
    deadlines.put(page, System.nanoTime() + patience.toNanos());
    notifyAll();
  }

  synchronized void gotEnd(String page) {
    deadlines.remove(page);
    notifyAll();
  }

  /** Waits until every page has got the end or been given up. */
  synchronized void awaitAll() throws InterruptedException {
    for (forgetSilent(); !deadlines.isEmpty(); forgetSilent()) {
      TimeUnit.NANOSECONDS.timedWait(
          this, deadlines.values().iterator().next() - System.nanoTime());
    }
  }

  private void forgetSilent() {
    deadlines.values().removeIf(deadline -> deadline - System.nanoTime() <= 0);
  }
}
