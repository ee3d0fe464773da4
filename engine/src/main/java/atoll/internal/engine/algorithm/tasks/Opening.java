package atoll.internal.engine.algorithm.tasks;

import atoll.internal.engine.algorithm.eax.Seeding;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * What a population begins from. It is the same on all the islands of its team.
 *
 * @param view SOL_0 as it was then
 * @param tours on all those islands
 */
public record Opening(CitySet region, RegionView view, int tours, Seeding seeding) {
  /** Whether another is of the same population. */
  public boolean matches(Opening other) {
    return tours == other.tours
        && Arrays.equals(region.bounds(), other.region.bounds())
        && view.tour().equals(other.view.tour());
  }

  public void save(StateWriter out, BiConsumer<RegionView, StateWriter> views) {
    views.accept(view, out.putInts(region.bounds()));
    out.putInt(tours).putText(seeding.name());
  }

  public static Opening read(StateReader in, Function<StateReader, RegionView> views) {
    return new Opening(
        new CitySet(in.getInts()), views.apply(in), in.getInt(), Seeding.valueOf(in.getText()));
  }
}
