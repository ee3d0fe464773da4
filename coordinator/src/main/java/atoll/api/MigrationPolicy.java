package atoll.api;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;

/**
 * Your own rule for when tours migrate and from where, over a built-in searcher such as {@code eax}
 * or {@code lk}.
 *
 * <p>Pass one to {@link Solver.Builder#migration}. To use it as {@code migration.policy} on the
 * command line and on workers, name its public class in {@code
 * META-INF/services/atoll.api.MigrationPolicy} and put the jar in {@code ATOLL_CLASSPATH} on every
 * node. A policy keeps no state, may be called on several threads, and uses no clock and only the
 * generator that it is given.
 */
public interface MigrationPolicy {
  /** Lower-case letters, digits and hyphens. */
  String name();

  /** Its parameters. Users set one as {@code POLICY.NAME}. */
  default List<Setting> settings() {
    return List.of();
  }

  /**
   * The islands from which one takes tours now; none for no migration. It is asked in the
   * coordinator before each of an island's epochs or, with {@code migration.interval}, that often.
   */
  List<Integer> sources(MigrationView view);

  /**
   * The index of the next tour to send, among those with these lengths; empty leaves it to {@code
   * migration.select}. It is asked only where islands have populations, both of a sender's tours
   * and of those on offer to a receiver.
   */
  default OptionalInt leaving(
      double[] lengths, Map<String, String> parameters, RandomGenerator random) {
    return OptionalInt.empty();
  }

  /**
   * The same for the next resident that gives way; empty leaves it to {@code migration.replace}.
   */
  default OptionalInt replaced(
      double[] lengths, Map<String, String> parameters, RandomGenerator random) {
    return OptionalInt.empty();
  }
}
