package atoll.internal.prover.tree;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.prover.tree.ProofTask.Briefing;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** What all the workers of one graph should know, and how much of it each has been told. */
final class Bulletin {
  /** A worker gets the useful cuts of at most so many of the others' latest tasks. */
  private static final int KEPT_LISTS = 16;

  /** Everything is numbered in the order in which it came. */
  private record Posting(int number, int worker, byte[] content) {
    void save(StateWriter out) {
      out.putInt(number).putInt(worker).putBytes(content);
    }

    static Posting read(StateReader in) {
      return new Posting(in.getInt(), in.getInt(), in.getBytes());
    }
  }

  private final Deque<Posting> cuts = new ArrayDeque<>();
  private final Map<Integer, Integer> told = new TreeMap<>();
  private Posting openEdges = new Posting(0, 0, new byte[0]);
  private int latest;

  void postOpenEdges(byte[] edges) {
    openEdges = new Posting(++latest, 0, edges);
  }

  void postCuts(int worker, byte[] list) {
    cuts.add(new Posting(++latest, worker, list));
    if (cuts.size() > KEPT_LISTS) {
      cuts.remove();
    }
  }

  /** Takes the order of places that the graph is numbered along. */
  Briefing tell(int worker, int[] base) {
    int known = Objects.requireNonNullElse(told.put(worker, latest), -1);
    return new Briefing(
        known < 0 ? base : new int[0],
        known < openEdges.number ? openEdges.content : new byte[0],
        cuts.stream()
            .filter(list -> list.number > known && list.worker != worker)
            .map(Posting::content)
            .toList());
  }

  void forget(int worker) {
    told.remove(worker);
  }

  void save(StateWriter out) {
    out.putList(cuts, Posting::save)
        .putList(told.entrySet(), (each, to) -> to.putInt(each.getKey()).putInt(each.getValue()));
    openEdges.save(out.putInt(latest));
  }

  static Bulletin read(StateReader in) {
    Bulletin bulletin = new Bulletin();
    bulletin.cuts.addAll(in.getList(Posting::read));
    for (int left = in.getInt(); left > 0; left--) {
      bulletin.told.put(in.getInt(), in.getInt());
    }
    bulletin.latest = in.getInt();
    bulletin.openEdges = Posting.read(in);
    return bulletin;
  }
}
