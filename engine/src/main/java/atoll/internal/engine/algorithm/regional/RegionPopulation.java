package atoll.internal.engine.algorithm.regional;

import atoll.internal.engine.algorithm.eax.Eax;
import atoll.internal.engine.algorithm.eax.Evolution;
import atoll.internal.engine.algorithm.eax.Seeding;
import atoll.internal.engine.crossover.eax.Population;
import atoll.internal.engine.crossover.eax.Splicer;
import atoll.internal.engine.crossover.eax.Visitor;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.localsearch.FirstTour;
import atoll.internal.engine.localsearch.TrustedEdges;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.ArrayTour;
import atoll.internal.engine.tour.NeighbourLists;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import atoll.internal.engine.tour.TourChange;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One island's share of the population of a region. It lives in the region as it was when the team
 * began, while SOL_0 moves on.
 */
final class RegionPopulation {
  /** Copies of emigrants make an island's tours up to this many. */
  private static final int FEWEST_MEMBERS = 16;

  /** The work of the neighbour lists and the ascent, for each city. */
  private static final int SETUP_WORK = 550;

  static final int QUICK_SETUP_WORK = 320;

  /** The work of a visit before the last, for each city, unless its epoch has less. */
  private static final int VISIT_WORK = 120;

  private static final int SEEDING_VISIT_WORK = 40;

  /** The work of packing or unpacking a tour, for each city. */
  private static final int PACKING_WORK = 1;

  private final Graph whole;
  private final RegionInstance region;
  private final Neighbours neighbours;
  private final Evolution evolution;
  private final Population population;
  private final int teamTours;
  private final long setupWork;
  private long otherWork;

  RegionPopulation(Setup setup, RegionalOrder.Open open, Cancellation cancellation) {
    whole = setup.graph();
    region = RegionInstance.shared(whole, open.region(), open.view());
    neighbours =
        open.seeding() != Seeding.THOROUGH
                && !setup.settings().values().containsKey(Eax.NEIGHBOURS.key())
            ? FirstTour.neighbours(region.graph(), cancellation)
            : NeighbourLists.quadrant(
                region.graph(), setup.settings().get(Eax.NEIGHBOURS), cancellation);
    evolution =
        new Evolution(
            region.graph(), neighbours, setup.settings().get(Eax.CHILDREN), open.seeding());
    setupWork = (long) setupPerCity(open.seeding()) * region.cities().length;
    population = evolution.population();
    teamTours = open.tours();
  }

  static int setupPerCity(Seeding seeding) {
    return seeding == Seeding.THOROUGH ? SETUP_WORK : QUICK_SETUP_WORK;
  }

  long work() {
    return evolution.work() + otherWork;
  }

  long setupWork() {
    return setupWork;
  }

  private int cities() {
    return region.cities().length;
  }

  boolean isEmpty() {
    return population.size() == 0;
  }

  void seed(int count, Rng rng, Cancellation cancellation) {
    for (int made = 0; made < count; made++) {
      evolution.seed(
          teamTours,
          isEmpty() ? new ArrayTour(region.tour().cities())::joins : TrustedEdges.NONE,
          rng,
          cancellation);
    }
  }

  void cool(float from, float to, int work, Rng rng, Cancellation cancellation) {
    if (population.size() > 1 && population.residents() > 0) {
      evolution.cool(from, to, work, rng, cancellation);
    }
  }

  /** An island that has no tours yet takes on the sender's temperature with them. */
  void admit(Migrants migrants) {
    StateReader in = new StateReader(migrants.packed());
    byte[] cooling = in.getBytes();
    if (isEmpty()) {
      evolution.restoreCooling(new StateReader(cooling));
    }
    PopulationCodec.unpack(in.getBytes(), neighbours, region.tour()).forEach(population::add);
    otherWork += (long) PACKING_WORK * cities() * migrants.count();
  }

  /** Throws unless the packing is whole. The tours themselves need the region's neighbour lists. */
  static void checkPacking(Migrants migrants) {
    StateReader in = new StateReader(migrants.packed());
    in.getBytes();
    if (PopulationCodec.count(in.getBytes()) != migrants.count()) {
      throw new IllegalArgumentException("the packed tours are damaged");
    }
  }

  Migrants emigrate(int island, int count, Rng rng) {
    int copies = Math.max(0, FEWEST_MEMBERS - population.residents());
    List<Tour> tours = new ArrayList<>();
    while (tours.size() < count && population.residents() > 1) {
      tours.add(population.emigrate(copies, rng));
    }
    otherWork += (long) PACKING_WORK * cities() * tours.size();
    return tours.isEmpty() ? Migrants.NONE : pack(island, tours);
  }

  /** Lets SOL_0 take from the population, and returns how that changed it. */
  TourChange visit(
      RegionView view, boolean last, long epochWork, Rng rng, Cancellation cancellation) {
    RegionInstance now = RegionInstance.of(whole, region.cities(), view);
    Visitor visitor = new Visitor(now.graph(), region.graph(), neighbours, now.tour());
    if (last) {
      // With mostly copies, the island holds so little of the population that its best matters
      // little.
      if (3 * population.residents() >= population.size()) {
        evolution.gather(rng, cancellation);
      }
      visitor.exhaust(population, rng, cancellation);
    } else {
      visitor.takeFrom(
          population,
          epochWork == 0
              ? (long) SEEDING_VISIT_WORK * cities()
              : Math.min(epochWork, (long) VISIT_WORK * cities()),
          rng,
          cancellation);
    }
    otherWork += visitor.work() + 10L * cities();
    Tour taken = visitor.tour();
    Tour replaced = last ? fromBestMember(now, taken, rng, cancellation) : taken;
    return now.changeTo(replaced.beats(taken) ? replaced : taken, neighbours);
  }

  /**
   * The other way round: the best member takes from SOL_0, and then stands in for it. That gains
   * where the two differ too much for any one child.
   */
  private Tour fromBestMember(RegionInstance now, Tour rival, Rng rng, Cancellation cancellation) {
    Visitor member =
        new Visitor(
            region.graph(), now.graph(), neighbours, population.tour(population.shortest()));
    member.exhaust(rival, rng, cancellation);
    Tour moved = Splicer.adopt(now.graph(), rival, region.graph(), member.tour(), neighbours);
    Visitor result = new Visitor(now.graph(), now.graph(), neighbours, moved);
    if (moved.beats(rival)) {
      result.exhaust(rival, rng, cancellation);
    }
    otherWork += member.work() + result.work();
    return result.tour();
  }

  /** The residents and the copies, each in the form in which tours migrate. */
  List<Migrants> save(int island) {
    List<Tour> tours = IntStream.range(0, population.size()).mapToObj(population::tour).toList();
    int copies = population.size() - population.residents();
    return List.of(
        pack(island, tours.subList(0, copies)), pack(island, tours.subList(copies, tours.size())));
  }

  void restore(Migrants copies, Migrants residents) {
    admit(copies);
    admit(residents);
    population.setCopies(copies.count());
  }

  private Migrants pack(int island, List<Tour> tours) {
    StateWriter cooling = new StateWriter();
    evolution.saveCooling(cooling);
    StateWriter out = new StateWriter();
    out.putBytes(cooling.toBytes());
    out.putBytes(PopulationCodec.pack(tours, neighbours, region.tour()));
    return new Migrants(island, tours.size(), out.toBytes());
  }
}
