package atoll.internal.worker.transport;

import atoll.internal.engine.tour.Tour;
import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.io.Input;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link Packer} wrote. Every size is checked before anything is allocated for it. */
final class Unpacker extends Input {
  private final Kryo kryo;
  private final SentCache<Tour> received;
  private long allowance;

  /** Takes the most bytes that the message's arrays may unfold into. */
  Unpacker(Kryo kryo, byte[] bytes, SentCache<Tour> received, long allowance) {
    super(bytes);
    this.kryo = kryo;
    this.received = received;
    this.allowance = allowance;
  }

  int count() {
    int value = readVarInt(true);
    if (value < 0) {
      throw new KryoException("a message holds a negative count");
    }
    return value;
  }

  long number() {
    return readVarLong(false);
  }

  boolean flag() {
    return readBoolean();
  }

  byte[] bytes() {
    return readBytes(length());
  }

  byte @Nullable [] optionalBytes() {
    return flag() ? bytes() : null;
  }

  String text() {
    return new String(bytes(), StandardCharsets.UTF_8);
  }

  int[] ints() {
    int[] values = allocate(length());
    boolean raw = flag();
    int previous = 0;
    for (int i = 0; i < values.length; i++) {
      previous = raw ? readInt() : previous + readVarInt(false);
      values[i] = previous;
    }
    return values;
  }

  int[] allocate(int length) {
    allowance -= (long) Integer.BYTES * length;
    if (allowance < 0) {
      throw new KryoException("a message unfolds into more than this node's heap allows");
    }
    return new int[length];
  }

  Tour tour() {
    return TourCodec.read(received, this);
  }

  @Nullable Tour optionalTour() {
    return flag() ? tour() : null;
  }

  <T> List<T> list(Supplier<T> reader) {
    List<T> items = new ArrayList<>();
    for (int left = length(); left > 0; left--) {
      items.add(reader.get());
    }
    return Collections.unmodifiableList(items);
  }

  /**
   * Reads by id alone, so no bytes can name a class; and only a kind that belongs here, which
   * bounds the nesting.
   */
  <T> T message(Class<T> expected) {
    int id = count();
    Registration registration = kryo.getRegistration(id);
    Class<?> type = registration == null ? Void.class : registration.getType();
    if (!expected.isAssignableFrom(type)) {
      throw new KryoException("id " + id + " is no " + expected.getSimpleName());
    }
    return expected.cast(kryo.readObject(this, type));
  }

  /** A number of items, each of which takes at least a byte. */
  private int length() {
    int length = count();
    if (length > limit() - position()) {
      throw new KryoException("a message claims more items than it has bytes");
    }
    return length;
  }
}
