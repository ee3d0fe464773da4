package atoll.internal.coordinator.instances;

import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.check.Validation;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The shape of the route, as a user gives it.
 *
 * @param start a place's name or number, like {@code end}
 */
public record RouteChoice(@Nullable String start, @Nullable String end, boolean open) {
  /** The problem with this route, checked. The origin names it in messages. */
  public Problem applyTo(Problem read, String origin, Consumer<String> warnings) {
    if (!open && start == null && end == null) {
      // The file may have a route of its own.
      return read.costs() instanceof TimeBands ? checked(read, origin) : read;
    }
    if (read.route().open()) {
      warnings.accept(origin + ": --start, --end and --open replace the file's own start and end");
    }
    Problem problem =
        read.withRoute(
            Route.of(
                open,
                PlaceLookup.find(read, "--start", start, warnings),
                PlaceLookup.find(read, "--end", end, warnings)));
    Validation.checkRouted(problem);
    return problem;
  }

  private static Problem checked(Problem problem, String origin) {
    try {
      Validation.checkRouted(problem);
    } catch (InputException e) {
      throw new InputException(origin + ": " + e.getMessage(), e);
    }
    return problem;
  }
}
