package atoll.internal.engine.support;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a {@link StateWriter} wrote. Short or damaged data throws {@link
 * IllegalArgumentException} before anything is allocated for it.
 */
public final class StateReader {
  private final ByteBuffer buffer;

  public StateReader(byte[] bytes) {
    buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Reads from {@link StateWriter#toWords}. */
  public static StateReader ofWords(int[] words) {
    StateReader in = new StateReader(new byte[4 * words.length]);
    in.buffer.asIntBuffer().put(words);
    return in;
  }

  public boolean getBoolean() {
    return need(1).get() != 0;
  }

  public int getInt() {
    return need(Integer.BYTES).getInt();
  }

  /** Reads the next number only if it is this one, and says whether it was. */
  public boolean skipIf(int value) {
    return need(Integer.BYTES).getInt(buffer.position()) == value && getInt() == value;
  }

  /** Reads the number with which a part begins its state, and throws unless it is this one. */
  public void expectVersion(int version) {
    int found = getInt();
    if (found != version) {
      throw new IllegalArgumentException("the saved state has the unknown version " + found);
    }
  }

  /** Reads what {@link StateWriter#putList} wrote, into a list that may be changed. */
  public <T> List<T> getList(Function<StateReader, T> item) {
    List<T> items = new ArrayList<>();
    for (int left = getInt(); left > 0; left--) {
      items.add(item.apply(this));
    }
    return items;
  }

  public <T> @Nullable T getOptional(Function<StateReader, T> item) {
    return getInt() == 0 ? null : item.apply(this);
  }

  public long getLong() {
    return need(Long.BYTES).getLong();
  }

  public double getDouble() {
    return need(Double.BYTES).getDouble();
  }

  public String getText() {
    return new String(getBytes(), StandardCharsets.UTF_8);
  }

  public byte[] getBytes() {
    ByteBuffer data = array(1);
    byte[] values = new byte[data.remaining()];
    data.get(values);
    return values;
  }

  public int[] getInts() {
    ByteBuffer data = array(Integer.BYTES);
    int[] values = new int[data.remaining() / Integer.BYTES];
    data.asIntBuffer().get(values);
    return values;
  }

  public long[] getLongs() {
    ByteBuffer data = array(Long.BYTES);
    long[] values = new long[data.remaining() / Long.BYTES];
    data.asLongBuffer().get(values);
    return values;
  }

  public double[] getDoubles() {
    ByteBuffer data = array(Double.BYTES);
    double[] values = new double[data.remaining() / Double.BYTES];
    data.asDoubleBuffer().get(values);
    return values;
  }

  public boolean atEnd() {
    return !buffer.hasRemaining();
  }

  private ByteBuffer array(int width) {
    long bytes = (long) getInt() * width;
    int start = need(bytes).position();
    buffer.position(start + (int) bytes);
    return buffer.slice(start, (int) bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private ByteBuffer need(long bytes) {
    if (bytes < 0 || bytes > buffer.remaining()) {
      throw new IllegalArgumentException("the saved state is cut short or damaged");
    }
    return buffer;
  }
}
