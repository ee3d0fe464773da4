package atoll.internal.engine.algorithm.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.algorithm.tasks.Migrants;
import atoll.internal.engine.algorithm.tasks.Opening;
import atoll.internal.engine.algorithm.tasks.Task;
import atoll.internal.engine.algorithm.tasks.TaskCodec;
import atoll.internal.engine.testing.Islands;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Picks out the tasks that a run gave. */
final class Tasks {
  private Tasks() {}

  static List<Task> of(Islands islands) {
    return islands.orders.stream().map(TaskCodec::task).toList();
  }

  static <T extends Task> Stream<T> only(Class<T> kind, List<Task> tasks) {
    return tasks.stream().filter(kind::isInstance).map(kind::cast);
  }

  static Predicate<List<Task>> any(Class<? extends Task> kind) {
    return tasks -> tasks.stream().anyMatch(kind::isInstance);
  }

  static Stream<Opening> openings(List<Task> tasks) {
    return only(Task.Seed.class, tasks).map(Task.Seed::opening).filter(Objects::nonNull);
  }

  static int seeds(List<Task> tasks) {
    return only(Task.Seed.class, tasks).mapToInt(Task.Seed::tours).sum();
  }

  static int immigrants(List<Task> tasks) {
    return Stream.concat(
            only(Task.Cool.class, tasks).map(Task.Cool::immigrants),
            only(Task.HandIn.class, tasks).map(Task.HandIn::immigrants))
        .mapToInt(Migrants::count)
        .sum();
  }

  /** Steps in lockstep until the tasks so far are as wanted, and returns them. */
  static List<Task> until(Islands islands, Predicate<List<Task>> wanted) {
    while (!wanted.test(of(islands))) {
      assertThat(islands.orders).as("the orders until it happens").hasSizeLessThan(2000);
      islands.step(false);
    }
    return of(islands);
  }
}
