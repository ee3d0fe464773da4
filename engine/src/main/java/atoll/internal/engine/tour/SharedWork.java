package atoll.internal.engine.tour;

import static java.util.Objects.requireNonNull;

import atoll.internal.engine.support.Cancellation;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Work in numbered chunks that every thread needing it helps to do. A chunk whose thread fails or
 * is cancelled is done again by another, and a waiting thread can be cancelled too.
 */
public final class SharedWork {
  private static final int FREE = 0;
  private static final int TAKEN = 1;
  private static final int DONE = 2;

  private final AtomicIntegerArray states;

  public SharedWork(int chunks) {
    states = new AtomicIntegerArray(chunks);
  }

  /** Returns once every chunk is done, here or elsewhere, with their writes visible. */
  public void complete(Cancellation cancel, IntConsumer work) {
    while (true) {
      boolean finished = true;
      for (int chunk = 0; chunk < states.length(); chunk++) {
        if (claim(chunk, cancel)) {
          int outcome = FREE;
          try {
            cancel.check();
            work.accept(chunk);
            cancel.meet();
            outcome = DONE;
          } finally {
            states.set(chunk, outcome);
          }
        }
        finished &= states.get(chunk) == DONE;
      }
      if (finished) {
        return;
      }
      cancel.check();
      cancel.pause();
    }
  }

  private boolean claim(int chunk, Cancellation cancel) {
    if (states.get(chunk) != FREE) {
      return false;
    }
    cancel.meet();
    return states.compareAndSet(chunk, FREE, TAKEN);
  }

  /** A value that the first thread to ask builds for all. */
  public static final class Once<T> {
    private final SharedWork work = new SharedWork(1);
    private @Nullable T value;

    public T get(Cancellation cancel, Supplier<T> build) {
      work.complete(cancel, chunk -> value = build.get());
      return requireNonNull(value);
    }
  }
}
