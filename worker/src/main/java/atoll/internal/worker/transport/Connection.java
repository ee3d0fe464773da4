package atoll.internal.worker.transport;

import atoll.internal.engine.tour.Tour;
import atoll.internal.worker.protocol.Frame;
import atoll.internal.worker.protocol.NodeMessage;
import atoll.internal.worker.protocol.ProblemCodec;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One end of the conversation between the coordinator and a worker, for one actor to drive. It
 * sends each problem once and tours as differences. After any exception the connection is of no
 * more use.
 */
public final class Connection {
  /** How often {@link #tick} must be called. */
  public static final Duration TICK = Duration.ofMillis(250);

  /** The other end is given up after this long without a frame. */
  public static final Duration PATIENCE = Duration.ofSeconds(15);

  /** About what a frame's own fields take. */
  private static final int FRAME_BYTES = 4;

  private static final int CHUNK_FIELD_BYTES = 10;

  private final SentCache<Tour> toursSent = SentCache.ofTours();
  private final SentCache<Tour> toursReceived = SentCache.ofTours();
  private final SentCache<List<byte[]>> problems = SentCache.ofProblems();
  private final AtomicLong bytesSent = new AtomicLong();
  private final AtomicLong bytesReceived = new AtomicLong();
  private final long mostBytes = Runtime.getRuntime().maxMemory() / 2;
  private final Consumer<NodeMessage> receiver;
  private final ReliableChannel channel;

  /** Set when the next bytes are parts of its problem. */
  private WireFormat.@Nullable RunHeader opening;

  private final List<byte[]> parts = new ArrayList<>();

  private int silentTicks;
  private int arrivedBytes;

  public Connection(Consumer<Frame> network, Consumer<NodeMessage> receiver) {
    this.receiver = receiver;
    channel =
        new ReliableChannel(
            frame -> {
              bytesSent.addAndGet(sizeOf(frame));
              network.accept(frame);
            },
            this::arrived,
            mostBytes);
  }

  /** Returns the bytes that the message takes, without those of its frames. */
  public long send(NodeMessage message) {
    if (!(message instanceof NodeMessage.OpenRun open)) {
      return write(new WireFormat.PlainMessage(message));
    }
    int slot = problems.find(held -> Arrays.deepEquals(held.toArray(), open.problem().toArray()));
    long bytes =
        write(
            new WireFormat.RunHeader(open.runSetup(), open.threads(), slot, open.problem().size()));
    if (slot != SentCache.ABSENT) {
      return bytes;
    }
    // On its own, so that all the connections share one copy.
    problems.add(open.problem());
    open.problem().forEach(channel::send);
    return bytes + ProblemCodec.bytesIn(open.problem());
  }

  /** The bytes of the message that the receiver is being given. */
  public int arrivedBytes() {
    return arrivedBytes;
  }

  public void receive(Frame frame) {
    silentTicks = 0;
    bytesReceived.addAndGet(sizeOf(frame));
    channel.receive(frame);
  }

  public void tick() {
    silentTicks++;
    channel.tick();
  }

  /** Counted in ticks, so that a pause of this process is not held against the other. */
  public boolean silentFor(Duration time) {
    return silentTicks >= time.dividedBy(TICK);
  }

  /** Without Artery's envelopes. Safe on any thread. */
  public long bytesSent() {
    return bytesSent.get();
  }

  /** Without Artery's envelopes. Safe on any thread. */
  public long bytesReceived() {
    return bytesReceived.get();
  }

  private int write(WireFormat.Payload payload) {
    byte[] bytes = WireFormat.write(payload, toursSent);
    channel.send(bytes);
    return bytes.length;
  }

  private void arrived(byte[] bytes) {
    arrivedBytes = bytes.length;
    WireFormat.RunHeader header = opening;
    if (header != null) {
      parts.add(bytes);
      if (parts.size() == header.parts()) {
        List<byte[]> problem = List.copyOf(parts);
        parts.clear();
        opening = null;
        problems.add(problem);
        receiver.accept(new NodeMessage.OpenRun(header.runSetup(), header.threads(), problem));
      }
      return;
    }
    WireFormat.Payload whole =
        WireFormat.read(bytes, WireFormat.Payload.class, toursReceived, mostBytes);
    if (whole instanceof WireFormat.PlainMessage plain) {
      receiver.accept(plain.message());
    } else if (whole instanceof WireFormat.RunHeader open && open.slot() != SentCache.ABSENT) {
      receiver.accept(
          new NodeMessage.OpenRun(open.runSetup(), open.threads(), problems.get(open.slot())));
    } else {
      opening = (WireFormat.RunHeader) whole;
    }
  }

  private static int sizeOf(Frame frame) {
    return FRAME_BYTES
        + (frame instanceof Frame.Chunk chunk ? CHUNK_FIELD_BYTES + chunk.bytes().length : 0);
  }
}
