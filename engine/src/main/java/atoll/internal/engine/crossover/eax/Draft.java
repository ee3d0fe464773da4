package atoll.internal.engine.crossover.eax;

import atoll.internal.engine.tour.ArrayTour;

/**
 * A tour with some edges changed, kept as notes beside it. The tour itself changes only on {@link
 * #commit}.
 *
 * <p>A touched city has two links. Link 0 starts as the city before it and link 1 as the city
 * after, and a link changes only when its edge is removed. So a stretch of the tour between two
 * cuts is left through link 0 of its first city or link 1 of its last.
 */
final class Draft {
  private static final int OPEN = -1;

  /** For each city, where its links are in {@code notes}; 0 while untouched. */
  private final int[] noteOf;

  /** For each touched city: itself, link 0 and link 1. */
  private final IntList notes = new IntList();

  /** The sorted positions after which the tour is cut. Stretch i ends at cut i. */
  private final IntList cuts = new IntList();

  private final int[] buffer;
  private ArrayTour tour = new ArrayTour(new int[0]);
  private boolean backwards;

  Draft(int size) {
    noteOf = new int[size];
    buffer = new int[size];
  }

  /** Starts from a tour with no changes. */
  void begin(ArrayTour base) {
    for (int i = 0; i < notes.size(); i += 3) {
      noteOf[notes.get(i)] = 0;
    }
    notes.clear();
    tour = base;
  }

  ArrayTour tour() {
    return tour;
  }

  int link(int city, int side) {
    int note = noteOf[city];
    if (note != 0) {
      return notes.get(note + side);
    }
    return side == 0 ? tour.previous(city) : tour.next(city);
  }

  void remove(int a, int b) {
    relink(a, b, OPEN);
    relink(b, a, OPEN);
  }

  /** Adds an edge between two cities that have each lost one. */
  void add(int a, int b) {
    relink(a, OPEN, b);
    relink(b, OPEN, a);
  }

  private void relink(int city, int from, int to) {
    int note = noteOf[city];
    if (note == 0) {
      notes.add(city);
      note = notes.size();
      noteOf[city] = note;
      notes.add(tour.previous(city), tour.next(city));
    }
    notes.set(notes.get(note) == from ? note : note + 1, to);
  }

  /** Lists the edges lost and gained in all, as pairs of cities. */
  void difference(IntList removed, IntList added) {
    removed.clear();
    added.clear();
    for (int i = 0; i < notes.size(); i += 3) {
      int city = notes.get(i);
      int before = tour.previous(city);
      int after = tour.next(city);
      int first = notes.get(i + 1);
      int second = notes.get(i + 2);
      if (after != first && after != second) {
        removed.add(city, after);
      }
      if (city < first && first != before && first != after) {
        added.add(city, first);
      }
      if (city < second && second != before && second != after) {
        added.add(city, second);
      }
    }
  }

  /** Finds the stretches that the changes so far cut the tour into, and returns their number. */
  int cut() {
    cuts.clear();
    for (int i = 0; i < notes.size(); i += 3) {
      int city = notes.get(i);
      int after = tour.next(city);
      if (notes.get(i + 2) != after || link(after, 0) != city) {
        cuts.add(tour.rank(city));
      }
    }
    cuts.sort();
    return cuts.size();
  }

  int stretchOf(int city) {
    int stretch = cuts.countBelow(tour.rank(city));
    return stretch == cuts.size() ? 0 : stretch;
  }

  int firstPosition(int stretch) {
    int at = cuts.get((stretch == 0 ? cuts.size() : stretch) - 1) + 1;
    return at == tour.size() ? 0 : at;
  }

  int length(int stretch) {
    return stretch == 0
        ? cuts.get(0) + tour.size() - cuts.get(cuts.size() - 1)
        : cuts.get(stretch) - cuts.get(stretch - 1);
  }

  /** Starts a walk over the stretches, forwards through the first. */
  void startWalk() {
    backwards = false;
  }

  /** The stretch that the walk enters on leaving this one. */
  int walkOn(int stretch) {
    int last = tour.cityAt(backwards ? firstPosition(stretch) : cuts.get(stretch));
    int entered = link(last, backwards ? 0 : 1);
    int next = stretchOf(entered);
    backwards = tour.rank(entered) != firstPosition(next) || link(entered, 0) != last;
    return next;
  }

  /**
   * Writes the changes, which must make one round trip, into the tour. The longest stretch stays
   * where it is.
   *
   * @return the number of cities moved
   */
  int commit() {
    int stretches = cut();
    if (stretches == 0) {
      return 0;
    }
    int longest = 0;
    for (int stretch = 1; stretch < stretches; stretch++) {
      longest = length(stretch) > length(longest) ? stretch : longest;
    }
    int moved = 0;
    startWalk();
    for (int stretch = walkOn(longest); stretch != longest; stretch = walkOn(stretch)) {
      tour.copy(firstPosition(stretch), length(stretch), backwards, buffer, moved);
      moved += length(stretch);
    }
    if (moved + length(longest) != tour.size()) {
      throw new IllegalStateException("the changed edges do not make one round trip");
    }
    tour.overwrite((cuts.get(longest) + 1) % tour.size(), buffer, moved);
    return moved;
  }
}
