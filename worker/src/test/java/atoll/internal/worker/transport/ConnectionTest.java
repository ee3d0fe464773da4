package atoll.internal.worker.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import com.esotericsoftware.kryo.KryoException;
import java.io.NotSerializableException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConnectionTest {
  private final FrameSerializer serializer = new FrameSerializer();
  private final Queue<Frame> outward = new ArrayDeque<>();
  private final Queue<Frame> back = new ArrayDeque<>();
  private final Queue<NodeMessage> received = new ArrayDeque<>();
  private final Connection sender = new Connection(outward::add, message -> {});
  private final Connection receiver = new Connection(back::add, received::add);
  private final Random random = new Random(1);

  private Tour shuffled(int size) {
    List<Integer> cities = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(cities, random);
    return new Tour(cities.stream().mapToInt(city -> city).toArray(), random.nextLong());
  }

  /** The tour after some reversals, from another start. */
  private Tour changed(Tour tour, int reversals) {
    List<Integer> cities = new ArrayList<>(Arrays.stream(tour.cities()).boxed().toList());
    for (int i = 0; i < reversals; i++) {
      Collections.rotate(cities, random.nextInt(cities.size()));
      Collections.reverse(cities.subList(0, random.nextInt(cities.size() + 1)));
    }
    return new Tour(cities.stream().mapToInt(city -> city).toArray(), tour.length() - 1);
  }

  private static NodeMessage cross(Tour tour) {
    return new NodeMessage.ToIsland(
        7, new IslandCommand.RunEpoch(0, 1, new Order.Cross(tour), false));
  }

  private List<NodeMessage> everyKind() {
    Tour tour = shuffled(30);
    List<Order> orders =
        List.of(
            Order.CONTINUE,
            new Order.Cross(tour),
            new Order.Migrate(List.of(changed(tour, 1), tour)),
            new Order.Job(
                List.of(shuffled(5)), new int[] {Integer.MIN_VALUE, Integer.MAX_VALUE, -1}));
    Report report =
        new Report(
            changed(tour, 1),
            5,
            6,
            7,
            true,
            List.of(tour),
            new int[] {8},
            false,
            new Survey(
                null,
                2,
                0.25,
                List.of(new Survey.Receipt(Survey.ArrivalKind.CROSS_WAIT, -1, 9, -3.5)),
                new double[] {1.5},
                77));
    return List.of(
        new NodeMessage.CloseRun(7),
        new NodeMessage.ResizeRun(7, 2),
        new NodeMessage.RunReady(3),
        new NodeMessage.RunRefused(4, "zu groß"),
        new NodeMessage.ToIsland(
            7, new IslandCommand.CreateIsland(1, 2, new byte[] {3}, orders, new SetupChange(9))),
        new NodeMessage.ToIsland(7, new IslandCommand.CreateIsland(1, 2, null, List.of(), null)),
        new NodeMessage.ToIsland(7, new IslandCommand.RunEpoch(1, 1L << 40, Order.CONTINUE, true)),
        new NodeMessage.ToIsland(7, new IslandCommand.HaltEpoch(1)),
        new NodeMessage.ToIsland(7, new IslandCommand.RemoveIsland(2)),
        new NodeMessage.FromIsland(
            1, new IslandAnswer.EpochDone(2, 3, 4, report, new byte[] {9}, 10)),
        new NodeMessage.FromIsland(
            1, new IslandAnswer.EpochDone(2, 3, 4, Report.of(null, 0).withFinished(true), null, 0)),
        new NodeMessage.FromIsland(
            1, new IslandAnswer.EpochFailed(2, 3, 4, Failure.of(new OutOfMemoryError()))),
        new NodeMessage.FromIsland(1, new IslandAnswer.EpochHalted(2, 3, 4)));
  }

  /**
   * Sends a message through the serializer, checks what arrives, and returns the bytes that it
   * took.
   */
  private long carry(NodeMessage message) throws NotSerializableException {
    long before = sender.bytesSent();
    sender.send(message);
    while (!outward.isEmpty()) {
      byte[] bytes = serializer.toBinary(outward.remove());
      assertThat(bytes.length).isLessThan(128 << 10);
      receiver.receive((Frame) serializer.fromBinary(bytes, ""));
      while (!back.isEmpty()) {
        sender.receive(back.remove());
      }
    }
    assertThat(received.remove())
        .usingRecursiveComparison()
        .withEqualsForType(Arrays::equals, int[].class)
        .withEqualsForType(Arrays::equals, byte[].class)
        .isEqualTo(message);
    return sender.bytesSent() - before;
  }

  @Test
  void everyKindOfParcelArrivesAsItWasSent() throws NotSerializableException {
    for (NodeMessage message : everyKind()) {
      carry(message);
    }
  }

  @Test
  void aProblemTravelsOnce() throws NotSerializableException {
    RunSetup runSetup =
        new RunSetup(
            1,
            "lk",
            Settings.DEFAULTS.with("lk.depth", 3),
            -5,
            8,
            Topology.RING,
            true,
            shuffled(9),
            2,
            Precision.EVEN,
            new ProofPlan(true, false, true, 1L << 40));
    assertThat(carry(new NodeMessage.OpenRun(runSetup, 3, List.of(new byte[3 << 20]))))
        .isGreaterThan(3 << 20);
    assertThat(carry(new NodeMessage.OpenRun(runSetup, 3, List.of(new byte[1000]))))
        .isGreaterThan(1000);
    assertThat(carry(new NodeMessage.OpenRun(runSetup, 3, List.of(new byte[3 << 20]))))
        .isLessThan(100);
  }

  @Test
  void aTourTravelsAsItsDifferenceFromTheMostSimilarOne() throws NotSerializableException {
    Tour tour = shuffled(100_000);
    assertThat(carry(cross(tour))).isGreaterThan(200_000);
    assertThat(carry(cross(shuffled(100_000)))).isLessThan(310_000);
    assertThat(carry(cross(changed(tour, 10)))).isLessThan(200);
    assertThat(carry(cross(tour))).isLessThan(30);
  }

  @Test
  void anyRunOfToursComesBackExactly() throws NotSerializableException {
    Tour tour = shuffled(1);
    for (int i = 0; i < 1500; i++) {
      tour =
          switch (random.nextInt(10)) {
            case 0 -> shuffled(1 + 20 * random.nextInt(3));
            case 1 -> {
              int[] broken = tour.cities().clone();
              broken[random.nextInt(broken.length)] = random.nextInt(50) - 5;
              carry(cross(new Tour(broken, 0)));
              yield tour;
            }
            default -> changed(tour, random.nextInt(4));
          };
      carry(cross(tour));
    }
  }

  @Test
  void damagedBytesAreRefusedWithoutLargeAllocations() {
    int refused = 0;
    for (NodeMessage message : everyKind()) {
      byte[] sound = WireFormat.write(new WireFormat.PlainMessage(message), SentCache.ofTours());
      for (int trial = 0; trial < 300; trial++) {
        byte[] bytes = sound.clone();
        int at = random.nextInt(bytes.length);
        Arrays.fill(
            bytes, at, Math.min(bytes.length, at + 1 + random.nextInt(4)), (byte) random.nextInt());
        try {
          WireFormat.read(bytes, WireFormat.Payload.class, SentCache.ofTours(), 1 << 20);
        } catch (KryoException e) {
          refused++;
        }
      }
    }
    assertThat(refused).isGreaterThan(1000);
  }

  @Test
  void differencesCannotUnfoldPastTheAllowance() {
    Tour tour = shuffled(1000);
    Order many = new Order.Migrate(Stream.generate(() -> changed(tour, 1)).limit(50).toList());
    byte[] bytes = WireFormat.write(many, SentCache.ofTours());
    assertThatThrownBy(() -> WireFormat.read(bytes, Order.class, SentCache.ofTours(), 100_000))
        .hasMessageContaining("unfolds");
  }

  @Test
  void onlyRegisteredFramesPassTheSerializer() {
    assertThatThrownBy(() -> serializer.toBinary(new ArrayList<>()))
        .hasMessageContaining("not registered");
    assertThatThrownBy(() -> serializer.fromBinary(new byte[] {1, 2, 3}, ""))
        .isInstanceOf(NotSerializableException.class);
  }

  @Test
  void theGreetingKeepsItsLayoutSoThatAnyVersionCanRefuseAnother() {
    assertThat(serializer.toBinary(new Frame.Hello("v", "w", 3, 4)))
        .containsExactly(20, 1, 'v', 1, 'w', 6, 4);
    assertThat(serializer.toBinary(new Frame.Refusal("r"))).containsExactly(21, 1, 'r');
  }
}
