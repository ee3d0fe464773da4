package atoll.internal.formats.generate;

import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.support.Rng;
import java.util.Arrays;
import java.util.List;

/**
 * A day's deliveries in a square town, in minutes since midnight. Commuters crowd the roads toward
 * the centre in the morning and away from it in the evening, and three districts each have their
 * own busy hours. The town is sized so that a good tour fills the day, whatever the number of
 * places.
 */
final class RushHours {
  private static final double DEPART = 6 * 60;

  /** The bands: early, morning rush, late morning, afternoon, evening rush, night. */
  private static final double[] STARTS = {0, 7 * 60, 9.5 * 60, 12.5 * 60, 15.5 * 60, 18.5 * 60};

  /** By band, the extra time for a leg straight toward the centre; 1 doubles it. */
  private static final double[] INBOUND = {0.1, 1.2, 0.2, 0.1, 0.2, 0};

  private static final double[] OUTBOUND = {0, 0.2, 0.1, 0.2, 1.2, 0};

  /** By district (centre, works, shops) and band, the extra time in the heart of the district. */
  private static final double[][] CROWDING = {
    {0, 1.8, 0.7, 0.7, 2.0, 0.1}, {0.6, 2.0, 0.6, 0.1, 0.5, 0}, {0, 0.1, 0.5, 1.6, 1.8, 0.3}
  };

  private static final double DISTRICT_RADIUS = 0.2;
  private static final double FREE_DRIVING_MINUTES = 420;
  private static final double SERVICE_MINUTES = 120;
  private static final double KILOMETRES_PER_MINUTE = 0.75;

  /** Traffic is sampled at this many points along a leg. */
  private static final int SAMPLES = 3;

  private final int size;
  private final double[] xs;
  private final double[] service;
  private final double[] districts;
  private final double minutesAcross;

  RushHours(int size, Rng rng) {
    this.size = size;
    double angle = 2 * Math.PI * rng.nextDouble();
    double east = 0.36 * StrictMath.cos(angle);
    double north = 0.36 * StrictMath.sin(angle);
    districts = new double[] {0.5, 0.5, 0.5 + east, 0.5 + north, 0.5 - east, 0.5 - north};
    xs = PointSets.unitSquare(size, rng).coordinates();
    service = new double[size];
    Arrays.setAll(
        service,
        place -> place == 0 ? 0 : rounded((0.5 + rng.nextDouble()) * SERVICE_MINUTES / size));
    // A shortest tour of random points in the unit square is about 0.71·√N + 0.6 long.
    minutesAcross = FREE_DRIVING_MINUTES / (0.71 * Math.sqrt(size) + 0.6);
  }

  Problem problem(String name) {
    double[][] times = new double[STARTS.length][size * size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (from != to) {
          fillLeg(times, from, to);
        }
      }
    }
    double[] kilometres =
        Arrays.stream(xs).map(x -> x * minutesAcross * KILOMETRES_PER_MINUTE).toArray();
    return Problem.of(name, new TimeBands(DEPART, service, STARTS.clone(), times))
        .withPlaces(
            new Places(
                List.of(), new Points(2, kilometres, Metric.EUCLIDEAN), List.of(), List.of()));
  }

  private void fillLeg(double[][] times, int from, int to) {
    int leg = from * size + to;
    double dx = xs[2 * to] - xs[2 * from];
    double dy = xs[2 * to + 1] - xs[2 * from + 1];
    double length = Math.sqrt(dx * dx + dy * dy);
    for (int district = 0; district < CROWDING.length; district++) {
      double inside = 0;
      for (int sample = 0; sample < SAMPLES; sample++) {
        double along = (sample + 0.5) / SAMPLES;
        double reach =
            squaredDistance(xs[2 * from] + along * dx, xs[2 * from + 1] + along * dy, district)
                / (DISTRICT_RADIUS * DISTRICT_RADIUS);
        inside += length / SAMPLES / (1 + reach * reach);
      }
      for (int band = 0; band < times.length; band++) {
        times[band][leg] += inside * CROWDING[district][band];
      }
    }
    double inward = radius(from) - radius(to);
    for (int band = 0; band < times.length; band++) {
      double commuters = inward > 0 ? inward * INBOUND[band] : -inward * OUTBOUND[band];
      times[band][leg] = rounded((times[band][leg] + length + commuters) * minutesAcross);
    }
  }

  private double radius(int place) {
    return Math.sqrt(squaredDistance(xs[2 * place], xs[2 * place + 1], 0));
  }

  private double squaredDistance(double x, double y, int district) {
    double dx = x - districts[2 * district];
    double dy = y - districts[2 * district + 1];
    return dx * dx + dy * dy;
  }

  /** Three decimals keep a written file short and exact. */
  private static double rounded(double minutes) {
    return Math.rint(minutes * 1000) / 1000;
  }
}
