package atoll.internal.formats.generate;

import static atoll.internal.formats.generate.PointSets.SIDE;

import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.support.Rng;

/** Points in the awkward shapes of real problems, with whole coordinates and rounded distances. */
final class Shapes {
  private static final int STROKE_STEP = 200;
  private static final int MOST_IN_STROKE = 400;
  private static final int MEAN_TOWN = 150;
  private static final int MOST_ON_ROAD = 300;
  private static final int MOST_PINS = 64;

  private final double[] coordinates;
  private int filled;

  private Shapes(int size) {
    coordinates = new double[2 * size];
  }

  /** Evenly spaced points along straight lines, as a plotter draws them. */
  static Points strokes(int size, Rng rng) {
    Shapes shape = new Shapes(size);
    while (shape.hasRoom()) {
      double x = rng.nextInt(SIDE);
      double y = rng.nextInt(SIDE);
      double angle = Math.PI / 4 * rng.nextInt(4);
      for (int left = 2 + rng.nextInt(MOST_IN_STROKE); left > 0; left--) {
        shape.add(
            x + left * STROKE_STEP * StrictMath.cos(angle),
            y + left * STROKE_STEP * StrictMath.sin(angle));
      }
    }
    return shape.points();
  }

  /** Dense towns of very unequal size, in which a third of the addresses repeat the one before. */
  static Points towns(int size, Rng rng) {
    Shapes shape = new Shapes(size);
    while (shape.hasRoom()) {
      double x = rng.nextInt(SIDE);
      double y = rng.nextInt(SIDE);
      double addresses = Math.ceil(MEAN_TOWN * StrictMath.exp(PointSets.normal(rng) - 0.5));
      double radius = 100 * Math.sqrt(addresses);
      double east = 0;
      double north = 0;
      for (int address = 0; address < addresses; address++) {
        if (rng.nextInt(3) > 0) {
          east = radius * PointSets.normal(rng);
          north = radius * PointSets.normal(rng);
        }
        shape.add(x + east, y + north);
      }
    }
    return shape.points();
  }

  /** Houses on both sides of winding roads, each of which branches off an earlier one. */
  static Points roads(int size, Rng rng) {
    Shapes shape = new Shapes(size);
    while (shape.hasRoom()) {
      int fork = 2 * rng.nextInt(Math.max(1, shape.filled / 2));
      double x = shape.coordinates[fork];
      double y = shape.coordinates[fork + 1];
      double heading = 2 * Math.PI * rng.nextDouble();
      for (int left = 1 + rng.nextInt(MOST_ON_ROAD); left > 0; left--) {
        heading += 0.05 * PointSets.normal(rng);
        double step = 600 * rng.nextDouble();
        x += step * StrictMath.cos(heading);
        y += step * StrictMath.sin(heading);
        double aside = rng.nextBoolean() ? 100 : -100;
        shape.add(x - aside * StrictMath.sin(heading), y + aside * StrictMath.cos(heading));
      }
    }
    return shape.points();
  }

  /** Rows and blocks of pins on a grid, so that many edges are equally long, and a few far pads. */
  static Points chip(int size, Rng rng) {
    Shapes shape = new Shapes(size);
    int cells = (int) Math.ceil(3 * Math.sqrt(size));
    double pitch = 100;
    for (int pad = 0; pad < Math.sqrt(size) / 2; pad++) {
      shape.add(pitch * rng.nextInt(cells), pitch * cells * (rng.nextBoolean() ? -0.2 : 1.2));
    }
    while (shape.hasRoom()) {
      int x = rng.nextInt(cells);
      int y = rng.nextInt(cells);
      int columns = 1 + rng.nextInt(MOST_PINS / 4);
      int apart = 1 + rng.nextInt(3);
      boolean level = rng.nextBoolean();
      for (int pin = rng.nextInt(MOST_PINS); pin >= 0; pin--) {
        int along = pin % columns;
        int across = pin / columns * apart;
        shape.add(pitch * (x + (level ? along : across)), pitch * (y + (level ? across : along)));
      }
    }
    return shape.points();
  }

  /** One cloud, thousands of times as dense at its centre as at its rim. */
  static Points cloud(int size, Rng rng) {
    Shapes shape = new Shapes(size);
    while (shape.hasRoom()) {
      double radius = SIDE / 50.0 * StrictMath.exp(PointSets.normal(rng));
      double angle = 2 * Math.PI * rng.nextDouble();
      shape.add(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
    }
    return shape.points();
  }

  private boolean hasRoom() {
    return filled < coordinates.length;
  }

  /** Points beyond the size are dropped. */
  private void add(double x, double y) {
    if (hasRoom()) {
      coordinates[filled++] = (double) Math.round(x);
      coordinates[filled++] = (double) Math.round(y);
    }
  }

  private Points points() {
    return new Points(2, coordinates, Metric.ROUNDED_EUCLIDEAN);
  }
}
