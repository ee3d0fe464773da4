package atoll.internal.prover.ascent;

import atoll.internal.engine.problem.LegCosts;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.problem.Precision;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Reduction;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Timetable;
import atoll.internal.engine.support.Cancellation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The Held-Karp lower bound of any problem, raised a slice at a time. Its state follows from the
 * number of slices, so it is never saved: another one catches up.
 */
public final class LowerBound {
  /** In iterations times cities; about as long as an epoch of the default search. */
  private static final long SLICE_WORK = 1_500_000;

  private final @Nullable TimeBands bands;
  private final Reduction reduction;

  /** Null once it is finished. */
  private @Nullable GraphBound present;

  /** Whether the present graph has huge costs shrunk. */
  private boolean shrunk;

  private Cancellation cancellation = Cancellation.NEVER;
  private int slices;
  private double proven = Double.NEGATIVE_INFINITY;

  public LowerBound(Reduction given) {
    bands = given.instance() instanceof Timetable timetable ? timetable.bands() : null;
    reduction = bands == null ? given : Reduction.of(Problem.of("", fastestLegs(bands)));
    // Shrinking huge costs only lowers a bound, but shrinking negative ones would raise it.
    shrunk =
        Double.isFinite(reduction.keptUpTo())
            && reduction.problem().costs() instanceof LegCosts costs
            && costs.summary().least() >= -reduction.keptUpTo();
    present =
        shrunk || Double.isInfinite(reduction.keptUpTo()) ? new GraphBound(reduction) : unshrunk();
  }

  private GraphBound unshrunk() {
    return new GraphBound(Reduction.of(reduction.problem(), Precision.EVEN));
  }

  /**
   * Goes on until it has done so many slices in all, or is finished. When cancelled it throws
   * {@link java.util.concurrent.CancellationException}, and what it has proven stands.
   */
  public void raiseTo(int count, Cancellation cancel) {
    cancellation = cancel;
    for (; slices < count && present != null; slices++) {
      for (long work = 0; work < SLICE_WORK && present != null; ) {
        work += advance(present);
      }
    }
  }

  private long advance(GraphBound graph) {
    // The ascent keeps its cancellation, and each slice brings another.
    long work = graph.advance(() -> cancellation.requested());
    proven = Math.max(proven, graph.proven());
    if (graph.isFinished()) {
      // If tours need huge costs, as they do an outlier, they must count in full.
      boolean needed = shrunk && proven > reduction.keptUpTo() * reduction.problem().size();
      present = needed ? unshrunk() : null;
      shrunk = false;
    }
    return work;
  }

  public boolean isFinished() {
    return present == null;
  }

  /** A length, in the input's units, that no route is under; minus infinity before any proof. */
  public double proven() {
    // Adding times to a clock rounds at every leg.
    return bands == null || Double.isInfinite(proven)
        ? proven
        : Math.max(0, proven - 0x1p-48 * bands.size() * (Math.abs(bands.depart()) + proven));
  }

  /**
   * Each leg at its fastest band's pace, with the service before it if time counts; or its own
   * cost. Windows only add to that.
   */
  private static Matrix fastestLegs(TimeBands bands) {
    int size = bands.size();
    double[] costs = bands.windowsOrOpen().legCosts();
    if (bands.objective() == Objective.COST) {
      return new Matrix(size, costs.length > 0 ? costs : bands.fastest());
    }
    double[] legs = bands.fastest();
    Arrays.setAll(legs, leg -> legs[leg] + bands.service()[leg / size]);
    return new Matrix(size, legs);
  }
}
