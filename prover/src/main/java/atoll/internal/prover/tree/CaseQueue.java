package atoll.internal.prover.tree;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The open cases of a proof, and which of them is to be worked on next. */
final class CaseQueue {
  /**
   * Beyond so many bytes of cases, those nearest to being closed go first, so that they grow no
   * more.
   */
  private static final long MOST_BYTES = 200L << 20;

  private final Map<Integer, OpenCase> byNumber = new HashMap<>();
  private final NavigableSet<OpenCase> all = new TreeSet<>(OpenCase.LOWEST_FIRST);

  /** Those with something to deal. */
  private final NavigableSet<OpenCase> ready = new TreeSet<>(OpenCase.LOWEST_FIRST);

  private long bytes;

  /** A case is changed only while it is out. */
  void add(OpenCase added) {
    byNumber.put(added.number, added);
    all.add(added);
    bytes += added.subproblem.length;
    if (!added.undealt.isEmpty()) {
      ready.add(added);
    }
  }

  OpenCase remove(int number) {
    OpenCase removed = Objects.requireNonNull(byNumber.remove(number));
    all.remove(removed);
    ready.remove(removed);
    bytes -= removed.subproblem.length;
    return removed;
  }

  @Nullable OpenCase next() {
    return ready.isEmpty() ? null : bytes > MOST_BYTES ? ready.last() : ready.first();
  }

  @Nullable OpenCase lowest() {
    return all.isEmpty() ? null : all.first();
  }

  int size() {
    return all.size();
  }

  void save(StateWriter out) {
    out.putList(all, OpenCase::save);
  }

  static CaseQueue read(StateReader in) {
    CaseQueue queue = new CaseQueue();
    in.getList(OpenCase::read).forEach(queue::add);
    return queue;
  }
}
