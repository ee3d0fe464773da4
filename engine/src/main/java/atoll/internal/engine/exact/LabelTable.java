package atoll.internal.engine.exact;

import atoll.internal.engine.problem.Objective;
import atoll.internal.engine.problem.TimeBands;
import atoll.internal.engine.problem.Timetable;
import atoll.internal.engine.problem.Windows;
import atoll.internal.engine.support.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The exact method for a day with windows, or with any route. For each set of cities and last city
 * it keeps every path that no other beats both in time and in cost, since a cheap path may be too
 * late to go on.
 */
final class LabelTable {
  /**
   * A path.
   *
   * @param time when service starts at its last city
   * @param cost that of its legs; or, when lateness is allowed, how far the clock was turned back
   */
  private record Label(int city, double time, double cost, @Nullable Label previous) {}

  private final Timetable timetable;
  private final TimeBands bands;
  private final Windows windows;
  private final int size;
  private final boolean allowLate;

  /**
   * With costs that change in the day, being later may make the rest cheaper, so no path beats an
   * earlier one.
   */
  private final boolean earlierIsBetter;

  private LabelTable(Timetable timetable, boolean allowLate) {
    this.timetable = timetable;
    this.allowLate = allowLate;
    bands = timetable.bands();
    windows = bands.windowsOrOpen();
    size = timetable.size();
    earlierIsBetter = allowLate || !costChangesWithTime(bands);
  }

  static boolean costChangesWithTime(TimeBands bands) {
    return bands.objective() == Objective.COST && bands.starts().length > 1;
  }

  /** The best order of cities or, if none is on time, the one that overruns least. */
  static int[] solve(Timetable timetable, Cancellation cancellation) {
    Label last = timetable.size() == 1 ? null : new LabelTable(timetable, false).best(cancellation);
    if (last == null && timetable.size() > 1) {
      last = new LabelTable(timetable, true).best(cancellation);
    }
    int[] cities = new int[timetable.size()];
    for (int at = cities.length; last != null; at--, last = last.previous) {
      cities[at % cities.length] = last.city;
    }
    return cities;
  }

  private @Nullable Label best(Cancellation cancellation) {
    int sets = 1 << (size - 1);
    List<List<Label>> paths =
        new ArrayList<>(List.of(List.of(new Label(0, bands.depart(), 0, null))));
    for (int set = 1; set < sets; set++) {
      cancellation.check();
      List<Label> all = new ArrayList<>();
      for (int rest = set; rest != 0; rest &= rest - 1) {
        all.addAll(
            extended(
                paths.get(set ^ Integer.lowestOneBit(rest)),
                Integer.numberOfTrailingZeros(rest) + 1));
      }
      paths.add(all);
    }
    return extended(paths.get(sets - 1), 0).stream()
        .min(Comparator.comparingDouble(Label::cost).thenComparingDouble(Label::time))
        .orElse(null);
  }

  /** The paths that go on to a city, without those that another of them beats. */
  private List<Label> extended(List<Label> paths, int to) {
    List<Label> kept = new ArrayList<>();
    for (Label path : paths) {
      double left = path.time + bands.service()[path.city];
      double arrival = bands.arrival(left, path.city, to);
      boolean forbidden = Double.isInfinite(arrival);
      double begin = Math.max(forbidden ? left : arrival, windows.earliest()[to]);
      double late = Windows.lateness(begin, windows.latest()[to]);
      if (allowLate) {
        double overrun = path.cost + late + (forbidden ? size * timetable.ceiling() : 0);
        keep(kept, new Label(to, begin - late, overrun, path));
      } else if (!forbidden && late == 0) {
        double cost =
            windows.objective() == Objective.COST
                ? timetable.cost(path.city, to, arrival - left)
                : 0;
        keep(kept, new Label(to, begin, path.cost + cost, path));
      }
    }
    return kept;
  }

  private void keep(List<Label> kept, Label path) {
    if (earlierIsBetter) {
      for (int i = 0; i < kept.size(); i++) {
        if (beats(kept.get(i), path)) {
          return;
        }
      }
      kept.removeIf(other -> beats(path, other));
    }
    kept.add(path);
  }

  private static boolean beats(Label one, Label other) {
    return one.time <= other.time && one.cost <= other.cost;
  }
}
