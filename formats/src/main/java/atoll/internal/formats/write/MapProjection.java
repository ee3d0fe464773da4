package atoll.internal.formats.write;

import atoll.internal.engine.problem.Points;
import java.io.IOException;

/**
 * The places laid flat: their first two axes, or longitude and latitude.
 *
 * @param wraps whether {@code xs} are longitudes, so that −180 and 180 are one meridian
 */
record MapProjection(double[] xs, double[] ys, boolean wraps) {
  /** Follows a line, piece by piece. */
  interface Pen {
    void start(double x, double y) throws IOException;

    void lineTo(double x, double y) throws IOException;
  }

  static MapProjection of(Solution solution) {
    Points points = solution.problem().drawing();
    if (points == null) {
      throw new IllegalArgumentException("the places have no coordinates");
    }
    boolean wraps = points.metric().spherical();
    double[] xs = new double[points.size()];
    double[] ys = new double[points.size()];
    for (int place = 0; place < xs.length; place++) {
      if (wraps) {
        xs[place] = Globe.wrapped(Globe.degrees(points, place, 1));
        ys[place] = Globe.degrees(points, place, 0);
      } else {
        xs[place] = points.coordinate(place, 0);
        ys[place] = points.dimensions() > 1 ? points.coordinate(place, 1) : 0;
      }
    }
    return new MapProjection(xs, ys, wraps);
  }

  /** Whether a leg's short way round crosses the edge of the map. */
  boolean crosses(int from, int to) {
    return wraps && Math.abs(xs[to] - xs[from]) > 180;
  }

  /** Draws the tour, with a new piece after each crossing. Every piece has at least two points. */
  void trace(Solution solution, Pen pen) throws IOException {
    int from = solution.place(0);
    pen.start(xs[from], ys[from]);
    for (int stop = 1; stop <= Math.max(1, solution.legs()); stop++) {
      int to = solution.place(stop);
      if (crosses(from, to)) {
        double edge = Math.copySign(180, xs[from]);
        double span = xs[to] + 2 * edge - xs[from];
        double y = span == 0 ? ys[from] : ys[from] + (ys[to] - ys[from]) * (edge - xs[from]) / span;
        pen.lineTo(edge, y);
        pen.start(-edge, y);
      }
      pen.lineTo(xs[to], ys[to]);
      from = to;
    }
  }
}
