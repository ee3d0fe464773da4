package atoll.internal.engine.algorithm.walk;

import atoll.internal.engine.island.Parameter;
import atoll.internal.engine.island.Setup;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A setting that scales with the problem: a product of powers such as {@code 2*N^2}, {@code N^4/n}
 * or {@code L/5}. N is the number of cities and n that of islands; L and U are the lengths of
 * {@link LengthScales}.
 */
public final class Formula {
  /** The count that no run reaches. Adding a few of them does not overflow. */
  public static final long NEVER = Long.MAX_VALUE / 8;

  private static final String SYMBOLS = "NnLU";
  private static final Pattern FACTOR =
      Pattern.compile(
          "\\s*([*/])\\s*(?:([NnLU])|(\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?))\\s*(?:\\^\\s*(\\d(?:\\.\\d+)?))?");

  private final double coefficient;
  private final double[] powers;

  private Formula(double coefficient, double[] powers) {
    this.coefficient = coefficient;
    this.powers = powers;
  }

  /** A setting that counts trials, rounds or generations. */
  public static Parameter<Formula> counting(String key, String fallback, String help) {
    return new Parameter<>(
        key,
        fallback,
        help,
        new Parameter.ValueDomain("formula"),
        "a count, never, or a product of N (cities) and n (islands) such as 2*N^3/n",
        text ->
            text.equalsIgnoreCase("never")
                ? new Formula(NEVER, new double[SYMBOLS.length()])
                : parse(text, "Nn"));
  }

  /** A setting in the input's units of length, such as a temperature. */
  public static Parameter<Formula> measuring(String key, String fallback, String help) {
    return new Parameter<>(
        key,
        fallback,
        help,
        new Parameter.ValueDomain("formula"),
        "a length, or a product of L (a typical edge), U (the unit of length), N and n such as L/5",
        text -> parse(text, SYMBOLS));
  }

  private static Formula parse(String text, String allowed) {
    String product = "*" + text;
    Matcher factor = FACTOR.matcher(product);
    double coefficient = 1;
    double[] powers = new double[SYMBOLS.length()];
    for (int at = 0; at < product.length(); at = factor.end()) {
      if (!factor.region(at, product.length()).lookingAt()) {
        throw new IllegalArgumentException("not a product of powers");
      }
      double power = factor.group(4) == null ? 1 : Double.parseDouble(factor.group(4));
      power = factor.group(1).equals("/") ? -power : power;
      String symbol = factor.group(2);
      if (symbol == null) {
        coefficient *= StrictMath.pow(Double.parseDouble(factor.group(3)), power);
      } else if (allowed.contains(symbol)) {
        powers[SYMBOLS.indexOf(symbol)] += power;
      } else {
        throw new IllegalArgumentException("a count cannot depend on a length");
      }
    }
    if (!Double.isFinite(coefficient)) {
      throw new IllegalArgumentException("not finite");
    }
    return new Formula(coefficient, powers);
  }

  /** The nearest whole number from {@code least} to {@link #NEVER}. */
  public long count(Setup setup, long least) {
    return Math.max(least, Math.min(NEVER, Math.round(sized(setup))));
  }

  /** The value in search units, at most the longest that a tour can be. */
  public double length(Setup setup, LengthScales scales) {
    double scale = setup.instance().scale();
    double value =
        sized(setup)
            * StrictMath.pow(scales.edge() / scale, powers[2])
            * StrictMath.pow(scales.unit() / scale, powers[3])
            * scale;
    return value < 0x1p56 ? value : 0x1p56;
  }

  private double sized(Setup setup) {
    return coefficient
        * StrictMath.pow(setup.instance().size(), powers[0])
        * StrictMath.pow(setup.islands(), powers[1]);
  }
}
