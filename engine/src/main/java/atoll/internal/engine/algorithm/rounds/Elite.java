package atoll.internal.engine.algorithm.rounds;

import atoll.internal.engine.algorithm.tasks.CitySet;
import atoll.internal.engine.algorithm.tasks.EliteShare;
import atoll.internal.engine.algorithm.tasks.KeptTours;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one round hands to the next: the cooled population of each area, and any tours of the
 * user's. A region sees it as a numbered list: SOL_0, then the given tours, then the kept ones.
 */
final class Elite {
  private final List<KeptTours> given;
  private final List<List<KeptTours>> populations;

  Elite(@Nullable StateReader saved) {
    given = saved == null ? new ArrayList<>() : saved.getList(KeptTours::read);
    populations =
        saved == null ? new ArrayList<>() : saved.getList(each -> each.getList(KeptTours::read));
  }

  void give(List<Tour> tours, int cities) {
    given.addAll(KeptTours.pack(CitySet.all(cities), new int[0], tours));
  }

  void keep(KeptTours party) {
    for (List<KeptTours> population : populations) {
      if (Arrays.equals(population.get(0).region().bounds(), party.region().bounds())) {
        population.add(party);
        return;
      }
    }
    populations.add(new ArrayList<>(List.of(party)));
  }

  /** The tours that it has for a region; SOL_0 alone does not count. */
  int toursFor(CitySet region) {
    int tours = count(given) + over(region).stream().mapToInt(Elite::count).min().orElse(0);
    return tours == 0 ? 0 : 1 + tours;
  }

  /** So many of a region's tours, from this one on. */
  EliteShare share(CitySet region, int from, int tours) {
    List<KeptTours> parties = new ArrayList<>();
    IntStream.Builder firsts = IntStream.builder();
    List<List<KeptTours>> sources = new ArrayList<>(List.of(given));
    sources.addAll(over(region));
    for (int source = 0; source < sources.size() && tours > 0; source++) {
      int first = 1 + (source == 0 ? 0 : count(given)) - from;
      for (KeptTours party : sources.get(source)) {
        if (first < tours && first + party.count() > 0) {
          parties.add(party);
          firsts.add(first);
        }
        first += party.count();
      }
    }
    return new EliteShare(tours, parties, firsts.build().toArray());
  }

  private List<List<KeptTours>> over(CitySet region) {
    return populations.stream().filter(each -> each.get(0).region().overlaps(region)).toList();
  }

  private static int count(List<KeptTours> parties) {
    return parties.stream().mapToInt(KeptTours::count).sum();
  }

  void save(StateWriter out) {
    out.putList(given, KeptTours::save);
    out.putList(populations, (each, to) -> to.putList(each, KeptTours::save));
  }
}
