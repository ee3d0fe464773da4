package atoll.internal.engine.algorithm.released;

import atoll.internal.engine.algorithm.eax.Evolution;
import atoll.internal.engine.algorithm.eax.Seeding;
import atoll.internal.engine.algorithm.rounds.CarriedSearch;
import atoll.internal.engine.algorithm.rounds.FirstTourPieces;
import atoll.internal.engine.algorithm.tasks.CitySet;
import atoll.internal.engine.algorithm.tasks.Migrants;
import atoll.internal.engine.algorithm.tasks.Opening;
import atoll.internal.engine.algorithm.tasks.RegionPopulation;
import atoll.internal.engine.algorithm.tasks.RegionView;
import atoll.internal.engine.algorithm.tuning.Parameters;
import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code regions} and {@code eax}, and the {@code auto} that chained them with {@code lk}.
 */
final class FormerChain {
  /**
   * The first number of an order for {@code eax}; its round and its immigrants are at the others.
   */
  private static final int EAX_ORDER = 1;

  private static final int ROUND_AT = 1;
  private static final int IMMIGRANTS_AT = 7;

  private final Setup setup;
  private int round = -1;
  private double effort;

  /** The tours of that round, in the groups in which they were kept. */
  private final List<List<Tour>> parties = new ArrayList<>();

  /** How far they had cooled. */
  private byte[] cooling = Evolution.beforeCooling();

  FormerChain(Setup setup) {
    this.setup = setup;
  }

  void readStrategy(String algorithm, StateReader in) {
    if (!algorithm.equals("eax")) {
      readRegions(in);
    }
    if (!algorithm.equals("regions")) {
      readEax(in);
    }
    if (algorithm.equals("auto")) {
      in.getLong();
      forEachIsland(() -> parties.add(Tour.readAll(in)));
      skipPlateau(in);
      in.getLongs();
      in.getInts();
      in.getLong();
      in.getBoolean();
    }
  }

  /**
   * Its passes of EAX began at an effort of 4,000 and doubled. The next round is to be as heavy.
   */
  private void readRegions(StateReader in) {
    int first = setup.settings().get(Parameters.INSIDE).equals("eax") ? 1 : 6;
    int pass = in.getInt();
    effort = pass < first ? 0 : Math.min(100_000, Math.scalb(4000.0, pass - first)) / Tuning.GROWTH;
    in.getInt();
    in.getInt();
    forEachIsland(in::getInts);
    skipPlateau(in);
    in.getInt();
  }

  private void readEax(StateReader in) {
    round = in.getInt();
    effort = Math.max(effort, in.getDouble());
    in.getLong();
    in.getLong();
    in.getLong();
    forEachIsland(() -> parties.add(Tour.readAll(in)));
    in.getInts();
    in.getInts();
    // This is an earlier SOL_0.
    Tour.readOptional(in);
    in.getLong();
    in.getInt();
    in.getBoolean();
  }

  void readSearcher(String algorithm, StateReader in) {
    if (algorithm.equals("eax") || algorithm.equals("auto")) {
      in.getLong();
      int its = in.getInt();
      in.getBoolean();
      in.getLong();
      byte[] population = in.getBytes();
      if (its == round && population.length > 0) {
        StateReader evolution = new StateReader(population);
        cooling = Evolution.readCooling(evolution);
        parties.add(Tour.readAll(evolution));
      }
    }
    if (algorithm.equals("auto")) {
      // The present and the best tour of lk join the population.
      in.getLong();
      parties.add(
          Stream.of(Tour.readAll(in), Tour.readAll(in)).flatMap(List::stream).distinct().toList());
      in.getBoolean();
      in.getInt();
      in.getInt();
      in.getLong();
      in.getBoolean();
    }
  }

  void readOrders(List<Order> orders) {
    for (Order order : orders) {
      if (order instanceof Order.Job job
          && job.data()[0] == EAX_ORDER
          && job.data()[ROUND_AT] == round) {
        parties.add(job.tours().subList(0, job.data()[IMMIGRANTS_AT]));
      }
    }
  }

  CarriedSearch carried(@Nullable Tour best) {
    Graph graph = setup.graph();
    if (best == null) {
      return new CarriedSearch(0, null, List.of(), new int[0]);
    }
    parties.removeIf(List::isEmpty);
    List<CarriedSearch.CarriedPopulation> populations =
        round < 0 && parties.isEmpty() ? List.of() : List.of(population(graph, best));
    return new CarriedSearch(effort, new FirstTourPieces(graph, null), populations, new int[0]);
  }

  private CarriedSearch.CarriedPopulation population(Graph graph, Tour best) {
    CitySet all = CitySet.all(graph.size());
    if (parties.isEmpty()) {
      return new CarriedSearch.CarriedPopulation(all, effort, null, List.of());
    }
    Neighbours neighbours =
        RegionPopulation.neighbours(graph, Seeding.THOROUGH, setup.settings(), Cancellation.NEVER);
    List<Migrants> tours = new ArrayList<>();
    for (List<Tour> party : parties) {
      party.forEach(tour -> graph.verify(tour.cities(), tour.length()));
      tours.add(Migrants.pack(Migrants.NOBODY, cooling, party, neighbours, best));
    }
    RegionView view = new RegionView(new Tour(best.cities(), 0), new int[0]);
    return new CarriedSearch.CarriedPopulation(
        all, effort, new Opening(all, view, plannedTours(), Seeding.THOROUGH), tours);
  }

  private int plannedTours() {
    int given = setup.settings().get(Parameters.POPULATION);
    double most = Math.max(8, Math.min(500, 8e6 / setup.instance().size())) * setup.islands();
    double usual = Math.min(most, 46 * StrictMath.pow(effort / 10_000, 0.68));
    return Math.max(6 * setup.islands(), given > 0 ? given : (int) usual);
  }

  private void forEachIsland(Runnable read) {
    IntStream.range(0, setup.islands()).forEach(island -> read.run());
  }

  private static void skipPlateau(StateReader in) {
    in.getLong();
    in.getLong();
    in.getBoolean();
  }
}
