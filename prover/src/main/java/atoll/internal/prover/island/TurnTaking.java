package atoll.internal.prover.island;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What each island is at, and whether the search or the bound is due. The search has half of an
 * island's time while it gains, and little once it has stalled. Where there is no clock, as in
 * lockstep, every turn counts as a second.
 */
final class TurnTaking {
  /**
   * The search has stalled after twice its epochs up to its last gain, and so many more for each
   * island.
   */
  private static final int PATIENCE = 10;

  /** What a stalled search is owed for each second that the bound has had. */
  private static final double STALLED_SHARE = 1.0 / 16;

  /**
   * One island.
   *
   * @param turn null while it has no order
   * @param since when its turn began; NaN if that is not known
   * @param owed the seconds that the search has to make up
   * @param finished whether its searcher has used up its own budget
   */
  private record IslandTurns(@Nullable Turn turn, double since, double owed, boolean finished) {
    void save(StateWriter out) {
      out.putOptional(turn, (each, to) -> to.putText(each.name()));
      out.putDouble(owed).putBoolean(finished);
    }
  }

  private final List<IslandTurns> islands = new ArrayList<>();
  private long searchEpochs;
  private long epochsAtGain;

  TurnTaking(int count) {
    resize(count);
  }

  /** A finished searcher goes on if the run now has a stop rule. */
  TurnTaking(StateReader in, boolean ownBudget) {
    for (int left = in.getInt(); left > 0; left--) {
      Turn turn = in.getOptional(from -> Turn.valueOf(from.getText()));
      islands.add(new IslandTurns(turn, Double.NaN, in.getDouble(), in.getBoolean() && ownBudget));
    }
    searchEpochs = in.getLong();
    epochsAtGain = in.getLong();
  }

  /** A new island begins with the search. */
  void resize(int count) {
    islands.subList(Math.min(count, islands.size()), islands.size()).clear();
    while (islands.size() < count) {
      islands.add(new IslandTurns(null, Double.NaN, 0, false));
    }
  }

  int size() {
    return islands.size();
  }

  /** Null if it has no order. */
  @Nullable Turn of(int island) {
    return islands.get(island).turn;
  }

  boolean isAnyAt(Turn turn) {
    return islands.stream().anyMatch(own -> own.turn == turn);
  }

  boolean areAllFree() {
    return islands.stream().allMatch(own -> own.turn == null);
  }

  boolean hasFinished(int island) {
    return islands.get(island).finished;
  }

  boolean haveAllFinished() {
    return islands.stream().allMatch(IslandTurns::finished);
  }

  boolean hasSearched() {
    return searchEpochs > 0;
  }

  boolean isSearchDue(int island) {
    return islands.get(island).owed >= 0;
  }

  /** Whether no other island is better placed to keep the proof going, while one can search. */
  boolean isBestSpared(int island) {
    double owed = islands.get(island).owed;
    return islands.size() > 1
        && islands.stream().noneMatch(other -> other.turn == Turn.SEARCH && other.owed < owed);
  }

  /** The search has nothing for the island now, and is owed nothing for that. */
  void passSearch(int island) {
    islands.set(island, new IslandTurns(null, Double.NaN, -Double.MIN_VALUE, hasFinished(island)));
  }

  void begin(int island, Turn turn, double now) {
    IslandTurns own = islands.get(island);
    islands.set(island, new IslandTurns(turn, now, own.owed, own.finished));
  }

  /** A search that has had the island to itself is ahead by its last epoch only. */
  void end(int island, boolean finished, double now) {
    IslandTurns own = islands.get(island);
    double seconds = Double.isNaN(now - own.since) ? 1 : now - own.since;
    boolean stalled = searchEpochs > 2 * epochsAtGain + (long) PATIENCE * islands.size();
    double owed =
        own.turn == Turn.SEARCH
            ? Math.max(0, own.owed) - seconds
            : own.owed + (stalled ? STALLED_SHARE : 1) * seconds;
    searchEpochs += own.turn == Turn.SEARCH ? 1 : 0;
    islands.set(island, new IslandTurns(null, Double.NaN, owed, own.finished || finished));
  }

  void noteGain() {
    epochsAtGain = searchEpochs;
  }

  void save(StateWriter out) {
    out.putList(islands, IslandTurns::save).putLong(searchEpochs).putLong(epochsAtGain);
  }
}
