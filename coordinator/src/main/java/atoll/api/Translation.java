package atoll.api;

import atoll.internal.coordinator.state.QuickOrder;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.problem.Reduction;
import java.util.List;

/** Carries tours between the user's places and the cities that islands exchange. */
final class Translation {
  private final Setup setup;
  private final Reduction reduction;
  private final Problem problem;

  Translation(Setup setup) {
    this.setup = setup;
    reduction = Reduction.behind(setup.instance());
    problem = new Problem(reduction.problem(), List.of());
  }

  Setup setup() {
    return setup;
  }

  Reduction reduction() {
    return reduction;
  }

  Problem problem() {
    return problem;
  }

  /** The tour that every island starts from. */
  atoll.internal.engine.tour.Tour start() {
    Instance instance = setup.instance();
    return setup.initial() != null
        ? setup.initial()
        : atoll.internal.engine.tour.Tour.of(
            instance,
            instance.shared(Translation.class, int[].class, () -> QuickOrder.ofCities(instance)));
  }

  Tour outward(atoll.internal.engine.tour.Tour tour) {
    return new Tour(problem, reduction.toPlaces(tour.cities()));
  }

  atoll.internal.engine.tour.Tour inward(Tour tour) {
    int[] order = tour.problem() == problem ? tour.order() : problem.tour(tour.order()).order();
    return atoll.internal.engine.tour.Tour.of(setup.instance(), reduction.toCities(order));
  }
}
