package atoll.internal.engine.algorithm.tasks;

import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.crossover.eax.Population;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Survey;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The tours that come to and go from one population, and what a {@link Survey} says of it. Tours
 * move, so that the islands are one population, unless the user's settings have them {@linkplain
 * #copies copied}.
 */
public final class PopulationTraffic {
  private final Setup setup;
  private final MigrationSettings settings;
  private final Population population;
  private final List<Survey.Receipt> arrivals = new ArrayList<>();

  PopulationTraffic(Setup setup, Population population) {
    this.setup = setup;
    settings = new MigrationSettings(setup);
    this.population = population;
  }

  /** Tours that move would soon stop flowing along edges that do not balance. */
  public static boolean copies(Setup setup, MigrationSettings settings) {
    return settings.replaces() || !setup.topology().balanced();
  }

  List<Tour> leave(int count, Rng rng) {
    if (copies(setup, settings)) {
      return Arrays.stream(settings.leaving(population.residentLengths(), count, "random", rng))
          .mapToObj(population::tour)
          .toList();
    }
    int kept = Math.max(0, Tuning.FEWEST_WITH_COPIES - population.residents());
    List<Tour> tours = new ArrayList<>();
    while (tours.size() < count && population.residents() > 1) {
      tours.add(
          population.emigrate(
              settings.leaving(population.residentLengths(), 1, "random", rng)[0], kept));
    }
    return tours;
  }

  /**
   * Tours that move all join. Of copies, as many as one source offers take the places of residents.
   */
  void arrive(List<Migrants> parties, Function<Migrants, List<Tour>> unpacker, Rng rng) {
    List<Tour> offered = new ArrayList<>();
    List<Integer> senders = new ArrayList<>();
    int wanted = 0;
    for (Migrants party : parties) {
      for (Tour tour : unpacker.apply(party)) {
        if (party.sender() != Migrants.NOBODY && copies(setup, settings)) {
          offered.add(tour);
          senders.add(party.sender());
          wanted = Math.max(wanted, party.count());
        } else {
          note(party.sender(), tour);
          population.add(tour);
        }
      }
    }
    if (wanted > 0) {
      int[] taken =
          settings.leaving(
              offered.stream().mapToLong(Tour::length).toArray(), wanted, "random", rng);
      int[] places = settings.replaced(population.residentLengths(), wanted, rng);
      for (int at = 0; at < places.length; at++) {
        note(senders.get(taken[at]), offered.get(taken[at]));
        population.replace(places[at], offered.get(taken[at]));
      }
    }
  }

  private void note(int sender, Tour tour) {
    if (setup.settings().surveyed()) {
      double gain =
          population.size() == 0
              ? Double.NaN
              : (double) Math.max(0, population.length(population.shortest()) - tour.length());
      arrivals.add(new Survey.Receipt(Survey.ArrivalKind.MIGRANT, sender, tour.length(), gain));
    }
  }

  /** Takes the number in the whole of each of the region's cities, and its strands. */
  Survey survey(int[] cities, int strands) {
    if (population.size() == 0) {
      return Survey.NONE;
    }
    Tour best = population.tour(population.shortest());
    int[] inWhole = Arrays.stream(best.cities()).map(city -> cities[city]).toArray();
    Survey survey =
        new Survey(
            new Tour(inWhole, best.length()),
            strands,
            population.diversity(),
            List.copyOf(arrivals),
            new double[0],
            0);
    arrivals.clear();
    return survey;
  }
}
