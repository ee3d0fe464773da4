package atoll.internal.worker.transport;

import atoll.internal.engine.tour.Tour;
import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Output;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Kryo's output, with the compact forms that messages are made of. {@link Unpacker} reads them. */
final class Packer extends Output {
  private final Kryo kryo;
  private final SentCache<Tour> sent;

  Packer(Kryo kryo, SentCache<Tour> sent) {
    super(256, -1);
    this.kryo = kryo;
    this.sent = sent;
  }

  /** The bytes that the values take as differences. */
  static long sizeOf(int[] values) {
    long bytes = 0;
    int previous = 0;
    for (int value : values) {
      bytes += varIntLength(value - previous, false);
      previous = value;
    }
    return bytes;
  }

  Packer count(int value) {
    writeVarInt(value, true);
    return this;
  }

  Packer number(long value) {
    writeVarLong(value, false);
    return this;
  }

  Packer flag(boolean value) {
    writeBoolean(value);
    return this;
  }

  Packer bytes(byte[] values) {
    count(values.length).writeBytes(values);
    return this;
  }

  Packer optionalBytes(byte @Nullable [] values) {
    return values == null ? flag(false) : flag(true).bytes(values);
  }

  Packer text(String value) {
    return bytes(value.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * As differences, where that is shorter: cities near on a tour have near numbers, so most take
   * one byte.
   */
  Packer ints(int[] values) {
    boolean raw = sizeOf(values) > (long) Integer.BYTES * values.length;
    count(values.length).flag(raw);
    int previous = 0;
    for (int value : values) {
      if (raw) {
        writeInt(value);
      } else {
        writeVarInt(value - previous, false);
      }
      previous = value;
    }
    return this;
  }

  Packer tour(Tour tour) {
    TourCodec.write(tour, sent, this);
    return this;
  }

  Packer optionalTour(@Nullable Tour tour) {
    return tour == null ? flag(false) : flag(true).tour(tour);
  }

  <T> Packer list(Collection<T> items, Consumer<T> writer) {
    count(items.size());
    items.forEach(writer);
    return this;
  }

  Packer optional(@Nullable Object message) {
    return message == null ? flag(false) : flag(true).message(message);
  }

  /** A message of a registered class, after its id. */
  Packer message(Object message) {
    count(kryo.getRegistration(message.getClass()).getId());
    kryo.writeObject(this, message);
    return this;
  }
}
