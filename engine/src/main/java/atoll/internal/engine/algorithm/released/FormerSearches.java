package atoll.internal.engine.algorithm.released;

import atoll.internal.engine.algorithm.rounds.CarriedSearch;
import atoll.internal.engine.algorithm.rounds.RoundSearch;
import atoll.internal.engine.algorithm.tasks.Opening;
import atoll.internal.engine.island.SavedSearch;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.StateReader;
import java.util.Optional;

/**
 * Migrates the searches of checkpoint formats 1 and 2. Each population under way goes on with all
 * the tours that the file holds of it: in the snapshots, in the orders since, and on their way
 * between islands. The work since the snapshots is done again, as it always is after a resume.
 */
public final class FormerSearches {
  /** With this {@code auto} began its state where it ran {@code regional-eax}. */
  private static final int REGIONAL_MARK = -2;

  private FormerSearches() {}

  /** Empty for an algorithm that still reads its state as it was saved. */
  public static Optional<Strategy> continuing(String algorithm, Setup setup, SavedSearch saved) {
    RoundSearch search =
        switch (algorithm) {
          case "auto", "regional-eax" -> RoundSearch.REGIONAL_EAX;
          case "eax" -> RoundSearch.EAX;
          case "regions" -> RoundSearch.REGIONS;
          default -> null;
        };
    if (search == null || !(setup.instance() instanceof Graph)) {
      return Optional.empty();
    }
    return Optional.of(search.continuing(setup, read(algorithm, setup, saved)));
  }

  /** Throws {@link IllegalArgumentException} unless it reads every byte. */
  public static CarriedSearch read(String algorithm, Setup setup, SavedSearch saved) {
    boolean auto = algorithm.equals("auto");
    StateReader strategy = new StateReader(saved.strategy());
    boolean isRegional = auto ? strategy.skipIf(REGIONAL_MARK) : algorithm.equals("regional-eax");
    FormerChain chain = new FormerChain(setup);
    FormerRegionalEax regional = new FormerRegionalEax(setup);
    if (isRegional) {
      regional.readStrategy(strategy);
    } else {
      chain.readStrategy(algorithm, strategy);
    }
    requireEnd(strategy);
    for (SavedSearch.SavedSearcher searcher : saved.searchers()) {
      Opening opening = null;
      if (searcher.snapshot() != null) {
        // A snapshot of auto holds the searchers of all its parts, but format 1 lacks the last.
        StateReader snapshot = new StateReader(searcher.snapshot());
        chain.readSearcher(algorithm, snapshot);
        opening = snapshot.atEnd() ? null : regional.readSearcher(snapshot);
        requireEnd(snapshot);
      }
      chain.readOrders(searcher.orders());
      regional.readOrders(opening, searcher.orders());
    }
    return isRegional ? regional.carried() : chain.carried(saved.best());
  }

  private static void requireEnd(StateReader in) {
    if (!in.atEnd()) {
      throw new IllegalArgumentException("the saved state has more than its layout");
    }
  }
}
