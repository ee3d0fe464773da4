package atoll.internal.engine.tour;

/**
 * A tour cut into about √N segments, so that a flip costs O(√N) and a step O(1).
 *
 * <p>Each segment is a run of cells within its own fixed <em>slab</em> of one array, read forwards
 * or backwards. So a city's cell number gives its segment by a shift. The cell just outside each
 * end of the run holds the tour's adjacent city, which makes a step free of branches.
 *
 * <p>A short flip swaps cities as an array would. A long one first moves a few cities to adjacent
 * segments, until both removed edges lie between segments, and then reverses whole segments.
 *
 * <p>Ranks count modulo 2³⁰. They rise by one along the tour, except at one gap between segments.
 */
public final class TwoLevelTour implements MutableTour {
  private static final int RANK_MASK = (1 << 30) - 1;

  private final int shift;
  private final int slab;

  /** Paths shorter than this are reversed city by city. */
  private final int shortPath;

  private final int[] cells;
  private final int[] cellOf;

  /** Each segment's way forward through its cells: 1 or −1. */
  private final int[] step;

  /** The rank in a segment's cell is base + step × cell. */
  private final int[] base;

  /** Each segment's lowest and highest cell. No segment is empty. */
  private final int[] low;

  private final int[] high;

  /** The segments in tour order, and each segment's index there. */
  private final int[] ring;

  private final int[] place;
  private int segments;

  public TwoLevelTour(int[] order) {
    slab = Math.max(8, Integer.highestOneBit((int) Math.sqrt(2.0 * order.length)));
    shift = Integer.numberOfTrailingZeros(slab);
    shortPath = slab / 4;
    int slabs = 3 * (order.length / slab + 2);
    cells = new int[slabs * slab];
    cellOf = new int[order.length];
    step = new int[slabs];
    base = new int[slabs];
    low = new int[slabs];
    high = new int[slabs];
    ring = new int[slabs];
    place = new int[slabs];
    load(order);
  }

  /** Leaves every slab half full, and a third of them spare. The order may be {@code cellOf}. */
  @Override
  public void load(int[] order) {
    segments = 0;
    for (int from = 0; from < order.length; from += slab / 2) {
      int segment = segments++;
      int count = Math.min(slab / 2, order.length - from);
      low[segment] = segment * slab + slab / 4;
      high[segment] = low[segment] + count - 1;
      step[segment] = 1;
      base[segment] = from - low[segment];
      ring[segment] = segment;
      place[segment] = segment;
      System.arraycopy(order, from, cells, low[segment], count);
    }
    for (int segment = 0; segment < segments; segment++) {
      index(segment);
      link(segment, adjacent(segment, 1));
    }
  }

  @Override
  public int next(int city) {
    int cell = cellOf[city];
    return cells[cell + step[cell >> shift]];
  }

  @Override
  public int previous(int city) {
    int cell = cellOf[city];
    return cells[cell - step[cell >> shift]];
  }

  @Override
  public int beside(int city, int way) {
    int cell = cellOf[city];
    return cells[cell + way * step[cell >> shift]];
  }

  @Override
  public int rank(int city) {
    return rankAt(cellOf[city]);
  }

  @Override
  public void flip(int a, int b, int c, int d) {
    if (next(a) == b) {
      flipForward(a, b, c, d);
    } else {
      flipForward(d, c, b, a);
    }
  }

  @Override
  public int[] toOrder() {
    return copyTo(new int[cellOf.length]);
  }

  private void flipForward(int a, int b, int c, int d) {
    if (reverseShort(b, c) || reverseShort(d, a)) {
      return;
    }
    if (segments + 2 > ring.length) {
      load(copyTo(cellOf));
    }
    cut(a, b);
    // The second cut could undo the first only if one side now lay within a segment.
    if (reverseShort(b, c) || reverseShort(d, a)) {
      return;
    }
    cut(c, d);
    int count = place[cellOf[c] >> shift] - place[cellOf[b] >> shift] + 1;
    count += count <= 0 ? segments : 0;
    if (2 * count <= segments) {
      reverseSegments(cellOf[b], cellOf[c], count);
    } else {
      reverseSegments(cellOf[d], cellOf[a], segments - count);
    }
  }

  /** Reverses the path between two cities in place if it is short or within one segment. */
  private boolean reverseShort(int fromCity, int toCity) {
    int from = cellOf[fromCity];
    int to = cellOf[toCity];
    int first = from >> shift;
    int last = to >> shift;
    if (first == last && (to - from) * step[first] >= 0) {
      int lowest = Math.min(from, to);
      int highest = Math.max(from, to);
      swap(lowest, 1, highest, -1, (highest - lowest + 1) / 2);
      if (lowest == low[first] || highest == high[first]) {
        relink(first, first);
      }
      return true;
    }
    int span = (rankAt(to) - rankAt(from)) & RANK_MASK;
    if (span >= shortPath) {
      return false;
    }
    for (int left = (span + 1) / 2; left > 0; ) {
      int front = from >> shift;
      int back = to >> shift;
      int ahead = Math.abs(end(front, 1) - from) + 1;
      int behind = Math.abs(end(back, -1) - to) + 1;
      int run = Math.min(left, Math.min(ahead, behind));
      swap(from, step[front], to, -step[back], run);
      from = run == ahead ? end(adjacent(front, 1), -1) : from + run * step[front];
      to = run == behind ? end(adjacent(back, -1), 1) : to - run * step[back];
      left -= run;
    }
    relink(first, last);
    return true;
  }

