package atoll.internal.formats.text;

import java.util.Arrays;

/** A growing list of numbers that refuses to outgrow the heap. */
public final class Doubles {
  private final String origin;
  private double[] values = new double[4];
  private int size;

  public Doubles(String origin) {
    this.origin = origin;
  }

  public void add(double value) {
    if (size == values.length) {
      Limits.checkMemory(origin, 2L * Double.BYTES * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  public int size() {
    return size;
  }

  public double[] toArray() {
    Limits.checkMemory(origin, (long) Double.BYTES * size);
    return Arrays.copyOf(values, size);
  }
}
