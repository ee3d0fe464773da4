package atoll.internal.engine.support;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes saved state as little-endian values; an array or text follows its length. {@link
 * StateReader} reads it back.
 */
public final class StateWriter {
  private ByteBuffer buffer = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);

  public static byte[] bytesOf(Consumer<StateWriter> content) {
    StateWriter out = new StateWriter();
    content.accept(out);
    return out.toBytes();
  }

  public StateWriter putBoolean(boolean value) {
    room(1).put((byte) (value ? 1 : 0));
    return this;
  }

  public StateWriter putInt(int value) {
    room(Integer.BYTES).putInt(value);
    return this;
  }

  public StateWriter putLong(long value) {
    room(Long.BYTES).putLong(value);
    return this;
  }

  public StateWriter putDouble(double value) {
    room(Double.BYTES).putDouble(value);
    return this;
  }

  public StateWriter putText(String text) {
    putBytes(text.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  public StateWriter putBytes(byte[] values) {
    array(values.length, 1).put(values);
    return this;
  }

  public StateWriter putInts(int[] values) {
    array(values.length, Integer.BYTES).asIntBuffer().put(values);
    return this;
  }

  public StateWriter putLongs(long[] values) {
    array(values.length, Long.BYTES).asLongBuffer().put(values);
    return this;
  }

  public StateWriter putDoubles(double[] values) {
    array(values.length, Double.BYTES).asDoubleBuffer().put(values);
    return this;
  }

  public <T> StateWriter putList(Collection<T> items, BiConsumer<T, StateWriter> item) {
    putInt(items.size());
    items.forEach(each -> item.accept(each, this));
    return this;
  }

  public <T> StateWriter putOptional(@Nullable T value, BiConsumer<T, StateWriter> item) {
    return putList(value == null ? List.of() : List.of(value), item);
  }

  /** The bytes four to a number, as orders and reports carry them. The last is filled up. */
  public int[] toWords() {
    int[] words = new int[(buffer.position() + 3) / 4];
    room(3).duplicate().clear().order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(words);
    return words;
  }

  public byte[] toBytes() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  private ByteBuffer array(int count, int width) {
    putInt(count);
    int bytes = Math.multiplyExact(count, width);
    int start = room(bytes).position();
    buffer.position(start + bytes);
    return buffer.slice(start, bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      int needed = Math.addExact(buffer.position(), bytes);
      int capacity =
          (int) Math.max(needed + 64L, Math.min(Integer.MAX_VALUE - 8, 2L * buffer.capacity()));
      buffer = ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN).put(buffer.flip());
    }
    return buffer;
  }
}
