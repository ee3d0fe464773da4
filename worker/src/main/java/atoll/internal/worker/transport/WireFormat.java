package atoll.internal.worker.transport;

import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Report;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Survey;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Precision;
import atoll.internal.engine.tour.Tour;
import atoll.internal.prover.tree.ProofPlan;
import atoll.internal.worker.protocol.Frame;
import atoll.internal.worker.protocol.IslandAnswer;
import atoll.internal.worker.protocol.IslandCommand;
import atoll.internal.worker.protocol.NodeMessage;
import atoll.internal.worker.protocol.RunSetup;
import atoll.internal.worker.protocol.SetupChange;
import atoll.internal.worker.runtime.Failure;
import atoll.internal.worker.runtime.Failure.FailureKind;
import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.Pool;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Every class that crosses the network, with its Kryo id and its layout. A change here raises the
 * protocol in {@link Frame#VERSION}.
 */
final class WireFormat {
  /**
   * {@link NodeMessage.OpenRun} on the wire.
   *
   * @param slot where the worker already holds the problem, or {@link SentCache#ABSENT} if its
   *     parts come next
   */
  record RunHeader(RunSetup runSetup, int threads, int slot, int parts) implements Payload {}

  /** What one message's bytes hold. */
  sealed interface Payload permits RunHeader, PlainMessage {}

  /** Any other message. */
  record PlainMessage(NodeMessage message) implements Payload {}

  /**
   * Kryo is not thread-safe, and each connection and each Artery stream has its own thread of the
   * moment.
   */
  private static final Pool<Kryo> POOL =
      new Pool<>(true, false, 16) {
        @Override
        protected Kryo create() {
          return new WireFormat().kryo;
        }
      };

  private final Kryo kryo = new Kryo();

  private WireFormat() {
    kryo.setRegistrationRequired(true);
    kryo.setReferences(false);
    frames();
    nodeMessages();
    islands();
    orders();
  }

  static byte[] write(Object message, SentCache<Tour> sent) {
    Kryo kryo = POOL.obtain();
    byte[] bytes = new Packer(kryo, sent).message(message).toBytes();
    POOL.free(kryo);
    return bytes;
  }

  /** Throws {@link KryoException} unless the bytes are exactly one message of the expected kind. */
  static <T> T read(byte[] bytes, Class<T> expected, SentCache<Tour> received, long allowance) {
    Kryo kryo = POOL.obtain();
    Unpacker in = new Unpacker(kryo, bytes, received, allowance);
    T message = in.message(expected);
    POOL.free(kryo);
    if (!in.end()) {
      throw new KryoException("a message has bytes left over");
    }
    return message;
  }

  private void frames() {
    add(
        20,
        Frame.Hello.class,
        (out, m) -> out.text(m.version()).text(m.worker()).number(m.uid()).count(m.threads()),
        in -> new Frame.Hello(in.text(), in.text(), in.number(), in.count()));
    add(
        21,
        Frame.Refusal.class,
        (out, m) -> out.text(m.reason()),
        in -> new Frame.Refusal(in.text()));
    add(
        22,
        Frame.Welcome.class,
        (out, m) -> out.text(m.link()),
        in -> new Frame.Welcome(in.text()));
    add(
        23,
        Frame.Chunk.class,
        (out, m) ->
            out.number(m.number())
                .number(m.next())
                .count(m.total())
                .number(m.checksum())
                .bytes(m.bytes()),
        in -> new Frame.Chunk(in.number(), in.number(), in.count(), (int) in.number(), in.bytes()));
    add(24, Frame.Pull.class, (out, m) -> out.number(m.next()), in -> new Frame.Pull(in.number()));
    add(
        25,
        Frame.Bye.class,
        (out, m) -> out.flag(m.planned()).text(m.reason()),
        in -> new Frame.Bye(in.flag(), in.text()));
  }

  private void nodeMessages() {
    add(
        28,
        NodeMessage.Introduction.class,
        (out, m) -> out.text(m.host()).number(m.heapBytes()),
        in -> new NodeMessage.Introduction(in.text(), in.number()));
    add(
        29,
        NodeMessage.SetAside.class,
        (out, m) -> out.count(m.run()).text(m.cause()),
        in -> new NodeMessage.SetAside(in.count(), in.text()));
    add(
        30,
        RunHeader.class,
        (out, m) -> out.message(m.runSetup()).count(m.threads()).number(m.slot()).count(m.parts()),
        in -> new RunHeader(in.message(RunSetup.class), in.count(), (int) in.number(), in.count()));
    add(
        31,
        PlainMessage.class,
        (out, m) -> out.message(m.message()),
        in -> new PlainMessage(in.message(NodeMessage.class)));
    add(
        32,
        NodeMessage.CloseRun.class,
        (out, m) -> out.count(m.run()),
        in -> new NodeMessage.CloseRun(in.count()));
    add(
        39,
        NodeMessage.ResizeRun.class,
        (out, m) -> out.count(m.run()).count(m.threads()),
        in -> new NodeMessage.ResizeRun(in.count(), in.count()));
    add(
        33,
        NodeMessage.ToIsland.class,
        (out, m) -> out.count(m.run()).message(m.command()),
        in -> new NodeMessage.ToIsland(in.count(), in.message(IslandCommand.class)));
    add(
        34,
        NodeMessage.RunReady.class,
        (out, m) -> out.count(m.run()),
        in -> new NodeMessage.RunReady(in.count()));
    add(
        35,
        NodeMessage.RunRefused.class,
        (out, m) -> out.count(m.run()).text(m.cause()),
        in -> new NodeMessage.RunRefused(in.count(), in.text()));
    add(
        36,
        NodeMessage.FromIsland.class,
        (out, m) -> out.count(m.run()).message(m.answer()),
        in -> new NodeMessage.FromIsland(in.count(), in.message(IslandAnswer.class)));
    add(
        37,
        RunSetup.class,
        (out, m) ->
            out.count(m.run())
                .text(m.algorithm())
                .message(m.settings())
                .number(m.seed())
                .count(m.islands())
                .text(m.topology().label())
                .flag(m.ownBudget())
                .optionalTour(m.initial())
                .count(m.share())
                .text(m.precision().name())
                .optional(m.proof()),
        in ->
            new RunSetup(
                in.count(),
                in.text(),
                in.message(Settings.class),
                in.number(),
                in.count(),
                Topology.named(in.text()),
                in.flag(),
                in.optionalTour(),
                in.count(),
                Precision.valueOf(in.text()),
                in.flag() ? in.message(ProofPlan.class) : null));
    add(
        60,
        ProofPlan.class,
        (out, m) ->
            out.flag(m.ascent()).flag(m.branching()).flag(m.certified()).number(m.mostWork()),
        in -> new ProofPlan(in.flag(), in.flag(), in.flag(), in.number()));
    add(
        38,
        Settings.class,
        (out, m) ->
            out.list(
                    m.values().entrySet(), entry -> out.text(entry.getKey()).text(entry.getValue()))
                .flag(m.recorded()),
        in ->
            new Settings(
                in.list(() -> Map.entry(in.text(), in.text())).stream()
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
                null,
                in.flag()));
  }

  private void islands() {
    add(
        40,
        IslandCommand.CreateIsland.class,
        (out, m) ->
            out.count(m.island())
                .count(m.generation())
                .optionalBytes(m.snapshot())
                .list(m.replay(), out::message)
                .optional(m.setupChange()),
        in ->
            new IslandCommand.CreateIsland(
                in.count(),
                in.count(),
                in.optionalBytes(),
                in.list(() -> in.message(Order.class)),
                in.flag() ? in.message(SetupChange.class) : null));
    add(
        47,
        SetupChange.class,
        (out, m) -> out.count(m.islands()),
        in -> new SetupChange(in.count()));
    add(
        41,
        IslandCommand.RunEpoch.class,
        (out, m) -> out.count(m.island()).number(m.epoch()).message(m.order()).flag(m.snapshot()),
        in ->
            new IslandCommand.RunEpoch(
                in.count(), in.number(), in.message(Order.class), in.flag()));
    add(
        42,
        IslandCommand.HaltEpoch.class,
        (out, m) -> out.count(m.island()),
        in -> new IslandCommand.HaltEpoch(in.count()));
    add(
        43,
        IslandCommand.RemoveIsland.class,
        (out, m) -> out.count(m.island()),
        in -> new IslandCommand.RemoveIsland(in.count()));
    add(
        44,
        IslandAnswer.EpochDone.class,
        (out, m) ->
            heading(out, m).message(m.report()).optionalBytes(m.snapshot()).number(m.busyNanos()),
        in ->
            new IslandAnswer.EpochDone(
                in.count(),
                in.count(),
                in.number(),
                in.message(Report.class),
                in.optionalBytes(),
                in.number()));
    add(
        45,
        IslandAnswer.EpochFailed.class,
        (out, m) ->
            heading(out, m)
                .text(m.failure().message())
                .flag(m.failure().kind() == FailureKind.MEMORY),
        in ->
            new IslandAnswer.EpochFailed(
                in.count(),
                in.count(),
                in.number(),
                new Failure(in.text(), in.flag() ? FailureKind.MEMORY : FailureKind.OTHER)));
    add(
        46,
        IslandAnswer.EpochHalted.class,
        WireFormat::heading,
        in -> new IslandAnswer.EpochHalted(in.count(), in.count(), in.number()));
  }

  private void orders() {
    add(50, Order.Continue.class, (out, m) -> {}, in -> new Order.Continue());
    add(51, Order.Cross.class, (out, m) -> out.tour(m.partner()), in -> new Order.Cross(in.tour()));
    add(
        52,
        Order.Migrate.class,
        (out, m) -> out.list(m.migrants(), out::tour),
        in -> new Order.Migrate(in.list(in::tour)));
    add(
        53,
        Order.Job.class,
        (out, m) -> out.list(m.tours(), out::tour).ints(m.data()),
        in -> new Order.Job(in.list(in::tour), in.ints()));
    add(
        54,
        Report.class,
        (out, m) ->
            out.optionalTour(m.best())
                .number(m.work())
                .number(m.stalled())
                .number(m.crossovers())
                .flag(m.crossed())
                .list(m.tours(), out::tour)
                .ints(m.data())
                .flag(m.finished())
                .optional(m.survey().equals(Survey.NONE) ? null : m.survey()),
        in ->
            new Report(
                in.optionalTour(),
                in.number(),
                in.number(),
                (int) in.number(),
                in.flag(),
                in.list(in::tour),
                in.ints(),
                in.flag(),
                in.flag() ? in.message(Survey.class) : Survey.NONE));
    add(55, Survey.class, SurveyFormat::write, SurveyFormat::read);
  }

  private static Packer heading(Packer out, IslandAnswer answer) {
    return out.count(answer.island()).count(answer.generation()).number(answer.epoch());
  }

  private <T> void add(
      int id, Class<T> type, BiConsumer<Packer, T> writer, Function<Unpacker, T> reader) {
    kryo.register(
        type,
        new Serializer<T>() {
          @Override
          public void write(Kryo unused, Output out, T message) {
            writer.accept((Packer) out, message);
          }

          @Override
          public T read(Kryo unused, Input in, Class<? extends T> known) {
            return reader.apply((Unpacker) in);
          }
        },
        id);
  }
}
