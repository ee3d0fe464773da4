package atoll.internal.engine.crossover.eax;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.DisjointSets;
import atoll.internal.engine.tour.ArrayTour;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import java.util.BitSet;

/**
 * Carries changes that were made to one tour over to a later version of it. Changes that clash with
 * the later version are left out, and subtours are joined as in EAX.
 */
public final class Splicer {
  private static final int REACH = 50;

  private final Graph graph;
  private final Draft draft;
  private final SubtourRepair repair;

  public Splicer(Graph graph, Neighbours neighbours) {
    this.graph = graph;
    draft = new Draft(graph.size());
    repair = new SubtourRepair(graph, neighbours, draft, REACH);
  }

  /**
   * Changes the tour if that shortens it.
   *
   * @param changes the removed edges, then as many added ones, as pairs of cities
   * @return how much shorter the tour became
   */
  public long splice(ArrayTour tour, int[] changes) {
    BitSet clashing = clashing(tour, changes);
    draft.begin(tour);
    long gain = 0;
    for (int i = 0; i < changes.length; i += 2) {
      if (clashing.get(i)) {
        continue;
      }
      if (i < changes.length / 2) {
        draft.remove(changes[i], changes[i + 1]);
        gain += graph.distance(changes[i], changes[i + 1]);
      } else {
        draft.add(changes[i], changes[i + 1]);
        gain -= graph.distance(changes[i], changes[i + 1]);
      }
    }
    long cost = gain > 0 ? repair.repair(gain - 1) : SubtourRepair.FAILED;
    if (cost == SubtourRepair.FAILED) {
      return 0;
    }
    draft.commit();
    return gain - cost;
  }

  /**
   * Gives a tour all the free edges of a donor whose graph has the same cities but may pair the
   * ends of its fixed edges otherwise. Returns the tour as it was unless that shortens it.
   */
  public static Tour adopt(
      Graph graph, Tour tour, Graph donorGraph, Tour donor, Neighbours neighbours) {
    for (int city = 0; city < graph.size(); city++) {
      if (fixedEdges(graph, city) != fixedEdges(donorGraph, city)) {
        return tour;
      }
    }
    IntList pairs = new IntList();
    listFreeMissing(graph, tour, donorGraph, donor, pairs);
    listFreeMissing(donorGraph, donor, graph, tour, pairs);
    ArrayTour changed = new ArrayTour(tour.cities());
    long gain = new Splicer(graph, neighbours).splice(changed, pairs.toArray());
    return new Tour(changed.toOrder(), tour.length() - gain);
  }

  private static int fixedEdges(Graph graph, int city) {
    return graph.fixedPartner(city, 0) == Graph.NONE
        ? 0
        : graph.fixedPartner(city, 1) == Graph.NONE ? 1 : 2;
  }

  private static void listFreeMissing(
      Graph graph, Tour tour, Graph otherGraph, Tour otherTour, IntList pairs) {
    ArrayTour other = new ArrayTour(otherTour.cities());
    int previous = tour.cities()[tour.size() - 1];
    for (int city : tour.cities()) {
      if (!graph.isFixed(previous, city)
          && (!other.joins(previous, city) || otherGraph.isFixed(previous, city))) {
        pairs.add(previous, city);
      }
      previous = city;
    }
  }

  /** The entries of changes that no longer fit, with all the changes connected to them. */
  private BitSet clashing(ArrayTour tour, int[] changes) {
    BitSet clashing = new BitSet();
    for (int i = 0; i < changes.length; i += 2) {
      clashing.set(i, tour.joins(changes[i], changes[i + 1]) != (i < changes.length / 2));
    }
    if (clashing.isEmpty()) {
      return clashing;
    }
    DisjointSets groups = new DisjointSets(graph.size());
    for (int i = 0; i < changes.length; i += 2) {
      groups.union(changes[i], changes[i + 1]);
    }
    BitSet spoilt = new BitSet();
    clashing.stream().forEach(i -> spoilt.set(groups.find(changes[i])));
    for (int i = 0; i < changes.length; i += 2) {
      clashing.set(i, spoilt.get(groups.find(changes[i])));
    }
    return clashing;
  }
}
