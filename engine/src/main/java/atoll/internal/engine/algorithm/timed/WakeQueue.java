package atoll.internal.engine.algorithm.timed;

import atoll.internal.engine.support.Cancellation;
import java.util.function.IntUnaryOperator;

/** A ring of the cities whose legs have changed since they were last tried. */
final class WakeQueue {
  private final int[] queue;
  private final boolean[] queued;
  private int head;
  private int waiting;

  WakeQueue(int size) {
    queue = new int[size];
    queued = new boolean[size];
  }

  void wake(int city) {
    if (!queued[city]) {
      queued[city] = true;
      queue[(head + waiting++) % queue.length] = city;
    }
  }

  /** Wakes the cities at the cuts of a move that is yet to be made. */
  void wakeCuts(Splice move, IntUnaryOperator cityAt) {
    wake(cityAt.applyAsInt(move.before()));
    for (int stretch = 0; stretch < move.count(); stretch++) {
      wake(cityAt.applyAsInt(move.first(stretch)));
      wake(cityAt.applyAsInt(move.last(stretch)));
    }
    wake(cityAt.applyAsInt(move.after()));
  }

  /** Whether a city waits, and the search is to go on. */
  boolean hasNext(Cancellation cancellation) {
    return waiting > 0 && ((head & 63) != 0 || !cancellation.requested());
  }

  int next() {
    int city = queue[head];
    head = head + 1 == queue.length ? 0 : head + 1;
    waiting--;
    queued[city] = false;
    return city;
  }
}
