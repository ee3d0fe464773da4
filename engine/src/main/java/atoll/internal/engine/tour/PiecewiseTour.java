package atoll.internal.engine.tour;

import java.util.Arrays;
import java.util.function.Supplier;

/**
 * A tour that takes many changed edges at once without moving a city. It is a sequence of
 * <em>segments</em>, each a range of one array that nobody writes to, read forwards or backwards. A
 * change splits a segment for each removed edge and rewrites the sequence, and a version is a copy
 * of the sequence alone. Once the segments are many, the array is laid out afresh.
 *
 * <p>Ranks count from 0 along the tour, and never depend on how it is cut into segments.
 */
public final class PiecewiseTour {
  /** Splitting a segment relabels a part of it, so none is longer than this. */
  private static final int LONGEST_SEGMENT = 512;

  /** Segments may grow in number until they hold this many cities on average. */
  private static final int SHORTEST_MEAN = 24;

  private final int[] cellOf;
  private final int[] segmentAt;
  private int[] cells = {};

  /**
   * Each segment's cell that comes first along the tour, its way on from there (1 or −1), its size,
   * and its first rank.
   */
  private int[] first = {};

  private int[] way = {};
  private int[] size = {};
  private int[] firstRank = {};

  /** The segment that follows each one along the tour, and the one before it. */
  private int[] following = {};

  private int[] preceding = {};

  /** The segment of rank 0. */
  private int head;

  private int segments;

  /** Takes the array over; it is never written to. */
  public PiecewiseTour(int[] cities) {
    cellOf = new int[cities.length];
    segmentAt = new int[cities.length];
    layOut(cities);
  }

  public int size() {
    return cellOf.length;
  }

  public int rank(int city) {
    int cell = cellOf[city];
    int segment = segmentAt[cell];
    return firstRank[segment] + (cell - first[segment]) * way[segment];
  }

  public int next(int city) {
    int cell = cellOf[city];
    int segment = segmentAt[cell];
    return cells[cell == last(segment) ? first[following[segment]] : cell + way[segment]];
  }

  public int previous(int city) {
    int cell = cellOf[city];
    int segment = segmentAt[cell];
    return cells[cell == first[segment] ? last(preceding[segment]) : cell - way[segment]];
  }

  /** Whether (a, b) is an edge of the tour. */
  public boolean joins(int a, int b) {
    int apart = Math.abs(rank(a) - rank(b));
    return apart == 1 || apart == size() - 1;
  }

  /**
   * Makes a change that was worked out on this tour as it stands, and that leaves one round trip.
   */
  public void apply(Rewiring change) {
    int pieces = change.pieces();
    reserve(segments + pieces);
    for (int piece = 0; piece < pieces; piece++) {
      splitAfter(change.cityAt(2 * piece + 1));
    }
    int rank = 0;
    int before = -1;
    for (int end = 0; rank < size(); end = change.mate(end ^ 1)) {
      boolean backwards = (end & 1) == 1;
      int stop = segmentAt[cellOf[change.cityAt(end ^ 1)]];
      int onward = segmentAt[cellOf[change.cityAt(end)]];
      int segment;
      do {
        segment = onward;
        onward = backwards ? preceding[segment] : following[segment];
        if (backwards) {
          first[segment] = last(segment);
          way[segment] = -way[segment];
        }
        firstRank[segment] = rank;
        rank += size[segment];
        if (before < 0) {
          head = segment;
        } else {
          link(before, segment);
        }
        before = segment;
      } while (segment != stop);
    }
    link(before, head);
    if (segments > size() / SHORTEST_MEAN + 64) {
      layOut(version().get());
    }
  }

  /** The tour as it is now, whatever happens to it later. It lists the cities on any thread. */
  public Supplier<int[]> version() {
    int[] source = cells;
    int[] runs = new int[2 * segments];
    for (int i = 0, segment = head; i < runs.length; i += 2, segment = following[segment]) {
      runs[i] = first[segment];
      runs[i + 1] = way[segment] * size[segment];
    }
    return () -> list(source, runs);
  }

  /** Takes pairs of a first cell and a count, which is negative for a run that goes backwards. */
  private static int[] list(int[] source, int[] runs) {
    int[] cities = new int[source.length];
    int filled = 0;
    for (int i = 0; i < runs.length; i += 2) {
      if (runs[i + 1] > 0) {
        System.arraycopy(source, runs[i], cities, filled, runs[i + 1]);
        filled += runs[i + 1];
      }
      for (int cell = runs[i]; cell > runs[i] + runs[i + 1]; cell--) {
        cities[filled++] = source[cell];
      }
    }
    return cities;
  }

  private void layOut(int[] cities) {
    cells = cities;
    for (int cell = 0; cell < cities.length; cell++) {
      cellOf[cities[cell]] = cell;
    }
    int count = (cities.length + LONGEST_SEGMENT - 1) / LONGEST_SEGMENT;
    reserve(count);
    segments = 0;
    head = 0;
    for (int segment = 0; segment < count; segment++) {
      int from = segment * LONGEST_SEGMENT;
      add(from, 1, Math.min(LONGEST_SEGMENT, cities.length - from));
      firstRank[segment] = from;
      link(segment, (segment + 1) % count);
    }
  }

  /**
   * Ends a segment at a city. The shorter part gets a new number; ranks are left for the caller to
   * set.
   */
  private void splitAfter(int city) {
    int cell = cellOf[city];
    int segment = segmentAt[cell];
    int front = (cell - first[segment]) * way[segment] + 1;
    int back = size[segment] - front;
    if (back == 0) {
      return;
    }
    if (back <= front) {
      int part = add(cell + way[segment], way[segment], back);
      size[segment] = front;
      link(part, following[segment]);
      link(segment, part);
    } else {
      int part = add(first[segment], way[segment], front);
      first[segment] = cell + way[segment];
      size[segment] = back;
      link(preceding[segment], part);
      link(part, segment);
    }
  }

  private int add(int firstCell, int step, int count) {
    int segment = segments++;
    first[segment] = firstCell;
    way[segment] = step;
    size[segment] = count;
    int lowest = Math.min(firstCell, last(segment));
    Arrays.fill(segmentAt, lowest, lowest + count, segment);
    return segment;
  }

  private int last(int segment) {
    return first[segment] + way[segment] * (size[segment] - 1);
  }

  private void link(int segment, int after) {
    following[segment] = after;
    preceding[after] = segment;
  }

  private void reserve(int count) {
    if (count > first.length) {
      int capacity = count + count / 2;
      first = Arrays.copyOf(first, capacity);
      way = Arrays.copyOf(way, capacity);
      size = Arrays.copyOf(size, capacity);
      firstRank = Arrays.copyOf(firstRank, capacity);
      following = Arrays.copyOf(following, capacity);
      preceding = Arrays.copyOf(preceding, capacity);
    }
  }
}
