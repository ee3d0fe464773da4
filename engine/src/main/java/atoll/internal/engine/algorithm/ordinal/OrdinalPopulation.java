package atoll.internal.engine.algorithm.ordinal;

import atoll.internal.engine.island.Settings;
import atoll.internal.engine.problem.Instance;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.engine.tour.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The tours of one island, shortest first, and the steps of the paper's §3 on them. */
final class OrdinalPopulation {
  /** Genes are shared between copies, so nobody writes to them. */
  private record Individual(int[] genes, long length) {}

  private static final Comparator<Individual> SHORTEST_FIRST =
      Comparator.comparingLong(Individual::length);

  private final Instance instance;
  private final OrdinalCode code;
  private final Rng rng;
  private final int capacity;
  private final double crossover;
  private final double mutation;
  private final boolean perGene;
  private final boolean withCopies;
  private final int elite;
  private final List<Individual> members = new ArrayList<>();
  private long evaluations;

  OrdinalPopulation(Instance instance, Settings settings, Rng rng) {
    this.instance = instance;
    this.rng = rng;
    code = new OrdinalCode(instance);
    capacity = settings.get(OrdinalGenetic.POPULATION);
    crossover = settings.get(OrdinalGenetic.CROSSOVER);
    mutation = settings.get(OrdinalGenetic.MUTATION);
    perGene = settings.get(OrdinalGenetic.MUTATE).equals("gene");
    withCopies = settings.get(OrdinalGenetic.DRAW_AGAIN);
    elite = (int) Math.ceil(settings.get(OrdinalGenetic.ELITE) * capacity);
  }

  void save(StateWriter out) {
    out.putList(members, (member, to) -> to.putInts(member.genes()).putLong(member.length()));
  }

  void restore(StateReader in) {
    members.addAll(in.getList(from -> new Individual(from.getInts(), from.getLong())));
  }

  /** The tours measured since the last call. */
  long takeEvaluations() {
    long taken = evaluations;
    evaluations = 0;
    return taken;
  }

  /** The shortest is the first. */
  Tour tour(int index) {
    return new Tour(code.decode(members.get(index).genes()), members.get(index).length());
  }

  long[] lengths() {
    return members.stream().mapToLong(Individual::length).toArray();
  }

  long bestLength() {
    return members.get(0).length();
  }

  /** The share of the members that are as short as the best. */
  double bestShare() {
    return (double) members.stream().filter(member -> member.length() == bestLength()).count()
        / members.size();
  }

  /** Step 1: random tours only. */
  void scatter(Cancellation cancellation) {
    members.clear();
    do {
      add(code.random(rng));
    } while (members.size() < capacity && !cancellation.requested());
    members.sort(SHORTEST_FIRST);
  }

  /** Puts tours in the places of those at these indexes, as far as there are any. */
  void admit(List<Tour> tours, int[] places) {
    for (int at = 0; at < places.length; at++) {
      members.set(
          places[at], new Individual(code.encode(tours.get(at).cities()), tours.get(at).length()));
    }
    members.sort(SHORTEST_FIRST);
  }

  /**
   * Steps 2 to 4. Children and mutants join the tours that they came from before any is selected.
   */
  void breed(Cancellation cancellation) {
    int[] partners = rng.permutation(members.size());
    for (int i = 0; i + 1 < partners.length && !cancellation.requested(); i += 2) {
      if (rng.nextDouble() < crossover) {
        int cut = 2 + rng.nextInt(code.length() - 3);
        add(joined(members.get(partners[i]), members.get(partners[i + 1]), cut));
        add(joined(members.get(partners[i + 1]), members.get(partners[i]), cut));
      }
    }
    int grown = members.size();
    for (int i = 0; i < grown && !cancellation.requested(); i++) {
      mutate(members.get(i).genes());
    }
    select();
  }

  private static int[] joined(Individual head, Individual tail, int cut) {
    int[] genes = tail.genes().clone();
    System.arraycopy(head.genes(), 0, genes, 0, cut);
    return genes;
  }

  private void mutate(int[] genes) {
    int[] mutant = null;
    int chances = perGene ? genes.length - 2 : 1;
    for (int chance = 0; chance < chances; chance++) {
      if (rng.nextDouble() < mutation) {
        mutant = mutant == null ? genes.clone() : mutant;
        code.mutate(mutant, 1 + (perGene ? chance : rng.nextInt(genes.length - 2)), rng);
      }
    }
    if (mutant != null) {
      add(mutant);
    }
  }

  /** Keeps the elite, and draws the others with chances in proportion to 1/length. */
  private void select() {
    members.sort(SHORTEST_FIRST);
    int safe = Math.min(elite, members.size());
    List<Individual> drawn =
        withCopies
            ? spin(capacity - safe)
            : sieve(members.subList(safe, members.size()), capacity - safe);
    members.subList(safe, members.size()).clear();
    members.addAll(drawn);
    members.sort(SHORTEST_FIRST);
  }

  /** A roulette wheel, on which a tour may come up many times. */
  private List<Individual> spin(int count) {
    double[] wheel = members.stream().mapToDouble(member -> 1 / (member.length() + 1.0)).toArray();
    for (int i = 1; i < wheel.length; i++) {
      wheel[i] += wheel[i - 1];
    }
    List<Individual> drawn = new ArrayList<>();
    while (drawn.size() < count) {
      int found = Arrays.binarySearch(wheel, rng.nextDouble() * wheel[wheel.length - 1]);
      drawn.add(members.get(found < 0 ? -found - 1 : found));
    }
    return drawn;
  }

  /** Draws each tour at most once: those whose exponential waits, of mean length, end first. */
  private List<Individual> sieve(List<Individual> candidates, int count) {
    record Ticket(Individual member, double delay) {}
    return candidates.stream()
        .map(
            each -> new Ticket(each, -StrictMath.log(1 - rng.nextDouble()) * (each.length() + 1.0)))
        .sorted(Comparator.comparingDouble(Ticket::delay))
        .limit(count)
        .map(Ticket::member)
        .toList();
  }

  private void add(int[] genes) {
    evaluations++;
    members.add(new Individual(genes, instance.length(code.decode(genes))));
  }
}
