package atoll.internal.prover.lp;

import java.util.Arrays;

/** A growing list of indexes with values. */
public final class SparseVector {
  int[] index = new int[4];
  double[] value = new double[4];
  int size;

  public void add(int at, double entry) {
    if (size == index.length) {
      index = Arrays.copyOf(index, 2 * size);
      value = Arrays.copyOf(value, 2 * size);
    }
    index[size] = at;
    value[size++] = entry;
  }

  public int size() {
    return size;
  }

  /** The position of an index, which it must have. */
  int find(int at) {
    int position = 0;
    while (index[position] != at) {
      position++;
    }
    return position;
  }

  /** Puts the last entry in the place of this one, and returns the value that was there. */
  double removeAt(int position) {
    double removed = value[position];
    index[position] = index[--size];
    value[position] = value[size];
    return removed;
  }

  /** The entries beyond the former size are left to be filled in. */
  void resize(int entries) {
    if (entries > index.length) {
      index = Arrays.copyOf(index, entries + entries / 2);
      value = Arrays.copyOf(value, entries + entries / 2);
    }
    size = entries;
  }

  void addAll(SparseVector other) {
    resize(size + other.size);
    System.arraycopy(other.index, 0, index, size - other.size, other.size);
    System.arraycopy(other.value, 0, value, size - other.size, other.size);
  }

  public int index(int position) {
    return index[position];
  }

  public double value(int position) {
    return value[position];
  }

  public double dot(double[] dense) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += value[i] * dense[index[i]];
    }
    return sum;
  }

  /** Adds a multiple of this to a dense vector. */
  public void addTo(double[] dense, double factor) {
    for (int i = 0; i < size; i++) {
      dense[index[i]] += factor * value[i];
    }
  }

  /** Gives each index its new number, and drops those whose new number is negative. */
  void renumber(int[] numbers) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      index[kept] = numbers[index[i]];
      value[kept] = value[i];
      kept += index[kept] < 0 ? 0 : 1;
    }
    size = kept;
  }

  public double squared() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += value[i] * value[i];
    }
    return sum;
  }
}
