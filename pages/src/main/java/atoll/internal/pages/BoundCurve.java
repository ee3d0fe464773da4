package atoll.internal.pages;

import java.util.ArrayList;
import java.util.List;

/** How a lower bound has risen, in bounded memory: a point for each 1% of the time at most. */
final class BoundCurve {
  private static final double LEAST_RATIO = 1.01;

  /** The bound from this moment on. */
  record BoundPoint(double seconds, double bound) {}

  private final List<BoundPoint> points = new ArrayList<>();

  /** The latest point is always kept. */
  void add(double seconds, double bound) {
    int size = points.size();
    if (size > 0 && bound <= points.get(size - 1).bound) {
      return;
    }
    if (size > 1 && points.get(size - 1).seconds <= LEAST_RATIO * points.get(size - 2).seconds) {
      points.remove(size - 1);
    }
    points.add(new BoundPoint(seconds, bound));
  }

  List<BoundPoint> points() {
    return List.copyOf(points);
  }
}
