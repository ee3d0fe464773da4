package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.tasks.CitySet;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.Comparator;

/**
 * The cities of one region, and how many islands share it.
 *
 * @param pace the relative pace of an island that it is sized for
 */
record Region(CitySet cities, int islands, double pace) {
  /** Puts first the regions that suit an island of this relative pace best. */
  static Comparator<Region> suiting(double pace) {
    return Comparator.comparingDouble(region -> Math.max(region.pace / pace, pace / region.pace));
  }

  void save(StateWriter out) {
    out.putInts(cities.bounds()).putInt(islands).putDouble(pace);
  }

  static Region read(StateReader in) {
    return new Region(new CitySet(in.getInts()), in.getInt(), in.getDouble());
  }
}
