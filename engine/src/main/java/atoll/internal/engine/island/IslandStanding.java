package atoll.internal.engine.island;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;

/**
 * What a migration policy knows of an island.
 *
 * @param length of the tour in its latest {@link Survey}; {@link Long#MAX_VALUE} before the first
 * @param stalled the epochs since that was shorter than ever before
 */
public record IslandStanding(long epochs, long length, long best, long stalled, double diversity) {
  public static final IslandStanding NEW =
      new IslandStanding(0, Long.MAX_VALUE, Long.MAX_VALUE, 0, Double.NaN);

  public IslandStanding after(Report report) {
    Tour tour = report.survey().tour();
    long now = tour == null ? length : tour.length();
    return new IslandStanding(
        epochs + 1,
        now,
        Math.min(best, now),
        now < best ? 0 : stalled + 1,
        report.survey().diversity());
  }

  public void save(StateWriter out) {
    out.putLong(epochs).putLong(length).putLong(best).putLong(stalled).putDouble(diversity);
  }

  public static IslandStanding read(StateReader in) {
    return new IslandStanding(
        in.getLong(), in.getLong(), in.getLong(), in.getLong(), in.getDouble());
  }
}
