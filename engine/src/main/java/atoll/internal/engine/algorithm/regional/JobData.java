package atoll.internal.engine.algorithm.regional;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Writes and reads the numbers of an order or a report. An array follows its length, and bytes go
 * four to a number.
 */
final class JobData {
  private int[] numbers;
  private int position;

  /** For writing. */
  JobData() {
    this(new int[0]);
  }

  /** For reading. */
  JobData(int[] source) {
    numbers = source;
  }

  JobData put(int value) {
    reserve(1);
    numbers[position++] = value;
    return this;
  }

  JobData put(int[] values) {
    put(values.length);
    reserve(values.length);
    System.arraycopy(values, 0, numbers, position, values.length);
    position += values.length;
    return this;
  }

  JobData put(Migrants migrants) {
    byte[] bytes = migrants.packed();
    int[] words = new int[(bytes.length + 3) / 4];
    ByteBuffer.wrap(Arrays.copyOf(bytes, 4 * words.length)).asIntBuffer().get(words);
    return put(migrants.sender()).put(migrants.count()).put(bytes.length).put(words);
  }

  int[] toArray() {
    return Arrays.copyOf(numbers, position);
  }

  int number() {
    return numbers[position++];
  }

  int[] numbers() {
    int count = number();
    position += count;
    return Arrays.copyOfRange(numbers, position - count, position);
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

  private void reserve(int count) {
    if (position + count > numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * position + count + 16);
    }
  }
}
