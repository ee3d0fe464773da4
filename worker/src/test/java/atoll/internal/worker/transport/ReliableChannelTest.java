package atoll.internal.worker.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.worker.protocol.Frame;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReliableChannelTest {
  private final Queue<Frame> outward = new ArrayDeque<>();
  private final Queue<Frame> back = new ArrayDeque<>();
  private final List<byte[]> received = new ArrayList<>();
  private final ReliableChannel sender = new ReliableChannel(outward::add, bytes -> {}, 0);
  private final ReliableChannel receiver = new ReliableChannel(back::add, received::add, 8 << 20);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void everythingArrivesOnceAndInOrderThroughLossRepeatsAndDamage(int seed) {
    Random random = new Random(seed);
    List<byte[]> sent = new ArrayList<>();
    for (int size :
        new int[] {
          0, 1, ReliableChannel.CHUNK_BYTES, ReliableChannel.CHUNK_BYTES + 1, 3 << 20, 0, 17
        }) {
      byte[] bytes = new byte[size];
      random.nextBytes(bytes);
      sent.add(bytes);
      sender.send(bytes);
    }
    for (int tick = 0; tick < 5000; tick++) {
      mistreat(outward, receiver, random);
      mistreat(back, sender, random);
      sender.tick();
      receiver.tick();
    }
    assertThat(received).containsExactlyElementsOf(sent);
  }

  @Test
  void theSenderWaitsForPullsAndNeedsNoTickOnASoundNetwork() {
    sender.send(new byte[7 << 20]);
    assertThat(outward.size())
        .isLessThanOrEqualTo(ReliableChannel.WINDOW_BYTES / ReliableChannel.CHUNK_BYTES + 1);
    IntStream.range(0, 2000).forEach(i -> sender.send(new byte[1]));
    while (!outward.isEmpty()) {
      receiver.receive(outward.remove());
      while (!back.isEmpty()) {
        sender.receive(back.remove());
      }
    }
    assertThat(received).hasSize(2001);
  }

  @Test
  void aParcelOverTheLimitIsRefusedAtItsFirstChunk() {
    sender.send(new byte[9 << 20]);
    assertThatThrownBy(() -> receiver.receive(outward.remove()))
        .hasMessageContaining("9 MB is over the limit of 8 MB");
  }

  private static void mistreat(Queue<Frame> network, ReliableChannel to, Random random) {
    for (int left = network.size(); left > 0; left--) {
      Frame frame = network.remove();
      int fate = random.nextInt(12);
      if (fate == 0 && frame instanceof Frame.Chunk chunk && chunk.bytes().length > 0) {
        byte[] damaged = chunk.bytes().clone();
        damaged[0] ^= 1;
        to.receive(
            new Frame.Chunk(
                chunk.number(), chunk.next(), chunk.total(), chunk.checksum(), damaged));
      }
      if (fate == 1 || fate == 2) {
        network.add(frame);
      }
      if (fate != 2 && fate != 3) {
        to.receive(frame);
      }
    }
  }
}