  private void swap(int from, int fromStep, int to, int toStep, int count) {
    for (int i = 0, p = from, q = to; i < count; i++, p += fromStep, q += toStep) {
      int one = cells[p];
      int other = cells[q];
      cells[p] = other;
      cellOf[other] = p;
      cells[q] = one;
      cellOf[one] = q;
    }
  }

  /** Reverses whole segments by mirroring their ranks. Only the two outer links change. */
  private void reverseSegments(int fromCell, int toCell, int count) {
    int mirror = rankAt(fromCell) + rankAt(toCell);
    int first = fromCell >> shift;
    int last = toCell >> shift;
    int i = place[first];
    int j = place[last];
    for (int left = count / 2; left > 0; left--) {
      int one = ring[i];
      turn(ring[j], i, mirror);
      turn(one, j, mirror);
      i = i + 1 == segments ? 0 : i + 1;
      j = (j == 0 ? segments : j) - 1;
    }
    if (count % 2 == 1) {
      turn(ring[i], i, mirror);
    }
    link(adjacent(last, -1), last);
    link(first, adjacent(first, 1));
  }

  private void turn(int segment, int index, int mirror) {
    ring[index] = segment;
    place[segment] = index;
    step[segment] = -step[segment];
    base[segment] = mirror - base[segment];
  }

  /** Puts the edge from a to the next city, b, between segments, by moving the smaller part out. */
  private void cut(int a, int b) {
    int segment = cellOf[a] >> shift;
    if (segment != cellOf[b] >> shift) {
      return;
    }
    int head = Math.abs(cellOf[a] - end(segment, -1)) + 1;
    int tail = size(segment) - head;
    int way = tail <= head ? 1 : -1;
    int count = Math.min(head, tail);
    int outward = way * step[segment];
    int source = end(segment, way);
    int target = adjacent(segment, way);
    if (target == segment || size(target) + count > slab - 2) {
      target = insertBeside(segment, way);
    }
    int growth = -way * step[target];
    int cell = makeRoom(target, growth, count);
    for (int i = 0; i < count; i++, source -= outward) {
      cell += growth;
      cells[cell] = cells[source];
      cellOf[cells[source]] = cell;
    }
    (outward > 0 ? high : low)[segment] = source;
    (growth > 0 ? high : low)[target] = cell;
    relink(target, target);
  }

  /** A new segment, empty for the moment, whose ranks go on from one end of the given one. */
  private int insertBeside(int segment, int way) {
    int fresh = segments++;
    int index = place[segment] + (way > 0 ? 1 : 0);
    for (int i = segments - 1; i > index; i--) {
      ring[i] = ring[i - 1];
      place[ring[i]] = i;
    }
    ring[index] = fresh;
    place[fresh] = index;
    step[fresh] = 1;
    low[fresh] = fresh * slab + slab / 2;
    high[fresh] = low[fresh] - 1;
    base[fresh] = rankAt(end(segment, way)) + way - end(fresh, -way);
    return fresh;
  }

  /** Centres a segment if it cannot grow as it lies, and returns its cell at the growing end. */
  private int makeRoom(int segment, int growth, int count) {
    int edge = growth > 0 ? high[segment] : low[segment];
    if ((edge + growth * (count + 1)) >> shift == segment) {
      return edge;
    }
    int size = size(segment);
    int lowest = segment * slab + (slab - size - count) / 2 + (growth > 0 ? 0 : count);
    int moved = lowest - low[segment];
    System.arraycopy(cells, low[segment], cells, lowest, size);
    low[segment] += moved;
    high[segment] += moved;
    base[segment] -= step[segment] * moved;
    index(segment);
    return edge + moved;
  }

  private void index(int segment) {
    for (int cell = low[segment], top = high[segment]; cell <= top; cell++) {
      cellOf[cells[cell]] = cell;
    }
  }

  /** Renews the links before, between and after a stretch of segments. */
  private void relink(int first, int last) {
    link(adjacent(first, -1), first);
    for (int segment = first; segment != last; segment = adjacent(segment, 1)) {
      link(segment, adjacent(segment, 1));
    }
    link(last, adjacent(last, 1));
  }

  private void link(int segment, int following) {
    int tail = end(segment, 1);
    int head = end(following, -1);
    cells[tail + step[segment]] = cells[head];
    cells[head - step[following]] = cells[tail];
  }

  /** A segment's last cell in tour order (way 1) or its first (way −1). */
  private int end(int segment, int way) {
    return step[segment] == way ? high[segment] : low[segment];
  }

  private int adjacent(int segment, int way) {
    int index = place[segment] + way;
    return ring[index == segments ? 0 : index < 0 ? segments - 1 : index];
  }

  private int size(int segment) {
    return high[segment] - low[segment] + 1;
  }

  private int rankAt(int cell) {
    return (base[cell >> shift] + step[cell >> shift] * cell) & RANK_MASK;
  }

  private int[] copyTo(int[] order) {
    int filled = 0;
    for (int i = 0; i < segments; i++) {
      int segment = ring[i];
      int way = step[segment];
      for (int cell = end(segment, -1), stop = filled + size(segment); filled < stop; cell += way) {
        order[filled++] = cells[cell];
      }
    }
    return order;
  }
}
