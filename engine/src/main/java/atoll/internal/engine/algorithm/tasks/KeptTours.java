package atoll.internal.engine.algorithm.tasks;

import static atoll.internal.engine.problem.Graph.NONE;

import atoll.internal.engine.algorithm.tuning.Tuning;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A few tours of one region, packed so that an island can read them in any other region.
 *
 * @param outside the pairs of indexes that only a path outside the region joins
 */
public record KeptTours(CitySet region, int[] outside, int count, byte[] packed) {
  public static List<KeptTours> pack(CitySet region, int[] outside, List<Tour> tours) {
    List<KeptTours> parties = new ArrayList<>();
    for (int from = 0; from < tours.size(); from += Tuning.KEPT_PARTY) {
      List<Tour> party = tours.subList(from, Math.min(tours.size(), from + Tuning.KEPT_PARTY));
      byte[] packed = PopulationCodec.pack(party, noNeighbours(region), inOrder(region));
      parties.add(new KeptTours(region, outside, party.size(), packed));
    }
    return parties;
  }

  /**
   * Enters the edges of these tours that lie among some cities.
   *
   * @param cities the rising numbers of another region's cities
   * @param links for each of that region's new tours, two partners for each index
   * @param first the new tour that the first of these is for; it may be out of range
   */
  void addEdges(int[] cities, int[][] links, int first) {
    int[] own = region.toArray();
    int[] indexes = new int[own.length];
    for (int at = 0, index = 0; at < own.length; at++) {
      while (index < cities.length && cities[index] < own[at]) {
        index++;
      }
      indexes[at] = index < cities.length && cities[index] == own[at] ? index : NONE;
    }
    int[] away = new int[2 * own.length];
    Arrays.fill(away, NONE);
    for (int at = 0; at < outside.length; at += 2) {
      link(away, outside[at], outside[at + 1]);
    }
    List<Tour> tours = PopulationCodec.unpack(packed, noNeighbours(region), inOrder(region));
    for (int tour = Math.max(0, -first); tour < Math.min(count, links.length - first); tour++) {
      int[] order = tours.get(tour).cities();
      int previous = order[order.length - 1];
      for (int city : order) {
        if ((indexes[previous] | indexes[city]) >= 0
            && away[2 * city] != previous
            && away[2 * city + 1] != previous) {
          link(links[first + tour], indexes[previous], indexes[city]);
        }
        previous = city;
      }
    }
  }

  /** An edge is left out if either end has two already. */
  private static void link(int[] links, int a, int b) {
    if (links[2 * a + 1] == NONE && links[2 * b + 1] == NONE && links[2 * a] != b) {
      links[links[2 * a] == NONE ? 2 * a : 2 * a + 1] = b;
      links[links[2 * b] == NONE ? 2 * b : 2 * b + 1] = a;
    }
  }

  private static Neighbours noNeighbours(CitySet region) {
    return new Neighbours(new int[region.size() + 1], new int[0], new long[0]);
  }

  private static Tour inOrder(CitySet region) {
    return new Tour(IntStream.range(0, region.size()).toArray(), 0);
  }

  public void save(StateWriter out) {
    out.putInts(region.bounds()).putInts(outside).putInt(count).putBytes(packed);
  }

  public static KeptTours read(StateReader in) {
    return new KeptTours(new CitySet(in.getInts()), in.getInts(), in.getInt(), in.getBytes());
  }
}
