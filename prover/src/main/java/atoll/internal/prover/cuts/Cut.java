package atoll.internal.prover.cuts;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.prover.support.SmallNumbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An inequality that every tour obeys. A subtour or a domino-parity inequality has a
 * <em>handle</em>, and none or an odd number of <em>dominoes</em>, each of two halves; blossoms and
 * combs are of that kind. A local cut parts the nodes into a few <em>atoms</em>, and has a table of
 * the coefficients between them.
 *
 * <p>A set of nodes is held as the bounds of its ranges. The nodes are numbered along a tour, so
 * those are few.
 */
public final class Cut {
  /** So many fit the bits of a label. */
  static final int MOST_DOMINOES = 63;

  /** The checker tries every order of them. */
  static final int MOST_ATOMS = 16;

  static final int[] NO_TABLE = {};

  private final int[][] sets;
  private final int[] table;
  private final int hash;

  Cut(int[][] sets, int[] table) {
    this.sets = sets;
    this.table = table;
    hash = 31 * Arrays.deepHashCode(sets) + Arrays.hashCode(table);
  }

  /**
   * For reading only: the handle and then the two halves of each domino, or the atoms but the
   * first, which is the rest.
   */
  public int[][] sets() {
    return sets;
  }

  /**
   * For reading only, and empty unless the cut is local: the coefficient between the atoms a and b
   * at {@code a * MOST_ATOMS + b}, and last the least sum.
   */
  public int[] table() {
    return table;
  }

  /** The table's part below its diagonal, row by row, and the least sum. */
  public int[] shortTable() {
    IntStream below =
        IntStream.rangeClosed(1, sets.length)
            .flatMap(a -> Arrays.stream(table, a * MOST_ATOMS, a * MOST_ATOMS + a));
    return IntStream.concat(below, IntStream.of(least())).toArray();
  }

  static int[] newTable(int least) {
    int[] table = new int[MOST_ATOMS * MOST_ATOMS + 1];
    table[table.length - 1] = least;
    return table;
  }

  public boolean isLocal() {
    return table.length > 0;
  }

  public boolean isSubtour() {
    return sets.length == 1 && !isLocal();
  }

  public int dominoes() {
    return isLocal() ? 0 : sets.length / 2;
  }

  /** The least that any tour sums to. */
  public int least() {
    return least(dominoes(), table);
  }

  static int least(int dominoes, int[] table) {
    return table.length > 0 ? table[table.length - 1] : dominoes == 0 ? 2 : 3 * dominoes + 1;
  }

  public static void saveAll(Collection<Cut> cuts, StateWriter out) {
    IntStream.Builder numbers = IntStream.builder();
    for (Cut cut : cuts) {
      numbers.add(cut.sets.length);
      for (int[] set : cut.sets) {
        numbers.add(set.length);
        for (int at = 0; at < set.length; at++) {
          numbers.add(set[at] - (at == 0 ? 0 : set[at - 1]));
        }
      }
      numbers.add(cut.isLocal() ? 1 : 0);
      if (cut.isLocal()) {
        Arrays.stream(cut.shortTable()).forEach(numbers);
      }
    }
    SmallNumbers.save(numbers.build().toArray(), out);
  }

  public static List<Cut> readAll(StateReader in) {
    PrimitiveIterator.OfInt numbers = Arrays.stream(SmallNumbers.read(in)).iterator();
    List<Cut> cuts = new ArrayList<>();
    while (numbers.hasNext()) {
      int[][] sets = new int[numbers.nextInt()][];
      for (int set = 0; set < sets.length; set++) {
        sets[set] = new int[numbers.nextInt()];
        for (int at = 0; at < sets[set].length; at++) {
          sets[set][at] = numbers.nextInt() + (at == 0 ? 0 : sets[set][at - 1]);
        }
      }
      cuts.add(
          new Cut(sets, numbers.nextInt() == 0 ? NO_TABLE : readTable(sets.length + 1, numbers)));
    }
    return cuts;
  }

  private static int[] readTable(int atoms, PrimitiveIterator.OfInt numbers) {
    int[] table = newTable(0);
    for (int a = 1; a < atoms; a++) {
      for (int b = 0; b < a; b++) {
        table[a * MOST_ATOMS + b] = numbers.nextInt();
        table[b * MOST_ATOMS + a] = table[a * MOST_ATOMS + b];
      }
    }
    table[table.length - 1] = numbers.nextInt();
    return table;
  }

  public void save(StateWriter out) {
    saveAll(List.of(this), out);
  }

  public static Cut read(StateReader in) {
    return readAll(in).get(0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cut cut
        && hash == cut.hash
        && Arrays.deepEquals(sets, cut.sets)
        && Arrays.equals(table, cut.table);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
