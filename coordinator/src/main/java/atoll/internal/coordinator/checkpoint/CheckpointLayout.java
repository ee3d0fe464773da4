package atoll.internal.coordinator.checkpoint;

import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.RunHistory;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The body of a checkpoint: blocks, each after its length. One describes the run; the board and the
 * strategy follow; then each island has its totals, its snapshot and one block an order. From
 * format 2 the history comes last. No block holds more than one of these, so a checkpoint can
 * outgrow an array.
 */
final class CheckpointLayout {
  private static final int FIRST_WITH_BOUND = 3;

  private static final int CONTINUE = 0;
  private static final int CROSS = 1;
  private static final int MIGRATE = 2;
  private static final int JOB = 3;

  /** Many orders name one SOL_0. A tour is written once, and afterwards as its number. */
  private final Map<Tour, Integer> written = new HashMap<>();

  private final List<Tour> seen = new ArrayList<>();

  private CheckpointLayout() {}

  static void write(Checkpoint checkpoint, DataOutputStream out) throws IOException {
    StateWriter run = new StateWriter();
    run.putText(checkpoint.fingerprint());
    run.putInts(checkpoint.bestPlaces());
    run.putText(checkpoint.algorithm());
    run.putInt(checkpoint.parameters().values().size());
    checkpoint
        .parameters()
        .values()
        .forEach(
            (key, value) -> {
              run.putText(key);
              run.putText(value);
            });
    run.putLong(checkpoint.seed());
    run.putText(checkpoint.mode().name());
    run.putText(checkpoint.topology().label().toUpperCase(Locale.ROOT));
    run.putBoolean(checkpoint.ownBudget());
    run.putInts(checkpoint.initialPlaces() == null ? new int[0] : checkpoint.initialPlaces());
    run.putDouble(checkpoint.seconds());
    run.putInt(checkpoint.islands().size());
    if (checkpoint.format() >= FIRST_WITH_BOUND) {
      run.putBoolean(checkpoint.proving());
    }
    putBlock(run.toBytes(), out);
    putBlock(checkpoint.board(), out);
    putBlock(checkpoint.strategy(), out);
    CheckpointLayout layout = new CheckpointLayout();
    for (SavedIsland island : checkpoint.islands()) {
      layout.putIsland(island, out);
    }
    putBlock(encode(checkpoint.history()), out);
  }

  static Checkpoint read(DataInputStream in, int version) throws IOException {
    StateReader run = new StateReader(block(in));
    String fingerprint = run.getText();
    int[] bestPlaces = run.getInts();
    String algorithm = run.getText();
    Map<String, String> parameters = new HashMap<>();
    for (int left = run.getInt(); left > 0; left--) {
      parameters.put(run.getText(), run.getText());
    }
    long seed = run.getLong();
    Mode mode = Mode.valueOf(run.getText());
    Topology topology = Topology.named(run.getText());
    boolean ownBudget = run.getBoolean();
    int[] initialPlaces = run.getInts();
    double seconds = run.getDouble();
    byte[] board = block(in);
    byte[] strategy = block(in);
    CheckpointLayout layout = new CheckpointLayout();
    List<SavedIsland> islands = new ArrayList<>();
    for (int left = run.getInt(); left > 0; left--) {
      islands.add(layout.island(in));
    }
    boolean proving = version >= FIRST_WITH_BOUND && run.getBoolean();
    return new Checkpoint(
        version,
        fingerprint,
        algorithm,
        new Settings(parameters),
        seed,
        mode,
        topology,
        ownBudget,
        proving,
        initialPlaces.length == 0 ? null : initialPlaces,
        seconds,
        bestPlaces,
        board,
        strategy,
        islands,
        version < 2 ? new RunHistory(seconds, List.of()) : history(new StateReader(block(in))));
  }

  private static byte[] encode(RunHistory history) {
    StateWriter out = new StateWriter();
    out.putDouble(history.seconds());
    out.putInt(history.steps().size());
    for (RunHistory.Milestone step : history.steps()) {
      out.putDouble(step.seconds());
      out.putDouble(step.length());
      out.putInt(step.island());
      out.putBoolean(step.crossed());
    }
    return out.toBytes();
  }

