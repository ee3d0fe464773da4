package atoll.internal.engine.algorithm.tasks;

import atoll.internal.engine.algorithm.eax.Seeding;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import atoll.internal.engine.tour.TourChange;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Turns tasks into orders and outcomes into reports, and back. Checkpoints hold orders, so a kind's
 * number keeps its layout. A view's cities go as a tour, so that a connection sends only how they
 * differ from the last.
 */
public final class TaskCodec {
  private static final int NOTHING = 0;
  private static final int PIECE = 1;
  private static final int ASCEND = 2;
  private static final int KICK = 3;
  private static final int SEED = 4;
  private static final int COOL = 5;
  private static final int HAND_IN = 6;

  private TaskCodec() {}

  public static Order order(Task task) {
    StateWriter out = new StateWriter();
    List<Tour> tours = new ArrayList<>();
    BiConsumer<RegionView, StateWriter> views =
        (view, to) -> {
          tours.add(view.tour());
          to.putInts(view.strandEnds());
        };
    if (task instanceof Task.BuildPiece piece) {
      out.putInt(PIECE).putInt(piece.from()).putInt(piece.to());
      out.putBoolean(piece.hasty()).putBoolean(piece.sweep());
    } else if (task instanceof Task.Ascend ascend) {
      out.putInt(ASCEND).putText(ascend.seeding().name());
    } else if (task instanceof Task.Kick kick) {
      views.accept(kick.view(), out.putInt(KICK).putInts(kick.region().bounds()));
      out.putBoolean(kick.sweep()).putBoolean(kick.ascended()).putInt(kick.effort());
    } else if (task instanceof Task.Seed seed) {
      out.putInt(SEED).putOptional(seed.opening(), (opening, to) -> opening.save(to, views));
      out.putOptional(seed.elite(), EliteShare::save);
      out.putInt(seed.tours()).putOptional(seed.visitor(), views);
    } else if (task instanceof Task.Cool cool) {
      out.putInt(COOL).putList(cool.immigrants(), Migrants::save);
      out.putDouble(cool.from()).putDouble(cool.to()).putInt(cool.work());
      out.putOptional(cool.visitor(), views).putInt(cool.emigrants());
    } else if (task instanceof Task.HandIn handIn) {
      views.accept(
          handIn.visitor(), out.putInt(HAND_IN).putList(handIn.immigrants(), Migrants::save));
      out.putBoolean(handIn.keep());
    } else {
      out.putInt(NOTHING);
    }
    return new Order.Job(tours, out.toWords());
  }

  public static Task task(Order order) {
    Order.Job job = (Order.Job) order;
    StateReader in = StateReader.ofWords(job.data());
    Iterator<Tour> tours = job.tours().iterator();
    Function<StateReader, RegionView> views = from -> new RegionView(tours.next(), from.getInts());
    return switch (in.getInt()) {
      case NOTHING -> new Task.Idle();
      case PIECE -> new Task.BuildPiece(in.getInt(), in.getInt(), in.getBoolean(), in.getBoolean());
      case ASCEND -> new Task.Ascend(Seeding.valueOf(in.getText()));
      case KICK ->
          new Task.Kick(
              new CitySet(in.getInts()),
              views.apply(in),
              in.getBoolean(),
              in.getBoolean(),
              in.getInt());
      case SEED ->
          new Task.Seed(
              in.getOptional(from -> Opening.read(from, views)),
              in.getOptional(EliteShare::read),
              in.getInt(),
              in.getOptional(views));
      case COOL ->
          new Task.Cool(
              in.getList(Migrants::read),
              in.getDouble(),
              in.getDouble(),
              in.getInt(),
              in.getOptional(views),
              in.getInt());
      case HAND_IN -> new Task.HandIn(in.getList(Migrants::read), views.apply(in), in.getBoolean());
      default -> throw new IllegalArgumentException("an unknown kind of task");
    };
  }

  static Report report(Outcome outcome, long work) {
    StateWriter out = new StateWriter();
    if (outcome instanceof Outcome.Piece piece) {
      out.putInt(PIECE).putInts(piece.cities());
    } else if (outcome instanceof Outcome.Kicked kicked) {
      out.putInt(KICK).putInts(kicked.change().toInts());
    } else if (outcome instanceof Outcome.Bred bred) {
      out.putInt(COOL).putInts(bred.change().toInts()).putList(bred.emigrants(), Migrants::save);
      out.putList(bred.kept(), KeptTours::save);
    } else {
      out.putInt(NOTHING);
    }
    return Report.of(null, work).withData(out.toWords());
  }

  public static Outcome outcome(Report report) {
    StateReader in = StateReader.ofWords(report.data());
    return switch (in.getInt()) {
      case PIECE -> new Outcome.Piece(in.getInts());
      case KICK -> new Outcome.Kicked(TourChange.fromInts(in.getInts()));
      case COOL ->
          new Outcome.Bred(
              TourChange.fromInts(in.getInts()),
              in.getList(Migrants::read),
              in.getList(KeptTours::read));
      default -> new Outcome.Nothing();
    };
  }
}
