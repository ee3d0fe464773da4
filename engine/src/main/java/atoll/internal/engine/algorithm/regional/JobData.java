package atoll.internal.engine.algorithm.regional;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Writes and reads the numbers of an order or a report. An array follows its length, and bytes go
 * four to a number.
 */
final class JobData {
  private final IntStream.Builder written = IntStream.builder();
  private final int[] source;
  private int position;

  /** For writing. */
  JobData() {
    this(new int[0]);
  }

  /** For reading. */
  JobData(int[] source) {
    this.source = source;
  }

  JobData put(int value) {
    written.add(value);
    return this;
  }

  JobData put(int[] values) {
    put(values.length);
    Arrays.stream(values).forEach(written);
    return this;
  }

  JobData put(Migrants migrants) {
    byte[] bytes = migrants.packed();
    int[] words = new int[(bytes.length + 3) / 4];
    ByteBuffer.wrap(Arrays.copyOf(bytes, 4 * words.length)).asIntBuffer().get(words);
    return put(migrants.sender()).put(migrants.count()).put(bytes.length).put(words);
  }

  int[] toArray() {
    return written.build().toArray();
  }

  int number() {
    return source[position++];
  }

  int[] numbers() {
    int count = number();
    position += count;
    return Arrays.copyOfRange(source, position - count, position);
  }

  Migrants migrants() {
    int sender = number();
    int count = number();
    int length = number();
    int[] words = numbers();
    ByteBuffer bytes = ByteBuffer.allocate(4 * words.length);
    bytes.asIntBuffer().put(words);
    return new Migrants(sender, count, Arrays.copyOf(bytes.array(), length));
  }
}
