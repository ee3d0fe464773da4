package atoll.api;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A way to search, of your own: a {@link Searcher} for each island and, if you like, a {@link
 * Strategy} that decides which tours each island receives. Atoll supplies the threads, machines,
 * stop rules, recovery and checkpoints.
 *
 * <p>Pass one to {@link Solver.Builder#algorithm(Algorithm)}. To use it from the command line and
 * on workers, name its public class in {@code META-INF/services/atoll.api.Algorithm} and put the
 * jar in {@code ATOLL_CLASSPATH} on every node. An algorithm itself keeps no state.
 */
public interface Algorithm {
  /** Something about a problem that takes care to handle. Later versions may add features. */
  enum Feature {
    /** A leg may cost more one way than the other. */
    ASYMMETRIC,
    /** Every tour must keep {@link Problem#fixedEdges}. */
    FIXED_EDGES,
    /** The tour does not return, and must keep {@link Problem#start} and {@link Problem#end}. */
    OPEN_PATH,
    /** Some legs cost {@link Problem#FORBIDDEN}. */
    FORBIDDEN_LEGS,
    /** Costs change with time, and every tour starts at place 0. */
    TIME_DEPENDENT
  }

  /** Lower-case letters, digits and hyphens, and not the name of a built-in algorithm. */
  String name();

  /** One line for {@code atoll algorithms}. */
  default String summary() {
    return "An algorithm from the class path";
  }

  /** Its parameters, with types and ranges. Users set one as {@code ALGORITHM.NAME}. */
  default List<Setting> settings() {
    return List.of();
  }

  /**
   * The names of the figures that its searchers {@linkplain Epoch#report report}, each a column of
   * the history.
   */
  default List<String> figures() {
    return List.of();
  }

  /** The name and default of each further parameter, which takes any text. */
  default Map<String, String> parameters() {
    return Map.of();
  }

  /** The features that a problem may have; one with any other is refused. The default is none. */
  default Set<Feature> handles() {
    return Set.of();
  }

  /**
   * A new searcher for one island. Problems of up to four places are solved exactly instead.
   *
   * @param parameters the value of each of {@link #settings} and {@link #parameters}
   */
  Searcher searcher(Problem problem, Map<String, String> parameters);

  /** A new strategy. The default sends an island its partner's tour when that is the shorter. */
  default Strategy strategy(Problem problem, Map<String, String> parameters) {
    return (island, board) ->
        board.partner(island).filter(tour -> tour.length() < board.latest(island).length()).stream()
            .toList();
  }
}
