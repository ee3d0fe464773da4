package atoll.internal.prover.lp;

import java.util.Arrays;

/** Rows or columns, listed by their number of entries. */
final class CountLists {
  static final int END = -1;

  private final int[] first;
  private final int[] next;
  private final int[] previous;
  private final int[] count;

  CountLists(int size) {
    first = new int[size + 1];
    next = new int[size];
    previous = new int[size];
    count = new int[size];
    Arrays.fill(first, END);
    Arrays.fill(count, END);
  }

  int first(int entries) {
    return first[entries];
  }

  int next(int line) {
    return next[line];
  }

  void put(int line, int entries) {
    remove(line);
    count[line] = entries;
    previous[line] = END;
    next[line] = first[entries];
    if (first[entries] != END) {
      previous[first[entries]] = line;
    }
    first[entries] = line;
  }

  void remove(int line) {
    if (count[line] == END) {
      return;
    }
    if (previous[line] == END) {
      first[count[line]] = next[line];
    } else {
      next[previous[line]] = next[line];
    }
    if (next[line] != END) {
      previous[next[line]] = previous[line];
    }
    count[line] = END;
  }
}
