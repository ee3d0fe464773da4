package atoll.internal.prover.island;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What each island is at, and whether the search or the bound is due. The search has every other
 * epoch while it gains, and few once it has stalled.
 */
final class TurnTaking {
  /**
   * The search has stalled after twice its epochs up to its last gain, and so many more for each
   * island.
   */
  private static final int PATIENCE = 10;

  private static final int TURNS_AWAY_WHEN_STALLED = 15;

  /**
   * One island.
   *
   * @param turn null while it has no order
   * @param away its turns since it searched
   * @param finished whether its searcher has used up its own budget
   */
  private record IslandTurns(@Nullable Turn turn, int away, boolean finished) {
    void save(StateWriter out) {
      out.putOptional(turn, (each, to) -> to.putText(each.name()));
      out.putInt(away).putBoolean(finished);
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
      islands.add(new IslandTurns(turn, in.getInt(), in.getBoolean() && ownBudget));
    }
    searchEpochs = in.getLong();
    epochsAtGain = in.getLong();
  }

  /** The first island begins with the search, and so does every other one. */
  void resize(int count) {
    islands.subList(Math.min(count, islands.size()), islands.size()).clear();
    while (islands.size() < count) {
      islands.add(new IslandTurns(null, 1 - islands.size() % 2, false));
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
    boolean stalled = searchEpochs > 2 * epochsAtGain + (long) PATIENCE * islands.size();
    return islands.get(island).away >= (stalled ? TURNS_AWAY_WHEN_STALLED : 1);
  }

  /** The search has nothing for the island now, which counts as its turn. */
  void passSearch(int island) {
    islands.set(island, new IslandTurns(null, 0, hasFinished(island)));
  }

  void begin(int island, Turn turn) {
    int away = turn == Turn.SEARCH ? 0 : islands.get(island).away + 1;
    islands.set(island, new IslandTurns(turn, away, hasFinished(island)));
  }

  void end(int island, boolean finished) {
    IslandTurns own = islands.get(island);
    searchEpochs += own.turn == Turn.SEARCH ? 1 : 0;
    islands.set(island, new IslandTurns(null, own.away, own.finished || finished));
  }

  void noteGain() {
    epochsAtGain = searchEpochs;
  }

  void save(StateWriter out) {
    out.putList(islands, IslandTurns::save).putLong(searchEpochs).putLong(epochsAtGain);
  }
}
