package atoll.internal.formats.costs;

import atoll.internal.engine.problem.LegCosts;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.SparseCosts;
import atoll.internal.engine.support.DisjointSets;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.text.Decimals;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import java.math.BigDecimal;
import java.util.Arrays;

/** Settles whether some cost stands for no road. */
public final class NoRoad {
  private static final String NONE = "none";

  private NoRoad() {}

  /**
   * Forbids the legs that have the value of {@code --no-road}, and says whether that option was
   * given.
   */
  public static boolean asAsked(LegCosts matrix, Reading reading) {
    String asked = reading.noRoad();
    if (asked != null && !asked.equalsIgnoreCase(NONE)) {
      double value = Decimals.parse(asked);
      if (Double.isNaN(value)) {
        throw new InputException("--no-road takes a number or none, not " + Text.quote(asked));
      }
      forbid(matrix, value);
    }
    return asked != null;
  }

  /** The same; without the option, −1 is no road where no other cost is negative. */
  public static boolean settle(LegCosts matrix, Reading reading) {
    if (asAsked(matrix, reading)) {
      return true;
    }
    double[] negative =
        Arrays.stream(matrix.values()).filter(cost -> cost < 0).distinct().limit(2).toArray();
    if (negative.length == 1 && negative[0] == -1) {
      reading.guess(
          "-1 is read as no road, in " + Reading.count(forbid(matrix, -1), "leg"),
          "it is a cost",
          "give --no-road none; --no-road -1 confirms it");
    } else if (negative.length > 0) {
      String shown = BigDecimal.valueOf(negative[0]).stripTrailingZeros().toPlainString();
      reading.guess(
          "negative costs are read as they are",
          shown + " stands for no road",
          "give --no-road " + shown + "; --no-road none confirms them");
    }
    return false;
  }

  /**
   * As {@link #settle}, for a square in which every cell must hold something, and so 0 may be a
   * filler.
   */
  public static void settleSquare(Matrix matrix, Reading reading) {
    if (settle(matrix, reading)) {
      return;
    }
    int size = matrix.size();
    DisjointSets twins = new DisjointSets(size);
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (matrix.cost(from, to) == 0 && twins.union(from, to) && !coincide(matrix, from, to)) {
          reading.guess(
              "the leg from place "
                  + (from + 1)
                  + " to "
                  + (to + 1)
                  + " is read as costing 0, although their other legs differ",
              "0 stands for no road",
              "give --no-road 0; --no-road none confirms it");
          return;
        }
      }
    }
  }

  /** Whether two places are about as far from each other place, as two at one address are. */
  private static boolean coincide(Matrix matrix, int a, int b) {
    for (int other = 0; other < matrix.size(); other++) {
      double one = matrix.cost(a, other);
      double two = matrix.cost(b, other);
      if (Math.abs(one - two) > 1 + 0.1 * Math.min(one, two)) {
        return false;
      }
    }
    return true;
  }

  private static int forbid(LegCosts matrix, double value) {
    double[] values = matrix.values();
    int count = 0;
    for (int leg = 0; leg < values.length; leg++) {
      if (values[leg] == value
          && (matrix instanceof SparseCosts || leg % (matrix.size() + 1) != 0)) {
        values[leg] = Matrix.FORBIDDEN;
        count++;
      }
    }
    return count;
  }
}
