package atoll.internal.engine.algorithm.walk;

import atoll.internal.engine.island.Board;
import atoll.internal.engine.island.MigrationSettings;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Partners;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.island.Strategy;
import atoll.internal.engine.island.Survey;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Before each epoch, sends an island the tour that the topology offers it, if that beats the
 * island's own best. Where the user says which tours of a population move, it sends those instead,
 * however long they are.
 */
public final class Migration implements Strategy {
  private record OfferedTour(int sender, Tour tour) {}

  private final boolean enabled;
  private final Partners partners;
  private final MigrationSettings settings;
  private final long[] bests;

  /** The tours that each island last put forward; empty unless the user selects them. */
  private final List<List<Tour>> offers = new ArrayList<>();

  /** Unless enabled, the islands stay independent and the coordinator only keeps the best. */
  public Migration(Setup setup, boolean enabled, @Nullable StateReader saved) {
    this.enabled = enabled;
    partners = new Partners(setup, saved);
    settings = new MigrationSettings(setup);
    bests = saved == null ? new long[setup.islands()] : saved.getLongs();
  }

  /** For islands that report the tours which {@link MigrationSettings#leaving} gives them. */
  public static Migration ofPopulations(Setup setup, @Nullable StateReader saved) {
    Migration strategy = new Migration(setup, true, saved);
    while (strategy.settings.selects() && strategy.offers.size() < setup.islands()) {
      strategy.offers.add(saved == null ? List.of() : Tour.readAll(saved));
    }
    return strategy;
  }

  /** The tours that a population puts forward after an epoch. */
  public static List<Tour> offered(
      MigrationSettings settings, long[] lengths, IntFunction<Tour> tourAt, Rng rng) {
    return settings.selects()
        ? Arrays.stream(settings.leaving(lengths, settings.size(1), "best", rng))
            .mapToObj(tourAt)
            .toList()
        : List.of();
  }

  /**
   * The tours of an order, for a survey, as they come to an island whose shortest has this length.
   */
  public static List<Survey.Receipt> arrivals(Order order, long shortest) {
    List<Survey.Receipt> arrivals = new ArrayList<>();
    long least = shortest;
    for (Tour tour :
        order instanceof Order.Migrate migrate ? migrate.migrants() : List.<Tour>of()) {
      arrivals.add(
          new Survey.Receipt(Survey.ArrivalKind.MIGRANT, tour, Math.max(0, least - tour.length())));
      least = Math.min(least, tour.length());
    }
    return arrivals;
  }

  @Override
  public Order next(int island, Board board) {
    if (!offers.isEmpty()) {
      return selected(island, board);
    }
    Tour partner = enabled ? partners.partnerFor(island, board) : null;
    return partner != null && partner.length() < bests[island]
        ? new Order.Migrate(List.of(partner))
        : Order.CONTINUE;
  }

  private Order selected(int island, Board board) {
    List<OfferedTour> all = new ArrayList<>();
    for (int source : partners.sources(island)) {
      offers.get(source).forEach(tour -> all.add(new OfferedTour(source, tour)));
    }
    long[] lengths = all.stream().mapToLong(offer -> offer.tour().length()).toArray();
    List<OfferedTour> taken =
        Arrays.stream(settings.leaving(lengths, settings.size(1), "best", partners.rng()))
            .mapToObj(all::get)
            .toList();
    board.noteSenders(island, taken.stream().mapToInt(OfferedTour::sender).toArray());
    return taken.isEmpty()
        ? Order.CONTINUE
        : new Order.Migrate(taken.stream().map(OfferedTour::tour).toList());
  }

  @Override
  public void absorb(int island, Report report, Board board) {
    if (enabled) {
      partners.note(island, report);
      bests[island] = report.best() == null ? bests[island] : report.best().length();
    }
    if (!offers.isEmpty()) {
      offers.set(island, report.tours());
    }
  }

  @Override
  public void save(StateWriter out) {
    partners.save(out);
    out.putLongs(bests);
    offers.forEach(tours -> Tour.saveAll(tours, out));
  }
}
