package atoll.internal.engine.algorithm.regions;

import atoll.internal.engine.algorithm.eax.Eax;
import atoll.internal.engine.algorithm.eax.Effort;
import atoll.internal.engine.algorithm.eax.Evolution;
import atoll.internal.engine.crossover.StrandJoins;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Searcher;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.localsearch.FirstTour;
import atoll.internal.engine.localsearch.Kicker;
import atoll.internal.engine.localsearch.LinKernighan;
import atoll.internal.engine.localsearch.Moves;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import atoll.internal.engine.tour.TourChange;

/**
 * Improves the region that each order brings, and reports the changed edges as data. It keeps
 * nothing between orders.
 */
final class RegionSearcher implements Searcher {
  private static final int BASIS = 3;
  private static final int DEPTH = 25;
  private static final int SWEEP_DEPTH = 5;
  private static final int WALK = 50;

  /** The work of cutting a region out, for each city. */
  private static final int SETUP_WORK = 8;

  private final Setup setup;
  private int[] scratch = {};

  RegionSearcher(Setup setup) {
    this.setup = setup;
  }

  @Override
  public Report epoch(Order order, Cancellation cancellation) {
    RegionJob job = RegionJob.from(order);
    Graph whole = setup.graph();
    if (job.stops().length == 0) {
      return Report.of(
          FirstTour.shared(whole, cancellation), (long) FirstTour.WORK_PER_CITY * whole.size());
    }
    if (scratch.length == 0) {
      scratch = new int[whole.size()];
    }
    Region region =
        Region.of(whole, FirstTour.neighbours(whole, cancellation), job.stops(), scratch);
    Rng rng = Rng.stream(setup.seed(), job.seed());
    if (job.breed()) {
      Evolution evolution =
          new Evolution(region.graph(), region.neighbours(), setup.settings().get(Eax.CHILDREN));
      Tour bred = evolution.run(new Effort(job.effort()), region.tour(), rng, cancellation);
      return report(region, bred, evolution.work());
    }
    LinKernighan search =
        new LinKernighan(
            region.graph(),
            Moves.plain(region.neighbours(), BASIS, job.effort() == 0 ? SWEEP_DEPTH : DEPTH),
            region.tour());
    Kicker kicker = new Kicker(region.graph(), region.neighbours(), search, WALK);
    if (job.effort() == 0) {
      search.sweep(0, Long.MAX_VALUE, cancellation);
    }
    kicker.kickAcross(job.effort(), rng, cancellation);
    return report(region, search.tour(), kicker.work());
  }

  private static Report report(Region region, Tour improved, long work) {
    TourChange change =
        StrandJoins.change(region.graph(), region.neighbours(), region.tour(), improved);
    return Report.of(null, work + (long) SETUP_WORK * improved.size())
        .withData(change.renumbered(region.cities()).toInts());
  }

  @Override
  public void save(StateWriter out) {
    // There is no state.
  }
}
