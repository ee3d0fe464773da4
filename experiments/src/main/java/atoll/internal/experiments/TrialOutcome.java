package atoll.internal.experiments;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one run ended, as its folder stores it.
 *
 * @param length infinite if the run found no tour
 * @param threads on all the nodes together
 * @param epochs of all the islands together, like {@code work}
 * @param started the moment, in ISO 8601
 * @param failure the cause, if the run failed
 * @param nodes where it ran, each as its name, machine and threads; none in an older folder
 * @param beside how many other runs were under way, on average over its time
 */
record TrialOutcome(
    double length,
    double seconds,
    String stop,
    int islands,
    int threads,
    long epochs,
    long work,
    String started,
    @Nullable String failure,
    List<String> nodes,
    int beside) {
  TrialOutcome(
      double length,
      double seconds,
      String stop,
      int islands,
      int threads,
      long epochs,
      long work,
      String started,
      @Nullable String failure) {
    this(length, seconds, stop, islands, threads, epochs, work, started, failure, List.of(), 0);
  }

  /** Its nodes, without their threads. */
  List<String> nodeNames() {
    return nodes.stream().map(node -> node.replaceFirst(" x\\d+$", "")).toList();
  }

  TrialOutcome placed(List<String> where, int others) {
    return new TrialOutcome(
        length, seconds, stop, islands, threads, epochs, work, started, failure, where, others);
  }
}
