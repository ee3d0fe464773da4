package atoll.internal.formats.write;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.TimeBands;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** The formats of a generated problem, each named by its file extension. */
public enum ProblemFormat {
  /** TSPLIB: a matrix, or points in two or three dimensions with rounded Euclidean distances. */
  TSP,
  /** Points of any dimension, which read back with true Euclidean distances. */
  CSV,
  /** Time-dependent costs. */
  JSON;

  /** The format that a file's extension names, if any. */
  public static @Nullable ProblemFormat of(String fileName) {
    return Extensions.match(fileName.replaceFirst("(?i)\\.atsp$", ".tsp"), values());
  }

  /** The format from which a generated problem reads back with the same costs. */
  public static ProblemFormat exactFor(Problem problem) {
    if (problem.costs() instanceof Points points) {
      boolean planeOrSpace = points.dimensions() == 2 || points.dimensions() == 3;
      return points.metric() == Metric.ROUNDED_EUCLIDEAN && planeOrSpace ? TSP : CSV;
    }
    return problem.costs() instanceof Matrix ? TSP : JSON;
  }

  /** Whether the problem can be written in this format, if only without its rounding. */
  public boolean holds(Problem problem) {
    return switch (this) {
      case TSP -> exactFor(problem) == TSP;
      case CSV -> problem.costs() instanceof Points;
      case JSON -> problem.costs() instanceof TimeBands;
    };
  }

  /** Writes a problem that this format {@link #holds}, and flushes it; the stream stays open. */
  public void write(Problem problem, OutputStream out) throws IOException {
    switch (this) {
      case TSP -> TsplibWriter.problem(problem, out);
      case CSV -> CsvPoints.write((Points) problem.costs(), out);
      case JSON -> JsonBands.write((TimeBands) problem.costs(), out);
    }
  }
}
