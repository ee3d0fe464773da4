package atoll.internal.engine.algorithm.tasks;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.PiecewiseTour;
import atoll.internal.engine.tour.Tour;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * SOL_0 as a region sees it, at one moment: its <em>strands</em>, the paths inside it, in the
 * tour's order. Each path outside it is one fixed edge from a strand to the next.
 *
 * @param tour the indexes of the region's cities; its length is not known
 * @param strandEnds the position after each strand, rising; none if the region is the whole tour
 */
public record RegionView(Tour tour, int[] strandEnds) {
  /**
   * Takes time in proportion to the region.
   *
   * @param scratch one 0 for each city of the whole; it is left so
   */
  public static RegionView of(PiecewiseTour whole, CitySet region, int[] scratch) {
    int[] cities = region.toArray();
    if (cities.length == whole.size()) {
      return new RegionView(new Tour(whole.version().get(), 0), new int[0]);
    }
    for (int index = 0; index < cities.length; index++) {
      scratch[cities[index]] = index + 1;
    }
    long[] starts = new long[64];
    int strands = 0;
    for (int city : cities) {
      if (scratch[whole.previous(city)] == 0) {
        starts = strands < starts.length ? starts : Arrays.copyOf(starts, 2 * strands);
        starts[strands++] = (long) whole.rank(city) << 32 | city;
      }
    }
    Arrays.sort(starts, 0, strands);
    int[] indexes = new int[cities.length];
    int[] ends = new int[strands];
    int filled = 0;
    for (int strand = 0; strand < strands; strand++) {
      for (int city = (int) starts[strand]; scratch[city] != 0; city = whole.next(city)) {
        indexes[filled++] = scratch[city] - 1;
      }
      ends[strand] = filled;
    }
    for (int city : cities) {
      scratch[city] = 0;
    }
    return new RegionView(new Tour(indexes, 0), ends);
  }

  /** The region as an instance of its own, given the city of each index. */
  public Graph graph(Graph whole, int[] cities) {
    if (cities.length == whole.size()) {
      return whole;
    }
    int[] indexes = tour.cities();
    IntStream.Builder fixed = IntStream.builder();
    int strand = 0;
    for (int at = 0; at < indexes.length; at++) {
      int after = indexes[at + 1 == indexes.length ? 0 : at + 1];
      boolean outside = strandEnds[strand] == at + 1;
      strand += outside ? 1 : 0;
      if (outside || whole.isFixed(cities[indexes[at]], cities[after])) {
        fixed.add(indexes[at]).add(after);
      }
    }
    return whole.part(cities, fixed.build().toArray());
  }

  /** The pairs of indexes that a path outside the region joins. */
  int[] outside() {
    int[] indexes = tour.cities();
    return Arrays.stream(strandEnds)
        .flatMap(end -> IntStream.of(indexes[end - 1], indexes[end % indexes.length]))
        .toArray();
  }

  /** Saves the steps between the indexes, which are small and so deflate well. */
  public void pack(StateWriter out) {
    int[] indexes = tour.cities();
    ByteBuffer steps = ByteBuffer.allocate(5 * indexes.length);
    for (int at = 0; at < indexes.length; at++) {
      int step = indexes[at] - (at == 0 ? 0 : indexes[at - 1]);
      if (Math.abs(step) <= Byte.MAX_VALUE) {
        steps.put((byte) step);
      } else {
        steps.put(Byte.MIN_VALUE).putInt(step);
      }
    }
    out.putInt(indexes.length);
    out.putBytes(Huffman.pack(Arrays.copyOf(steps.array(), steps.position()))).putInts(strandEnds);
  }

  public static RegionView unpack(StateReader in) {
    int[] indexes = new int[in.getInt()];
    ByteBuffer steps = ByteBuffer.wrap(Huffman.unpack(in.getBytes()));
    for (int at = 0, index = 0; at < indexes.length; at++) {
      byte step = steps.get();
      index += step == Byte.MIN_VALUE ? steps.getInt() : step;
      indexes[at] = index;
    }
    return new RegionView(new Tour(indexes, 0), in.getInts());
  }
}
