package atoll.internal.worker.transport;

import atoll.internal.engine.support.InputException;
import atoll.internal.worker.protocol.Frame;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Carries byte arrays of any size, once and in order, over frames that may be lost, repeated or
 * damaged. The receiver sets the pace: the sender stays within a window beyond what was last
 * pulled, and goes back to that point when no pull has moved it for a while.
 */
final class ReliableChannel {
  /** Under half of an Artery frame. */
  static final int CHUNK_BYTES = 120 << 10;

  static final int WINDOW_BYTES = 2 << 20;

  /** Far below the 3,072 messages at which Artery's queue starts to drop. */
  private static final int WINDOW_CHUNKS = 256;

  private static final int PULLS_PER_WINDOW = 4;
  private static final int TICKS_PER_PULL = 4;
  private static final int FIRST_RESEND_TICKS = 8;
  private static final int LAST_RESEND_TICKS = 32;

  private final Consumer<Frame> network;
  private final Consumer<byte[]> receiver;
  private final long mostBytes;

  private final Queue<byte[]> backlog = new ArrayDeque<>();
  private final Deque<Frame.Chunk> unconfirmed = new ArrayDeque<>();
  private int offset;
  private long numbered;
  private int unconfirmedBytes;
  private int ticksUnconfirmed;
  private int resendTicks = FIRST_RESEND_TICKS;

  private byte @Nullable [] arriving;
  private int arrived;
  private long next;
  private long pulled;
  private int bytesSincePull;
  private int ticksSincePull;

  /** Refuses to receive an array of more than {@code mostBytes}. */
  ReliableChannel(Consumer<Frame> network, Consumer<byte[]> receiver, long mostBytes) {
    this.network = network;
    this.receiver = receiver;
    this.mostBytes = mostBytes;
  }

  /** Queues the bytes, without copying them. */
  void send(byte[] bytes) {
    backlog.add(bytes);
    fillWindow();
  }

  void receive(Frame frame) {
    if (frame instanceof Frame.Pull pull) {
      confirm(pull.next());
    } else if (frame instanceof Frame.Chunk chunk && chunk.checksum() == checksum(chunk.bytes())) {
      if (chunk.number() == next) {
        take(chunk);
      }
      confirm(chunk.next());
    }
  }

  void tick() {
    if (++ticksSincePull >= TICKS_PER_PULL || pulled < next) {
      pull();
    }
    if (!unconfirmed.isEmpty() && ++ticksUnconfirmed >= resendTicks) {
      ticksUnconfirmed = 0;
      resendTicks = Math.min(LAST_RESEND_TICKS, 2 * resendTicks);
      unconfirmed.forEach(network);
    }
  }

  void pull() {
    network.accept(new Frame.Pull(notePull()));
  }

  private long notePull() {
    pulled = next;
    bytesSincePull = 0;
    ticksSincePull = 0;
    return next;
  }

  private void take(Frame.Chunk chunk) {
    if (arriving == null) {
      if (chunk.total() > mostBytes) {
        throw new InputException(
            "a message of "
                + (chunk.total() >> 20)
                + " MB is over the limit of "
                + (mostBytes >> 20)
                + " MB, half the heap; give Java more with -Xmx");
      }
      arriving = new byte[chunk.total()];
      arrived = 0;
    }
    byte[] whole = arriving;
    System.arraycopy(chunk.bytes(), 0, whole, arrived, chunk.bytes().length);
    arrived += chunk.bytes().length;
    next++;
    bytesSincePull += chunk.bytes().length;
    if (bytesSincePull >= WINDOW_BYTES / PULLS_PER_WINDOW
        || next - pulled >= WINDOW_CHUNKS / PULLS_PER_WINDOW) {
      pull();
    }
    if (arrived == whole.length) {
      arriving = null;
      receiver.accept(whole);
    }
  }

  private void confirm(long wanted) {
    while (!unconfirmed.isEmpty() && unconfirmed.getFirst().number() < wanted) {
      unconfirmedBytes -= unconfirmed.removeFirst().bytes().length;
      ticksUnconfirmed = 0;
      resendTicks = FIRST_RESEND_TICKS;
    }
    fillWindow();
  }

  private void fillWindow() {
    while (!backlog.isEmpty()
        && unconfirmed.size() < WINDOW_CHUNKS
        && unconfirmedBytes < WINDOW_BYTES) {
      byte[] whole = backlog.element();
      byte[] piece =
          Arrays.copyOfRange(whole, offset, offset + Math.min(CHUNK_BYTES, whole.length - offset));
      offset += piece.length;
      if (offset == whole.length) {
        backlog.remove();
        offset = 0;
      }
      Frame.Chunk chunk =
          new Frame.Chunk(numbered++, notePull(), whole.length, checksum(piece), piece);
      unconfirmed.add(chunk);
      unconfirmedBytes += piece.length;
      network.accept(chunk);
    }
  }

  private static int checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
