package atoll.internal.engine.algorithm.tasks;

import atoll.internal.engine.algorithm.eax.Evolution;
import atoll.internal.engine.algorithm.eax.Seeding;
import atoll.internal.engine.algorithm.tuning.Parameters;
import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.crossover.PartitionCrossover;
import atoll.internal.engine.crossover.eax.Population;
import atoll.internal.engine.crossover.eax.Splicer;
import atoll.internal.engine.crossover.eax.Visitor;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.localsearch.FirstTour;
import atoll.internal.engine.localsearch.TrustedEdges;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.ArrayTour;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import atoll.internal.engine.tour.TourChange;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One island's share of the population of a region. It lives in the region as it was when the team
 * began, while SOL_0 moves on.
 */
public final class RegionPopulation {
  private final Setup setup;
  private final int island;
  private final Opening opening;
  private final RegionInstance region;
  private final Neighbours neighbours;
  private final Evolution evolution;
  private final Population population;
  private final PopulationTraffic traffic;

  /** The work of visits and of packing. */
  private long otherWork;

  RegionPopulation(Setup setup, int island, Opening opening, Cancellation cancellation) {
    this.setup = setup;
    this.island = island;
    this.opening = opening;
    region = RegionInstance.shared(setup.graph(), opening.region(), opening.view());
    neighbours = neighbours(region.graph(), opening.seeding(), setup.settings(), cancellation);
    evolution =
        new Evolution(
            region.graph(),
            neighbours,
            setup.settings().get(Parameters.CHILDREN),
            opening.seeding());
    population = evolution.population();
    traffic = new PopulationTraffic(setup, population);
  }

  /** The lists that a population joins subtours with, and that its tours are packed by. */
  public static Neighbours neighbours(
      Graph region, Seeding seeding, Settings settings, Cancellation cancellation) {
    return seeding == Seeding.THOROUGH || settings.has(Parameters.NEIGHBOURS)
        ? NeighbourLists.quadrant(region, settings.get(Parameters.NEIGHBOURS), cancellation)
        : FirstTour.neighbours(region, cancellation);
  }

  Report seed(Task.Seed task, Rng rng, Cancellation cancellation) {
    long before = work();
    // The ascent of all the cities is done once, for every round.
    if (task.opening() != null && task.tours() > 0 && cities() < setup.graph().size()) {
      otherWork += (long) opening.seeding().setupEffort() * cities();
    }
    if (task.elite() != null) {
      task.elite().toTours(region, neighbours).forEach(population::add);
      evolution.coolAnew();
      otherWork += (long) Tuning.KEPT_EFFORT * cities() * task.elite().tours();
    }
    for (int made = 0; made < task.tours(); made++) {
      evolution.seed(
          opening.tours(),
          isEmpty() ? new ArrayTour(region.tour().cities())::joins : TrustedEdges.NONE,
          rng,
          cancellation);
    }
    TourChange change = visit(task.visitor(), rng, cancellation);
    return report(
        before, new Outcome.Bred(change, List.of(), List.of()), task.visitor() == null ? 0 : 1);
  }

  Report cool(Task.Cool task, Rng rng, Cancellation cancellation) {
    long before = work();
    traffic.arrive(task.immigrants(), this::unpack, rng);
    if (population.size() > 1 && population.residents() > 0) {
      evolution.cool(task.from(), task.to(), task.work(), rng, cancellation);
    }
    Report report =
        report(
            before,
            new Outcome.Bred(
                visit(task.visitor(), rng, cancellation),
                cancellation.requested() ? List.of() : emigrate(task.emigrants(), rng),
                List.of()),
            Migrants.count(task.immigrants()) + (task.visitor() == null ? 0 : 1));
    // A run that stops has no hand-in, and a tour of all the cities needs none.
    boolean last = cancellation.requested() && !isEmpty() && cities() == setup.graph().size();
    return last ? report.withBest(population.tour(population.shortest())) : report;
  }

  Report handIn(Task.HandIn task, Rng rng, Cancellation cancellation) {
    long before = work();
    traffic.arrive(task.immigrants(), this::unpack, rng);
    List<KeptTours> kept = List.of();
    if (task.keep() && !cancellation.requested()) {
      kept =
          KeptTours.pack(
              opening.region(),
              opening.view().outside(),
              tours(population.size() - population.residents(), population.size()));
      otherWork += (long) cities() * population.residents();
    }
    TourChange change = isEmpty() ? TourChange.NONE : lastVisit(task.visitor(), rng, cancellation);
    boolean visited = !isEmpty() && setup.topology() != Topology.NONE;
    return report(
        before,
        new Outcome.Bred(change, List.of(), kept),
        Migrants.count(task.immigrants()) + (visited ? 1 : 0));
  }

