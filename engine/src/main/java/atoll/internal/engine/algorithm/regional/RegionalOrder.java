package atoll.internal.engine.algorithm.regional;

import atoll.internal.engine.algorithm.eax.Seeding;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An order of {@code regional-eax}, which travels as an {@link Order.Job}. */
sealed interface RegionalOrder {
  /** The first number of the job's data. */
  int TAG = 3;

  /** Each travels as its position here. */
  List<Seeding> SEEDINGS = List.of(Seeding.values());

  /** There is nothing to do. In lockstep every island must have an order all the same. */
  record Idle() implements RegionalOrder {}

  /**
   * Make a round trip through a range of cities.
   *
   * @param hasty whether a rough one will do
   * @param sweep whether to improve it by Lin-Kernighan too
   */
  record BuildPiece(int from, int to, boolean hasty, boolean sweep) implements RegionalOrder {}

  /**
   * Do the quick ascent of all the cities, so that this process has it when a population begins.
   */
  record Ascend() implements RegionalOrder {}

  /** Kick a region for this much work for each city, perhaps after a sweep of Lin-Kernighan. */
  record Kick(CitySet region, RegionView view, boolean sweep, int effort, int seed)
      implements RegionalOrder {}

  /**
   * Begin a new population, in place of any earlier one.
   *
   * @param view the same for the whole team
   * @param tours on all the team's islands
   * @param seeding unless it is thorough, the neighbour lists are short too
   */
  record Open(CitySet region, RegionView view, int tours, Seeding seeding) {}

  /**
   * Work on the island's population, in the order of the fields.
   *
   * @param seeds the new tours to make
   * @param from how far cooling has come, from 0 to 1
   * @param to the same after this much {@code work}
   * @param visitor SOL_0 as it is now, to take from the population
   * @param last whether it takes all that there is, as the population is done
   */
  record Evolve(
      @Nullable Open open,
      List<Migrants> immigrants,
      int seeds,
      float from,
      float to,
      int work,
      @Nullable RegionView visitor,
      boolean last,
      int emigrants)
      implements RegionalOrder {}

  static boolean is(Order order) {
    return order instanceof Order.Job job && job.data()[0] == TAG;
  }

  default Order toOrder() {
    JobData data = new JobData().put(TAG);
    List<Tour> tours = new ArrayList<>();
    if (this instanceof BuildPiece piece) {
      data.put(1).put(piece.from).put(piece.to).put(piece.hasty ? 1 : 0).put(piece.sweep ? 1 : 0);
    } else if (this instanceof Kick kick) {
      put(kick.view, data.put(2).put(kick.region.bounds()), tours);
      data.put(kick.sweep ? 1 : 0).put(kick.effort).put(kick.seed);
    } else if (this instanceof Evolve evolve) {
      put(evolve, data.put(3), tours);
    } else {
      data.put(this instanceof Ascend ? 4 : 0);
    }
    return new Order.Job(List.copyOf(tours), data.toArray());
  }

  static RegionalOrder from(Order order) {
    Order.Job job = (Order.Job) order;
    Iterator<Tour> tours = job.tours().iterator();
    JobData data = new JobData(job.data());
    data.number();
    return switch (data.number()) {
      case 0 -> new Idle();
      case 1 ->
          new BuildPiece(data.number(), data.number(), data.number() == 1, data.number() == 1);
      case 2 ->
          new Kick(
              new CitySet(data.numbers()),
              view(data, tours),
              data.number() == 1,
              data.number(),
              data.number());
      case 4 -> new Ascend();
      default -> evolve(data, tours);
    };
  }

  private static void put(Evolve evolve, JobData data, List<Tour> tours) {
    data.put(evolve.open == null ? 0 : 1);
    if (evolve.open != null) {
      put(evolve.open.view, data.put(evolve.open.region.bounds()), tours);
      data.put(evolve.open.tours).put(SEEDINGS.indexOf(evolve.open.seeding));
    }
    data.put(evolve.immigrants.size());
    evolve.immigrants.forEach(data::put);
    data.put(evolve.seeds)
        .put(Float.floatToIntBits(evolve.from))
        .put(Float.floatToIntBits(evolve.to))
        .put(evolve.work)
        .put(evolve.visitor == null ? 0 : 1);
    if (evolve.visitor != null) {
      put(evolve.visitor, data, tours);
    }
    data.put(evolve.last ? 1 : 0).put(evolve.emigrants);
  }

  private static Evolve evolve(JobData data, Iterator<Tour> tours) {
    Open open =
        data.number() == 0
            ? null
            : new Open(
                new CitySet(data.numbers()),
                view(data, tours),
                data.number(),
                SEEDINGS.get(data.number()));
    List<Migrants> immigrants = new ArrayList<>();
    for (int left = data.number(); left > 0; left--) {
      immigrants.add(data.migrants());
    }
    return new Evolve(
        open,
        immigrants,
        data.number(),
        Float.intBitsToFloat(data.number()),
        Float.intBitsToFloat(data.number()),
        data.number(),
        data.number() == 0 ? null : view(data, tours),
        data.number() == 1,
        data.number());
  }

  /**
   * A view's cities go as a tour, so that a connection sends only how they differ from the last.
   */
  private static void put(RegionView view, JobData data, List<Tour> tours) {
    tours.add(view.tour());
    data.put(view.strandEnds());
  }

  private static RegionView view(JobData data, Iterator<Tour> tours) {
    return new RegionView(tours.next(), data.numbers());
  }
}
