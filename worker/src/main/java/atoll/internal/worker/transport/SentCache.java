package atoll.internal.worker.transport;

import atoll.internal.engine.tour.Tour;
import atoll.internal.worker.protocol.ProblemCodec;
import com.esotericsoftware.kryo.KryoException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * The latest things sent one way along a connection. Both ends add the same things in the same
 * order, so a slot's number can stand for its content.
 */
final class SentCache<T> {
  static final int ABSENT = -1;

  private final List<T> items = new ArrayList<>();
  private final int mostItems;
  private final long mostWeight;
  private final ToLongFunction<T> weigher;
  private long weight;

  /** The newest item stays whatever it weighs. */
  SentCache(int mostItems, long mostWeight, ToLongFunction<T> weigher) {
    this.mostItems = mostItems;
    this.mostWeight = mostWeight;
    this.weigher = weigher;
  }

  static SentCache<Tour> ofTours() {
    return new SentCache<>(64, 3 << 20, Tour::size);
  }

  static SentCache<List<byte[]>> ofProblems() {
    return new SentCache<>(64, 32 << 20, ProblemCodec::bytesIn);
  }

  /** Puts an item in slot 0, moving the others up. */
  void add(T item) {
    items.add(0, item);
    weight += weigher.applyAsLong(item);
    while (items.size() > mostItems || (weight > mostWeight && items.size() > 1)) {
      weight -= weigher.applyAsLong(items.remove(items.size() - 1));
    }
  }

  T get(int slot) {
    if (slot < 0 || slot >= items.size()) {
      throw new KryoException("a message refers to something that was never sent");
    }
    return items.get(slot);
  }

  int size() {
    return items.size();
  }

  /** The slot of the newest item that matches, or {@link #ABSENT}. */
  int find(Predicate<T> wanted) {
    for (int slot = 0; slot < items.size(); slot++) {
      if (wanted.test(items.get(slot))) {
        return slot;
      }
    }
    return ABSENT;
  }
}