  private TourChange lastVisit(RegionView view, Rng rng, Cancellation cancellation) {
    // With mostly copies, the island holds so little of the population that its best matters
    // little.
    if (3 * population.residents() >= population.size()) {
      evolution.gather(rng, cancellation);
    }
    RegionInstance now = RegionInstance.of(setup.graph(), region.cities(), view);
    Tour best = population.tour(population.shortest());
    if (setup.topology() == Topology.NONE) {
      return now.changeTo(standIn(now, now.tour(), best), neighbours);
    }
    Visitor visitor = new Visitor(now.graph(), region.graph(), neighbours, now.tour());
    visitor.takeFrom(population, Long.MAX_VALUE, rng, cancellation);
    otherWork += visitor.work() + 10L * cities();
    Tour taken = visitor.tour();
    Tour replaced = fromBestMember(now, taken, best, rng, cancellation);
    return now.changeTo(replaced.beats(taken) ? replaced : taken, neighbours);
  }

  private Report report(long workBefore, Outcome.Bred outcome, int crossovers) {
    return TaskCodec.report(outcome, work() - workBefore)
        .withCrossovers(crossovers, false)
        .surveyed(setup, () -> traffic.survey(region.cities(), opening.view().strandEnds().length));
  }

  /** Lets SOL_0 take from the population, and returns how that changed it. */
  private TourChange visit(@Nullable RegionView view, Rng rng, Cancellation cancellation) {
    if (view == null || isEmpty()) {
      return TourChange.NONE;
    }
    RegionInstance now = RegionInstance.of(setup.graph(), region.cities(), view);
    Visitor visitor = new Visitor(now.graph(), region.graph(), neighbours, now.tour());
    visitor.takeFrom(population, (long) Tuning.VISIT_EFFORT * cities(), rng, cancellation);
    otherWork += visitor.work() + 20L * cities();
    Tour best = population.tour(population.shortest());
    Tour merged =
        now.graph().sameFixedEdges(region.graph())
            ? PartitionCrossover.cross(now.graph(), visitor.tour(), best)
            : standIn(now, visitor.tour(), best);
    return now.changeTo(merged, neighbours);
  }

  /**
   * The other way round: the best member takes from SOL_0, and then stands in for it. That gains
   * where the two differ too much for any one child.
   */
  private Tour fromBestMember(
      RegionInstance now, Tour rival, Tour best, Rng rng, Cancellation cancellation) {
    Visitor member = new Visitor(region.graph(), now.graph(), neighbours, best);
    member.exhaust(rival, rng, cancellation);
    Tour moved = standIn(now, rival, member.tour());
    Visitor result = new Visitor(now.graph(), now.graph(), neighbours, moved);
    if (moved.beats(rival)) {
      result.exhaust(rival, rng, cancellation);
    }
    otherWork += member.work() + result.work();
    return result.tour();
  }

  private Tour standIn(RegionInstance now, Tour rival, Tour member) {
    return Splicer.adopt(now.graph(), rival, region.graph(), member, neighbours);
  }

  /** An island that has no tours yet takes on the sender's temperature with them. */
  private List<Tour> unpack(Migrants migrants) {
    if (isEmpty()) {
      evolution.restoreCooling(migrants.cooling());
    }
    otherWork += (long) cities() * migrants.count();
    return migrants.unpack(neighbours, region.tour());
  }

  private List<Migrants> emigrate(int count, Rng rng) {
    List<Tour> tours = traffic.leave(count, rng);
    otherWork += (long) cities() * tours.size();
    return tours.isEmpty() ? List.of() : List.of(pack(tours));
  }

  /** The copies and the residents, each in the form in which tours migrate. */
  List<Migrants> save() {
    int copies = population.size() - population.residents();
    return List.of(pack(tours(0, copies)), pack(tours(copies, population.size())));
  }

  private List<Tour> tours(int from, int to) {
    return IntStream.range(from, to).mapToObj(population::tour).toList();
  }

  void restore(Migrants copies, Migrants residents) {
    unpack(copies).forEach(population::add);
    unpack(residents).forEach(population::add);
    population.setCopies(copies.count());
  }

  private Migrants pack(List<Tour> tours) {
    return Migrants.pack(island, evolution.cooling(), tours, neighbours, region.tour());
  }

  private long work() {
    return evolution.work() + otherWork;
  }

  private int cities() {
    return region.cities().length;
  }

  private boolean isEmpty() {
    return population.size() == 0;
  }
}
