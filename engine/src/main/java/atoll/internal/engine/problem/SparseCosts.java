package atoll.internal.engine.problem;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Costs for some pairs of places, in memory that grows with their number. The others are forbidden.
 *
 * @param start the legs from place p are those from {@code start[p]} up to {@code start[p + 1]}
 * @param destinations rising among the legs from one place, and never that place
 * @param values each leg's cost, which may be {@link Matrix#FORBIDDEN} too
 */
public record SparseCosts(int[] start, int[] destinations, double[] values) implements LegCosts {
  /**
   * The legs that a source hands to a visitor, alike each of two times. Of two for one pair, the
   * cheaper stays.
   */
  public static SparseCosts of(int size, Consumer<LegSink> source) {
    int[] start = new int[size + 1];
    source.accept((from, to, cost) -> start[from + 1]++);
    for (int place = 0; place < size; place++) {
      start[place + 1] += start[place];
    }
    int[] next = start.clone();
    long[] keys = new long[start[size]];
    double[] given = new double[keys.length];
    source.accept(
        (from, to, cost) -> {
          int leg = next[from]++;
          keys[leg] = ((long) to << 32) | leg;
          given[leg] = cost;
        });
    int[] destinations = new int[keys.length];
    double[] values = new double[keys.length];
    int count = 0;
    for (int from = 0, leg = 0; from < size; from++) {
      Arrays.sort(keys, leg, next[from]);
      start[from] = count;
      for (; leg < next[from]; leg++) {
        int to = (int) (keys[leg] >> 32);
        if (count == start[from] || destinations[count - 1] != to) {
          destinations[count] = to;
          values[count++] = Matrix.FORBIDDEN;
        }
        values[count - 1] = Math.min(values[count - 1], given[(int) keys[leg]]);
      }
    }
    start[size] = count;
    return count == keys.length
        ? new SparseCosts(start, destinations, values)
        : new SparseCosts(start, Arrays.copyOf(destinations, count), Arrays.copyOf(values, count));
  }

  @Override
  public int size() {
    return start.length - 1;
  }

  /** The leg's position among the values; negative if it has none. */
  public int find(int from, int to) {
    return Arrays.binarySearch(destinations, start[from], start[from + 1], to);
  }

  @Override
  public double cost(int from, int to) {
    int leg = find(from, to);
    return leg >= 0 ? values[leg] : from == to ? 0 : Matrix.FORBIDDEN;
  }

  @Override
  public boolean symmetric() {
    return IntStream.range(0, size())
        .allMatch(
            from ->
                IntStream.range(start[from], start[from + 1])
                    .allMatch(leg -> values[leg] == cost(destinations[leg], from)));
  }

  @Override
  public void forEachLeg(LegSink visitor) {
    for (int from = 0; from < size(); from++) {
      for (int leg = start[from]; leg < start[from + 1]; leg++) {
        if (values[leg] != Matrix.FORBIDDEN) {
          visitor.visit(from, destinations[leg], values[leg]);
        }
      }
    }
  }

  /** The places that an allowed leg leads to. */
  public IntStream successors(int from) {
    return IntStream.range(start[from], start[from + 1])
        .filter(leg -> values[leg] != Matrix.FORBIDDEN)
        .map(leg -> destinations[leg]);
  }

  public SparseCosts reversed() {
    return of(size(), visitor -> forEachLeg((from, to, cost) -> visitor.visit(to, from, cost)));
  }
}
