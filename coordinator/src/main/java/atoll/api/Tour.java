package atoll.api;

import atoll.internal.checker.CertificateChecker;
import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.run.RunResult;
import atoll.internal.engine.problem.Itinerary;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.check.Validation;
import atoll.internal.formats.write.Solution;
import atoll.internal.formats.write.TourFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable order of a problem's places, with its length. {@link Problem#tour} makes one. */
public final class Tour {
  private final Problem problem;
  private final int[] order;
  private final double length;
  private final boolean searched;

  /** Takes over an order that is known to be valid. */
  Tour(Problem problem, int[] order) {
    this(problem, order, true);
  }

  /** A file of a result with no search behind it says so. */
  Tour(Problem problem, int[] order, boolean searched) {
    this.searched = searched;
    this.problem = problem;
    this.order = order;
    length = problem.model.length(order);
  }

  /** The problem that this is a tour of. */
  public Problem problem() {
    return problem;
  }

  /**
   * A new array with each place once, in the order visited. A round trip's start is not repeated.
   */
  public int[] order() {
    return order.clone();
  }

  /**
   * The length in the problem's units, with the way back if it is a round trip. It is infinite if
   * the tour takes a forbidden leg or is late, which a tour in a result or a progress report never
   * does.
   */
  public double length() {
    return length;
  }

  /**
   * The moment of reaching each place in turn, and then of the return if it is a round trip. If the
   * problem has no times, these are the running totals from 0.
   */
  public double[] arrivals() {
    Itinerary day = Itinerary.of(problem.model, order);
    return day == null ? problem.model.runningTotals(order) : day.arrivals();
  }

  /** For each of the {@link #arrivals}, how long the tour then waits for a window to open. */
  public double[] waits() {
    Itinerary day = Itinerary.of(problem.model, order);
    return day == null
        ? new double[arrivals().length]
        : IntStream.range(0, day.arrivals().length).mapToDouble(day::waiting).toArray();
  }

  /** For each of the {@link #arrivals}, the moment when waiting and service are over. */
  public double[] departures() {
    Itinerary day = Itinerary.of(problem.model, order);
    return day == null ? arrivals() : day.departures();
  }

  /**
   * Writes the tour as {@code --out} does, by the file's extension: .tour, .csv, .json, .geojson,
   * .gpx or .svg. These files count places from 1. An older file is replaced only once the new one
   * is whole.
   *
   * @throws InvalidInputException for another extension, or a picture of a problem with no
   *     coordinates
   */
  public void write(Path file) throws IOException {
    TourFormat format = TourFormat.of(file.toString());
    String misfit = format == null ? TourFormat.NAME_RULE : format.misfit(problem.model);
    if (format == null || misfit != null) {
      throw new InvalidInputException(file + ": " + misfit);
    }
    InvalidInputException.translate(() -> Validation.requireFeasible(problem.model, order));
    Solution solution =
        Solution.of(problem.withoutStandInNames(), order)
            .withWarning(searched ? null : RunResult.UNSEARCHED);
    AtomicFile.write(file, out -> format.write(solution, json -> {}, out));
  }

  /**
   * Verifies that a certificate proves this tour optimal, as {@code atoll check} does. Returns by
   * how much another tour may be shorter, which is 0 with whole costs of a usual size.
   *
   * @throws InvalidInputException unless the certificate holds for this tour and its problem
   */
  public double check(Path certificate) throws IOException {
    try {
      Validation.requireFeasible(problem.model, order);
      return CertificateChecker.check(problem.model, order, certificate);
    } catch (InputException e) {
      throw Relay.translate(e);
    }
  }

  /** Whether the other tour has the same order, place by place, and the same length. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tour tour
        && Double.compare(length, tour.length) == 0
        && Arrays.equals(order, tour.order);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(order);
  }

  @Override
  public String toString() {
    return "A tour of " + order.length + " places, of length " + length;
  }
}
