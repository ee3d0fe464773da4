package atoll.internal.engine.algorithm.tasks;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Packs the tours of one region into about a bit for each city, for migration and snapshots. A tour
 * comes back exactly, start and direction included.
 *
 * <p>Each step of a tour is a <em>choice</em> among the cities not yet visited: first those that
 * earlier tours joined to this city, the most frequent first, then its neighbours. Nearly every
 * choice is the first, so runs of those are counted, and the rest is left to Huffman coding.
 */
final class PopulationCodec {
  /** The partners that are remembered for each city. */
  private static final int SLOTS = 4;

  /**
   * A code byte holds a run of first choices, up to this long, and the choice after it, up to
   * {@link #LATE}. Choice 0 there means that the run goes on.
   */
  private static final int LONGEST_RUN = 31;

  /** The choice that stands for any later one: the city's number follows. */
  private static final int LATE = 7;

  private final Neighbours neighbours;
  private final int size;

  /** For each slot a partner and how often it was seen; a count of 0 is an empty slot. */
  private final int[] partners;

  private final int[] counts;

  /** For each city, the last tour that visited it, from 1. */
  private final int[] visitedBy;

  private final int[] choices = new int[LATE];
  private int current;

  private PopulationCodec(Neighbours neighbours, Tour known) {
    this.neighbours = neighbours;
    size = known.size();
    partners = new int[SLOTS * size];
    counts = new int[SLOTS * size];
    visitedBy = new int[size];
    learn(known.cities());
  }

  /** Both ends must have the same neighbours and the same known tour. */
  static byte[] pack(List<Tour> tours, Neighbours neighbours, Tour known) {
    PopulationCodec codec = new PopulationCodec(neighbours, known);
    ByteArrayOutputStream codes = new ByteArrayOutputStream();
    StateWriter out = new StateWriter();
    IntStream.Builder numbers = IntStream.builder();
    tours.forEach(tour -> codec.write(tour.cities(), codes, numbers));
    out.putLongs(tours.stream().mapToLong(Tour::length).toArray());
    out.putInts(numbers.build().toArray());
    out.putBytes(codes.toByteArray());
    return Huffman.pack(out.toBytes());
  }

  static int count(byte[] packed) {
    return new StateReader(Huffman.unpack(packed)).getLongs().length;
  }

  static List<Tour> unpack(byte[] packed, Neighbours neighbours, Tour known) {
    PopulationCodec codec = new PopulationCodec(neighbours, known);
    StateReader in = new StateReader(Huffman.unpack(packed));
    long[] lengths = in.getLongs();
    IntBuffer numbers = IntBuffer.wrap(in.getInts());
    ByteBuffer codes = ByteBuffer.wrap(in.getBytes());
    List<Tour> tours = new ArrayList<>();
    for (long length : lengths) {
      tours.add(new Tour(codec.read(codes, numbers), length));
    }
    return tours;
  }

  private void write(int[] cities, ByteArrayOutputStream codes, IntStream.Builder numbers) {
    current++;
    numbers.add(cities[0]);
    int run = 0;
    for (int at = 1; at < size; at++) {
      visitedBy[cities[at - 1]] = current;
      int choice = choiceOf(cities[at - 1], cities[at]);
      if (choice == 0 && run < LONGEST_RUN) {
        run++;
        continue;
      }
      codes.write(run << 3 | choice);
      run = 0;
      if (choice == LATE) {
        numbers.add(cities[at] - cities[at - 1]);
      }
    }
    codes.write(run << 3);
    learn(cities);
  }

  private int[] read(ByteBuffer codes, IntBuffer numbers) {
    current++;
    int[] cities = new int[size];
    cities[0] = numbers.get();
    int code = codes.get() & 0xFF;
    for (int at = 1; at < size; at++) {
      int from = cities[at - 1];
      visitedBy[from] = current;
      int choice = code >> 3 > 0 ? 0 : code;
      code = code >> 3 > 0 ? code - 8 : codes.get() & 0xFF;
      if (choice == LATE) {
        cities[at] = from + numbers.get();
      } else {
        listChoices(from, choice + 1);
        cities[at] = choices[choice];
      }
    }
    learn(cities);
    return cities;
  }

  private int choiceOf(int from, int to) {
    if (listChoices(from, 1) == 1 && choices[0] == to) {
      return 0;
    }
    for (int choice = listChoices(from, LATE) - 1; choice > 0; choice--) {
      if (choices[choice] == to) {
        return choice;
      }
    }
    return LATE;
  }

  /** Lists up to so many first choices from a city, and returns how many there are. */
  private int listChoices(int city, int wanted) {
    int found = 0;
    for (int slot = SLOTS * city; slot < SLOTS * (city + 1) && found < wanted; slot++) {
      if (counts[slot] > 0 && visitedBy[partners[slot]] != current) {
        choices[found++] = partners[slot];
      }
    }
    for (int rank = 0; found < wanted && rank < neighbours.count(city); rank++) {
      int other = neighbours.get(city, rank);
      int slot = slotOf(city, other);
      if (visitedBy[other] != current && (counts[slot] == 0 || partners[slot] != other)) {
        choices[found++] = other;
      }
    }
    return found;
  }

  private void learn(int[] cities) {
    int previous = cities[size - 1];
    for (int city : cities) {
      note(previous, city);
      note(city, previous);
      previous = city;
    }
  }

  /** Keeps a city's slots in falling order of their counts. A new partner takes the last. */
  private void note(int city, int partner) {
    int slot = slotOf(city, partner);
    int count = partners[slot] == partner ? counts[slot] + 1 : 1;
    for (; slot > SLOTS * city && counts[slot - 1] < count; slot--) {
      partners[slot] = partners[slot - 1];
      counts[slot] = counts[slot - 1];
    }
    partners[slot] = partner;
    counts[slot] = count;
  }

  /** The partner's slot, or else the city's last. */
  private int slotOf(int city, int partner) {
    int slot = SLOTS * city;
    while (slot < SLOTS * (city + 1) - 1 && partners[slot] != partner) {
      slot++;
    }
    return slot;
  }
}
