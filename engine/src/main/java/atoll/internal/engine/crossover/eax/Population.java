package atoll.internal.engine.crossover.eax;

import atoll.internal.engine.problem.Graph;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.ArrayTour;
import atoll.internal.engine.tour.Neighbours;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.List;

/** The tours that EAX breeds. What it does next depends only on its tours, in their order. */
public final class Population {

  private final int cities;
  private final int children;
  private final EdgeCounts counts;
  private final FreeEnergy energy;
  private final EdgeAssembly assembly;
  private final List<Member> members = new ArrayList<>();
  private long upkeep;

  /** So many of the first members are copies of tours that have emigrated, oldest first. */
  private int copies;

  private static final class Member {
    final ArrayTour tour;
    long length;

    Member(Tour from) {
      tour = new ArrayTour(from.cities());
      length = from.length();
    }
  }

  /** An empty population, in which each crossing makes up to so many children. */
  public Population(Graph graph, Neighbours neighbours, int children) {
    cities = graph.size();
    this.children = children;
    counts = new EdgeCounts(cities);
    energy = new FreeEnergy(graph, neighbours, counts);
    assembly = new EdgeAssembly(graph, neighbours, energy, new AbCycles(graph, graph));
  }

  public int size() {
    return members.size();
  }

  /** The work done so far, in units of about one edge tried by local search. */
  public long work() {
    return upkeep + assembly.work();
  }

  public void add(Tour tour) {
    Member member = new Member(tour);
    members.add(member);
    counts.count(member.tour, 1);
    upkeep += cities / 2;
  }

  /** The members that are bred. The others only give edges, and count in the entropy. */
  public int residents() {
    return members.size() - copies;
  }

  /**
   * Takes a resident out. A copy stays behind, until {@code mostCopies} newer ones have: a handful
   * of tours alone would say too little about which edges are rare.
   */
  public Tour emigrate(int resident, int mostCopies) {
    int index = copies + resident;
    Tour tour = tour(index);
    members.add(copies++, members.remove(index));
    for (; copies > mostCopies; copies--) {
      counts.count(members.remove(0).tour, -1);
      upkeep += cities / 2;
    }
    return tour;
  }

  /** Puts a tour in a member's place. */
  public void replace(int index, Tour tour) {
    counts.count(members.get(index).tour, -1);
    add(tour);
    members.set(index, members.get(size() - 1));
    members.remove(size() - 1);
  }

  public long[] residentLengths() {
    return members.stream().skip(copies).mapToLong(member -> member.length).toArray();
  }

  /** The share of edges in which two members differ; NaN with fewer than two. */
  public double diversity() {
    return 1 - counts.shared(size());
  }

  /** For restoring: says how many of the tours added are not {@link #residents}. */
  public void setCopies(int count) {
    copies = count;
  }

  ArrayTour structure(int index) {
    return members.get(index).tour;
  }

  public Tour tour(int index) {
    return new Tour(members.get(index).tour.toOrder(), length(index));
  }

  public long length(int index) {
    return members.get(index).length;
  }

  /** The index of the shortest tour. */
  public int shortest() {
    int shortest = 0;
    for (int i = 1; i < size(); i++) {
      shortest = length(i) < length(shortest) ? i : shortest;
    }
    return shortest;
  }

  /** How many tours have an edge. */
  public int holders(int a, int b) {
    return counts.get(a, b);
  }

  /** The edge entropy for each city; 0 when all the tours are the same. */
  public double entropy() {
    return counts.entropy(size());
  }

  /**
   * One generation: puts the tours in a random ring and crosses each with the next or, where there
   * are copies, each resident with any other member. All the pairs start from one city, so they
   * work in the same part of memory.
   *
   * @param temperature the price of entropy, in typical distances to a near city
   * @return how much the free energy fell
   */
  public double breed(
      EaxStage stage, int from, double temperature, Rng rng, Cancellation cancellation) {
    energy.prepare(temperature, size());
    double freed = 0;
    if (copies > 0) {
      for (int a = copies; a < size() && !cancellation.requested(); a++) {
        int b = (a + 1 + rng.nextInt(size() - 1)) % size();
        freed += cross(a, b, b >= copies, stage, from, rng);
      }
      return freed;
    }
    int[] ring = rng.permutation(size());
    for (int i = 0; i < ring.length && !cancellation.requested(); i++) {
      freed += cross(ring[i], ring[(i + 1) % ring.length], true, stage, from, rng);
    }
    return freed;
  }

  /** Lets one tour take whatever shortens it from another, near two random cities. */
  public void take(int index, int other, Rng rng) {
    energy.prepare(0, size());
    cross(index, other, false, EaxStage.BLOCKS, rng.nextInt(cities), rng);
    cross(index, other, false, EaxStage.CYCLES, rng.nextInt(cities), rng);
  }

  private double cross(int a, int b, boolean both, EaxStage stage, int from, Rng rng) {
    assembly.cross(structure(a), structure(b), both, from, stage, children, rng);
    members.get(a).length -= assembly.shortened(0);
    members.get(b).length -= assembly.shortened(1);
    return assembly.freed();
  }
}