  private static RunHistory history(StateReader in) {
    double seconds = in.getDouble();
    List<RunHistory.Milestone> steps = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      steps.add(
          new RunHistory.Milestone(in.getDouble(), in.getDouble(), in.getInt(), in.getBoolean()));
    }
    return new RunHistory(seconds, steps);
  }

  private void putIsland(SavedIsland island, DataOutputStream out) throws IOException {
    StateWriter totals = new StateWriter();
    totals.putBoolean(island.snapshot() != null);
    totals.putInt(island.orders().size());
    totals.putLong(island.epochs());
    totals.putLong(island.crossovers());
    totals.putLong(island.work());
    totals.putDouble(island.best());
    totals.putDouble(island.busySeconds());
    totals.putInt(island.restores());
    totals.putBoolean(island.finished());
    totals.putLong(island.snapshotEpoch());
    totals.putBoolean(island.unanswered());
    putBlock(totals.toBytes(), out);
    if (island.snapshot() != null) {
      putBlock(island.snapshot(), out);
    }
    for (Order order : island.orders()) {
      putBlock(encode(order), out);
    }
  }

  private SavedIsland island(DataInputStream in) throws IOException {
    StateReader totals = new StateReader(block(in));
    byte[] snapshot = totals.getBoolean() ? block(in) : null;
    List<Order> orders = new ArrayList<>();
    for (int left = totals.getInt(); left > 0; left--) {
      orders.add(order(new StateReader(block(in))));
    }
    return new SavedIsland(
        totals.getLong(),
        totals.getLong(),
        totals.getLong(),
        totals.getDouble(),
        totals.getDouble(),
        totals.getInt(),
        totals.getBoolean(),
        snapshot,
        totals.getLong(),
        orders,
        totals.getBoolean());
  }

  private byte[] encode(Order order) {
    StateWriter out = new StateWriter();
    if (order instanceof Order.Cross cross) {
      out.putInt(CROSS);
      putTour(cross.partner(), out);
    } else if (order instanceof Order.Migrate migrate) {
      out.putInt(MIGRATE);
      putTours(migrate.migrants(), out);
    } else if (order instanceof Order.Job job) {
      out.putInt(JOB);
      putTours(job.tours(), out);
      out.putInts(job.data());
    } else {
      out.putInt(CONTINUE);
    }
    return out.toBytes();
  }

  private Order order(StateReader in) {
    return switch (in.getInt()) {
      case CONTINUE -> Order.CONTINUE;
      case CROSS -> new Order.Cross(tour(in));
      case MIGRATE -> new Order.Migrate(tours(in));
      case JOB -> new Order.Job(tours(in), in.getInts());
      default -> throw new IllegalArgumentException("an unknown kind of order");
    };
  }

  private void putTours(List<Tour> tours, StateWriter out) {
    out.putInt(tours.size());
    tours.forEach(tour -> putTour(tour, out));
  }

  private void putTour(Tour tour, StateWriter out) {
    int next = written.size();
    Integer earlier = written.putIfAbsent(tour, next);
    out.putInt(earlier == null ? next : earlier);
    if (earlier == null) {
      tour.save(out);
    }
  }

  private List<Tour> tours(StateReader in) {
    List<Tour> tours = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      tours.add(tour(in));
    }
    return tours;
  }

  private Tour tour(StateReader in) {
    int number = in.getInt();
    if (number < 0 || number > seen.size()) {
      throw new IllegalArgumentException("an order names a missing tour");
    }
    if (number == seen.size()) {
      seen.add(Tour.read(in));
    }
    return seen.get(number);
  }

  private static void putBlock(byte[] block, DataOutputStream out) throws IOException {
    out.writeInt(block.length);
    out.write(block);
  }

  private static byte[] block(DataInputStream in) throws IOException {
    int length = in.readInt();
    // This grows as bytes arrive, so a false length cannot claim memory.
    byte[] block = in.readNBytes(length);
    if (block.length != length) {
      throw new EOFException();
    }
    return block;
  }
}
