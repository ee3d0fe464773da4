package atoll.internal.engine.problem;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What searchers work on: a round trip through cities numbered from 0, with whole-number lengths.
 * It has no name and is read-only, so the islands of one process share one copy.
 */
public abstract sealed class Instance permits Graph, Timetable {
  private final ConcurrentMap<Object, Memo> memos = new ConcurrentHashMap<>();

  public abstract int size();

  public abstract Set<Trait> traits();

  /** Search units for each unit of the input; 1 for TSPLIB's whole numbers. */
  public abstract double scale();

  /** The length of a round trip, in search units. */
  public abstract long length(int[] order);

  /** Whether an order of all the cities keeps the instance's own rules, such as fixed edges. */
  abstract boolean allows(int[] order);

  /** Throws {@link IllegalArgumentException} unless the order is a tour of the stated length. */
  public final void verify(int[] order, long length) {
    int size = size();
    if (order.length != size) {
      throw new IllegalArgumentException("a tour has " + order.length + " of " + size + " cities");
    }
    boolean[] seen = new boolean[size];
    for (int city : order) {
      if (city < 0 || city >= size || seen[city]) {
        throw new IllegalArgumentException("a tour repeats or invents city " + city);
      }
      seen[city] = true;
    }
    if (!allows(order)) {
      throw new IllegalArgumentException("a tour breaks a fixed edge, a direction or its start");
    }
    long actual = length(order);
    if (actual != length) {
      throw new IllegalArgumentException("a tour claims length " + length + " but has " + actual);
    }
  }

  /**
   * Read-only data derived from this instance, such as neighbour lists, built once for all the
   * islands of a process. The value must depend on the instance and the key alone. If {@code build}
   * throws, the next caller tries again.
   */
  public final <T> T shared(Object key, Class<T> type, Supplier<T> build) {
    return type.cast(memos.computeIfAbsent(key, unused -> new Memo()).get(build));
  }

  private static final class Memo {
    private @Nullable Object value;

    synchronized Object get(Supplier<?> build) {
      if (value == null) {
        value = build.get();
      }
      return value;
    }
  }
}
