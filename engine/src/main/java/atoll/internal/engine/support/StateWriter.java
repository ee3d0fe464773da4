package atoll.internal.engine.support;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Writes saved state as little-endian values; an array or text follows its length. {@link
 * StateReader} reads it back.
 */
public final class StateWriter {
  private ByteBuffer buffer = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);

  public void putBoolean(boolean value) {
    room(1).put((byte) (value ? 1 : 0));
  }

  public void putInt(int value) {
    room(Integer.BYTES).putInt(value);
  }

  public void putLong(long value) {
    room(Long.BYTES).putLong(value);
  }

  public void putDouble(double value) {
    room(Double.BYTES).putDouble(value);
  }

  public void putText(String text) {
    putBytes(text.getBytes(StandardCharsets.UTF_8));
  }

  public void putBytes(byte[] values) {
    array(values.length, 1).put(values);
  }

  public void putInts(int[] values) {
    array(values.length, Integer.BYTES).asIntBuffer().put(values);
  }

  public void putLongs(long[] values) {
    array(values.length, Long.BYTES).asLongBuffer().put(values);
  }

  public void putDoubles(double[] values) {
    array(values.length, Double.BYTES).asDoubleBuffer().put(values);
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
