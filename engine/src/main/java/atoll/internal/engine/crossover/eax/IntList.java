package atoll.internal.engine.crossover.eax;

import java.util.Arrays;

/** A growing list of ints that is cleared and reused, so that a steady search allocates nothing. */
final class IntList {
  private int[] values = new int[64];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return values[index];
  }

  void set(int index, int value) {
    values[index] = value;
  }

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  void add(int first, int second) {
    add(first);
    add(second);
  }

  void truncate(int newSize) {
    size = newSize;
  }

  void clear() {
    size = 0;
  }

  /** Makes the list {@code count} copies of a value. */
  void fill(int count, int value) {
    if (count > values.length) {
      values = new int[2 * count];
    }
    Arrays.fill(values, 0, count, value);
    size = count;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  void sort() {
    Arrays.sort(values, 0, size);
  }

  /** In a sorted list that is not empty, how many values are below this one. */
  int countBelow(int value) {
    int base = 0;
    for (int span = size; span > 1; ) {
      int half = span >>> 1;
      base += half & ((values[base + half - 1] - value) >> 31);
      span -= half;
    }
    return base + ((values[base] - value) >>> 31);
  }
}
