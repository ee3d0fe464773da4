package atoll.internal.coordinator.history;

import atoll.internal.coordinator.run.EpochRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run's epochs as curves of a bounded size: one point for each 3% that its work grows. */
public final class IslandCurves {
  private static final double GROWTH = 1.03;

  /**
   * The run at one moment.
   *
   * @param work of all the islands so far, like {@code cpu}, which is in seconds
   * @param diversity the mean of the islands' latest, like {@code distance}; NaN if none has one
   */
  public record CurvePoint(
      double seconds, double work, double cpu, double best, double diversity, double distance) {}

  private final List<CurvePoint> points = new ArrayList<>();
  private final Map<Integer, EpochRow> latest = new TreeMap<>();
  private @Nullable EpochRow last;
  private double work;
  private double cpu;

  public void add(EpochRow row) {
    latest.put(row.island(), row);
    work += (double) row.work();
    cpu += row.cpuSeconds();
    last = row;
    if (points.isEmpty() || work > GROWTH * points.get(points.size() - 1).work()) {
      points.add(point(row));
      last = null;
    }
  }

  /** The last is that of the latest row. */
  public List<CurvePoint> points() {
    return Stream.concat(points.stream(), Stream.ofNullable(last).map(this::point)).toList();
  }

  private CurvePoint point(EpochRow row) {
    return new CurvePoint(
        row.seconds(),
        work,
        cpu,
        row.globalBest(),
        mean(EpochRow::diversity),
        mean(EpochRow::distance));
  }

  private double mean(ToDoubleFunction<EpochRow> figure) {
    return latest.values().stream()
        .mapToDouble(figure)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }
}
