package atoll.internal.engine.localsearch;

import atoll.internal.engine.tour.MutableTour;
import java.util.Arrays;

/** Flips a tour and remembers how, so that a failed move or kick is undone in the time it took. */
final class FlipJournal {
  private final MutableTour tour;
  private int[] flips = new int[256];
  private int size;
  private long made;

  FlipJournal(MutableTour tour) {
    this.tour = tour;
  }

  void flip(int a, int b, int c, int d) {
    if (b == c || a == d) {
      return;
    }
    tour.flip(a, b, c, d);
    if (size == flips.length) {
      flips = Arrays.copyOf(flips, 2 * size);
    }
    flips[size++] = a;
    flips[size++] = b;
    flips[size++] = c;
    flips[size++] = d;
    made++;
  }

  /** A point to come back to. Entries from a mark on are the ends of the edges flipped since. */
  int mark() {
    return size;
  }

  int cityAt(int entry) {
    return flips[entry];
  }

  void undoTo(int mark) {
    for (; size > mark; size -= 4) {
      tour.flip(flips[size - 4], flips[size - 2], flips[size - 3], flips[size - 1]);
      made++;
    }
  }

  /** Keeps the flips so far for good. */
  void forget() {
    size = 0;
  }

  /** All the flips ever made, undoing included. */
  long made() {
    return made;
  }
}
