package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.tasks.Task;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The regions of a pass of kicks that wait for an island, and the islands that are at one. */
final class KickQueue {
  /** Islands that share a region kick it side by side, so it stands here once for each. */
  private final List<Region> waiting;

  private final BitSet atWork;
  private double effort;
  private boolean sweep;
  private boolean ascended;

  KickQueue(@Nullable StateReader saved) {
    waiting = saved == null ? new ArrayList<>() : saved.getList(Region::read);
    atWork = saved == null ? new BitSet() : BitSet.valueOf(saved.getLongs());
    effort = saved == null ? 0 : saved.getDouble();
    sweep = saved != null && saved.getBoolean();
    ascended = saved != null && saved.getBoolean();
  }

  void begin(Pass.Kicking pass) {
    pass.regions().forEach(region -> waiting.addAll(Collections.nCopies(region.islands(), region)));
    effort = pass.effort();
    sweep = pass.sweep();
    ascended = pass.ascended();
  }

  void endPass() {
    atWork.clear();
  }

  boolean allDealt() {
    return waiting.isEmpty();
  }

  IntStream atWork() {
    return atWork.stream();
  }

  Task deal(int island, Moment now) {
    Region region = Collections.min(waiting, Region.suiting(now.relativePace()));
    waiting.remove(region);
    atWork.set(island);
    double share = region.islands() == 1 ? 1 : now.relativePace() / region.islands();
    return new Task.Kick(
        region.cities(),
        now.views().apply(region.cities()),
        sweep,
        ascended,
        (int) Math.ceil(share * effort));
  }

  void release(int island) {
    atWork.clear(island);
  }

  void save(StateWriter out) {
    out.putList(waiting, Region::save).putLongs(atWork.toLongArray()).putDouble(effort);
    out.putBoolean(sweep).putBoolean(ascended);
  }
}
