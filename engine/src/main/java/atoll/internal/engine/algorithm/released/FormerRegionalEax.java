package atoll.internal.engine.algorithm.released;

import atoll.internal.engine.algorithm.eax.Seeding;
import atoll.internal.engine.algorithm.rounds.CarriedSearch;
import atoll.internal.engine.algorithm.rounds.FirstTourPieces;
import atoll.internal.engine.algorithm.tasks.CitySet;
import atoll.internal.engine.algorithm.tasks.Migrants;
import atoll.internal.engine.algorithm.tasks.Opening;
import atoll.internal.engine.algorithm.tasks.RegionView;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Setup;
import atoll.internal.engine.support.StateReader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the {@code regional-eax} of checkpoint format 2, whose tours are packed as they are today.
 */
final class FormerRegionalEax {
  /** The first two numbers of an order for a population. */
  private static final int EVOLVE = 3;

  private final Setup setup;
  private final List<CarriedSearch.CarriedPopulation> populations = new ArrayList<>();
  private double effort;
  private int[] seams = {};
  private @Nullable FirstTourPieces pieces;

  FormerRegionalEax(Setup setup) {
    this.setup = setup;
  }

  void readStrategy(StateReader in) {
    in.getLong();
    in.getInt();
    in.getText();
    boolean begun = in.getInt() >= 0;
    effort = in.getDouble();
    in.getLong();
    in.getInt();
    in.getLong();
    in.getInt();
    in.getBoolean();
    seams = in.getInts();
    IntStream.range(0, 3).forEach(flag -> in.getBoolean());
    FirstTourPieces saved = new FirstTourPieces(setup.graph(), in);
    pieces = begun ? saved : null;
    IntStream.range(0, setup.islands()).forEach(island -> in.getText());
    in.getInts();
    for (int left = in.getInt(); left > 0; left--) {
      readJob(in);
    }
    for (int island = 0; island < setup.islands(); island++) {
      in.getInts();
      in.getDouble();
      IntStream.range(0, 2).forEach(flag -> in.getBoolean());
      IntStream.range(0, 3).forEach(count -> in.getInt());
    }
  }

  private void readJob(StateReader in) {
    CitySet region = new CitySet(in.getInts());
    boolean breeds = in.getBoolean();
    IntStream.range(0, 3).forEach(flag -> in.getBoolean());
    int jobEffort = in.getInt();
    int tours = in.getInt();
    Seeding seeding = seeding(in.getText().equals("THOROUGH"));
    IntStream.range(0, 2).forEach(count -> in.getInt());
    List<Migrants> waiting = in.getList(Migrants::read);
    Opening opening =
        in.getBoolean() ? new Opening(region, RegionView.unpack(in), tours, seeding) : null;
    in.getDouble();
    in.getInt();
    in.getLong();
    in.getInt();
    if (breeds) {
      populations.add(new CarriedSearch.CarriedPopulation(region, jobEffort, opening, waiting));
    }
  }

  /** Returns what the island's population began from, if it has one. */
  @Nullable Opening readSearcher(StateReader in) {
    in.getLong();
    if (!in.getBoolean()) {
      return null;
    }
    Opening opening =
        new Opening(
            new CitySet(in.getInts()),
            RegionView.unpack(in),
            in.getInt(),
            seeding(in.getText().equals("THOROUGH")));
    // These are copies of tours that live on elsewhere.
    Migrants.read(in);
    keep(opening, List.of(Migrants.read(in)));
    return opening;
  }

  void readOrders(@Nullable Opening atSnapshot, List<Order> orders) {
    Opening opening = atSnapshot;
    for (Order order : orders) {
      if (order instanceof Order.Job job && job.data()[0] == EVOLVE && job.data()[1] == EVOLVE) {
        StateReader in = StateReader.ofWords(Arrays.copyOfRange(job.data(), 2, job.data().length));
        if (in.getInt() == 1) {
          CitySet region = new CitySet(in.getInts());
          RegionView view = new RegionView(job.tours().get(0), in.getInts());
          opening = new Opening(region, view, in.getInt(), seeding(in.getInt() == 0));
        }
        keep(Objects.requireNonNull(opening), in.getList(FormerRegionalEax::immigrants));
      }
    }
  }

  /** There was a third kind, which packed its tours as the quick one does. */
  private static Seeding seeding(boolean thorough) {
    return thorough ? Seeding.THOROUGH : Seeding.QUICK;
  }

  /** In an order their bytes went four to a number, the first in the highest place. */
  private static Migrants immigrants(StateReader in) {
    int sender = in.getInt();
    int count = in.getInt();
    int length = in.getInt();
    ByteBuffer bytes = ByteBuffer.allocate(length + 3);
    bytes.asIntBuffer().put(in.getInts());
    return new Migrants(sender, count, Arrays.copyOf(bytes.array(), length));
  }

  /** A population that is no longer under way has been handed in to SOL_0. */
  private void keep(Opening opening, List<Migrants> tours) {
    tours.forEach(Migrants::check);
    for (CarriedSearch.CarriedPopulation population : populations) {
      if (population.opening() != null && population.opening().matches(opening)) {
        population.tours().addAll(tours);
      }
    }
  }

  CarriedSearch carried() {
    return new CarriedSearch(effort, pieces, populations, seams);
  }
}
