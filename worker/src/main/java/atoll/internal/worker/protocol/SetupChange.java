package atoll.internal.worker.protocol;

import atoll.internal.engine.island.Setup;
import atoll.internal.engine.tour.Tour;
import org.jspecify.annotations.Nullable;

/**
 * What has changed in a run's {@link Setup} since it began, once it has started over with more
 * islands.
 *
 * @param initial the best tour at that time
 */
public record SetupChange(int islands, @Nullable Tour initial) {
  public Setup applyTo(Setup setup) {
    return new Setup(
        setup.instance(),
        setup.settings(),
        setup.seed(),
        islands,
        setup.topology(),
        setup.ownBudget(),
        initial);
  }
}
