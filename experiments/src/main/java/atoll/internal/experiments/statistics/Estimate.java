package atoll.internal.experiments.statistics;

/** A value and its 95% confidence interval. What the data cannot give is NaN. */
public record Estimate(double value, double low, double high) {
  public static final Estimate UNKNOWN = bare(Double.NaN);

  static Estimate bare(double value) {
    return new Estimate(value, Double.NaN, Double.NaN);
  }
}
