package atoll.internal.prover.support;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.Arrays;

/** Lists of numbers that are mostly small and never negative, at seven bits to a byte. */
public final class SmallNumbers {
  private SmallNumbers() {}

  public static void save(int[] numbers, StateWriter out) {
    byte[] bytes = new byte[5 * numbers.length];
    int filled = 0;
    for (int number : numbers) {
      int left = number;
      for (; left > 127; left >>>= 7) {
        bytes[filled++] = (byte) (left | 128);
      }
      bytes[filled++] = (byte) left;
    }
    out.putBytes(Arrays.copyOf(bytes, filled));
  }

  public static int[] read(StateReader in) {
    byte[] bytes = in.getBytes();
    int[] numbers = new int[bytes.length];
    int count = 0;
    int shift = 0;
    for (byte part : bytes) {
      numbers[count] |= (part & 127) << shift;
      shift = part < 0 ? shift + 7 : 0;
      count += part < 0 ? 0 : 1;
    }
    return Arrays.copyOf(numbers, count);
  }
}
