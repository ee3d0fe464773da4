package atoll.internal.worker.wire;

import atoll.internal.engine.tour.Tour;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One end of the conversation between the coordinator and a worker, for one actor to drive. It
 * sends each problem once and tours as differences. After any exception the line is of no more use.
 */
public final class Line {
  /** How often {@link #tick} must be called. */
  public static final Duration TICK = Duration.ofMillis(250);

  /** The other end is given up after this long without a frame. */
  public static final Duration PATIENCE = Duration.ofSeconds(15);

  /** About what a frame's own fields take. */
  private static final int FRAME_BYTES = 4;

  private static final int CHUNK_FIELD_BYTES = 10;

  private final Shelf<Tour> toursSent = Shelf.ofTours();
  private final Shelf<Tour> toursReceived = Shelf.ofTours();
  private final Shelf<byte[]> problems = Shelf.ofProblems();
  private final AtomicLong bytesSent = new AtomicLong();
  private final AtomicLong bytesReceived = new AtomicLong();
  private final long mostBytes = Runtime.getRuntime().maxMemory() / 2;
  private final Consumer<Parcel> receiver;
  private final Channel channel;

  /** Set when the next bytes are its problem. */
  private @Nullable Brief opening;

  private int silentTicks;

  public Line(Consumer<Frame> network, Consumer<Parcel> receiver) {
    this.receiver = receiver;
    channel =
        new Channel(
            frame -> {
              bytesSent.addAndGet(sizeOf(frame));
              network.accept(frame);
            },
            this::arrived,
            mostBytes);
  }

  public void send(Parcel parcel) {
    if (parcel instanceof Parcel.Open open) {
      int slot = problems.find(held -> Arrays.equals(held, open.problem()));
      channel.send(Forms.write(new Forms.Opening(open.brief(), slot), toursSent));
      if (slot == Shelf.ABSENT) {
        // On its own, so that all the lines share one copy.
        problems.add(open.problem());
        channel.send(open.problem());
      }
    } else {
      channel.send(Forms.write(new Forms.Plain(parcel), toursSent));
    }
  }

  public void receive(Frame frame) {
    silentTicks = 0;
    bytesReceived.addAndGet(sizeOf(frame));
    channel.receive(frame);
  }

  /** Gives a sign of life now. */
  public void greet() {
    channel.pull();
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

  private void arrived(byte[] bytes) {
    Brief brief = opening;
    if (brief != null) {
      opening = null;
      problems.add(bytes);
      receiver.accept(new Parcel.Open(brief, bytes));
      return;
    }
    Forms.Whole whole = Forms.read(bytes, Forms.Whole.class, toursReceived, mostBytes);
    if (whole instanceof Forms.Plain plain) {
      receiver.accept(plain.parcel());
    } else if (whole instanceof Forms.Opening open && open.slot() != Shelf.ABSENT) {
      receiver.accept(new Parcel.Open(open.brief(), problems.get(open.slot())));
    } else {
      opening = ((Forms.Opening) whole).brief();
    }
  }

  private static int sizeOf(Frame frame) {
    return FRAME_BYTES
        + (frame instanceof Frame.Chunk chunk ? CHUNK_FIELD_BYTES + chunk.bytes().length : 0);
  }
}
