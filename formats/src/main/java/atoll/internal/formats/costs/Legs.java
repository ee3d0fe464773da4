package atoll.internal.formats.costs;

import atoll.internal.engine.problem.LegCosts;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Places;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.SparseCosts;
import atoll.internal.formats.text.Doubles;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Stops;
import atoll.internal.formats.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Legs given one by one, between places that are known by labels. Places with whole numbers for
 * labels come in the order of those, and others in the order of their first mention.
 */
public final class Legs {
  /**
   * Up to this many places, or with a leg for one pair in so many, costs are kept in full. Both are
   * part of a problem's fingerprint, and must not change.
   */
  private static final int FULL_PLACES = 1500;

  private static final int FULL_SHARE = 4;

  private final Reading reading;
  private final Map<String, Integer> byLabel = new HashMap<>();
  private final List<String> labels = new ArrayList<>();

  /** For each leg its two places, its cost and its line. */
  private final Doubles legs;

  public Legs(Reading reading) {
    this.reading = reading;
    legs = new Doubles(reading.text().origin());
  }

  /** The number of places so far. */
  public int places() {
    return labels.size();
  }

  /** The place with a label, which is new if none has it yet. */
  public int place(String typed) {
    Integer known = byLabel.get(typed);
    if (known == null) {
      int number = Stops.whole(typed);
      // A table that has been through floating point writes 7 as 7.0.
      String label =
          number >= 0 && typed.contains(".") ? Integer.toString(number) : Names.tidy(typed);
      known = byLabel.computeIfAbsent(label, unused -> labels.size());
      if (known == labels.size()) {
        Limits.checkMatrix(reading.text().origin(), known + 1L);
        labels.add(label);
      }
      byLabel.put(typed, known);
    }
    return known;
  }

  /**
   * Adds a leg, which may be {@link Matrix#FORBIDDEN}. One from a place to itself only names the
   * place.
   */
  public void add(int from, int to, double cost, int line) {
    if (from != to) {
      legs.add(from);
      legs.add(to);
      legs.add(cost);
      legs.add(line);
    }
  }

  /**
   * The problem, in which a missing pair is forbidden.
   *
   * @param oneWay whether a pair that is given once goes that way only, rather than both
   * @param settled whether the user or the format has said so
   */
  public Problem problem(boolean oneWay, boolean settled, String unit) {
    int size = labels.size();

    List<String> names = new ArrayList<>(labels);
    if (names.stream().allMatch(label -> label.matches("-?\\d{1,18}"))) {
      names.sort(Comparator.comparingLong(Long::parseLong));
    }
    SparseCosts stated = stated(names);
    NoRoad.settle(stated, reading);
    SparseCosts sparse = completed(stated, names, oneWay, settled);
    LegCosts costs =
        size <= FULL_PLACES || (long) FULL_SHARE * sparse.values().length >= (long) size * size
            ? FullTables.of(sparse, reading.text().origin())
            : sparse;
    reading.tell(Reading.count(size, "place"));
    reading.describe(costs);
    warnOfNearTwins(names);
    boolean counted =
        IntStream.range(0, size)
            .allMatch(place -> names.get(place).equals(Integer.toString(place + 1)));
    return Problem.of(reading.name(), costs)
        .withPlaces(Places.named(counted ? List.of() : List.copyOf(names)).withUnit(unit));
  }

  private SparseCosts stated(List<String> names) {
    int[] position = new int[names.size()];
    for (int at = 0; at < position.length; at++) {
      position[place(names.get(at))] = at;
    }
    double[] given = legs.toArray();
    Limits.checkMemory(reading.text().origin(), 2L * Double.BYTES * given.length);
    SparseCosts stated =
        SparseCosts.of(
            names.size(),
            visitor -> {
              for (int i = 0; i < given.length; i += 4) {
                visitor.visit(position[(int) given[i]], position[(int) given[i + 1]], given[i + 2]);
              }
            });
    for (int i = 0; i < given.length && 4 * stated.values().length < given.length; i += 4) {
      int from = position[(int) given[i]];
      int to = position[(int) given[i + 1]];
      if (stated.cost(from, to) != given[i + 2]) {
        reading.warn(
            "line "
                + (long) given[i + 3]
                + " gives the leg "
                + describe(names, from, to)
                + " a second cost; of such legs the cheapest counts");
        break;
      }
    }
    return stated;
  }

  /** With the way back of each pair that is given once, unless such pairs are one-way. */
  private SparseCosts completed(
      SparseCosts stated, List<String> names, boolean oneWay, boolean settled) {
    SparseCosts once =
        SparseCosts.of(
            stated.size(),
            visitor ->
                stated.forEachLeg(
                    (from, to, cost) -> {
                      if (stated.find(to, from) < 0) {
                        visitor.visit(from, to, cost);
                      }
                    }));
    int count = once.values().length;
    if (count > 0 && !settled && hasPairBothWays(stated)) {
      int from =
          IntStream.range(0, once.size())
              .filter(place -> once.start()[place + 1] > 0)
              .findFirst()
              .orElseThrow();
      reading.guess(
          "some pairs are given both ways, and "
              + count
              + " only once, such as "
              + describe(names, from, once.destinations()[0])
              + ", which is read as going both ways",
          "those are one-way",
          "give --format one-way-edges; --format edges confirms it");
    }
    return count == 0 || oneWay
        ? stated
        : SparseCosts.of(
            stated.size(),
            visitor -> {
              stated.forEachLeg(visitor);
              once.forEachLeg((from, to, cost) -> visitor.visit(to, from, cost));
            });
  }

  private static boolean hasPairBothWays(SparseCosts costs) {
    return IntStream.range(0, costs.size())
        .anyMatch(
            from ->
                Arrays.stream(costs.destinations(), costs.start()[from], costs.start()[from + 1])
                    .anyMatch(to -> costs.find(to, from) >= 0));
  }

  private void warnOfNearTwins(List<String> names) {
    Map<String, String> byKey = new HashMap<>();
    for (String name : names) {
      String twin = byKey.put(Names.key(name), name);
      if (twin != null) {
        reading.guess(
            Text.quote(twin) + " and " + Text.quote(name) + " are read as two places",
            "they are one",
            "spell them alike");
        return;
      }
    }
  }

  private static String describe(List<String> names, int from, int to) {
    return "from " + Text.quote(names.get(from)) + " to " + Text.quote(names.get(to));
  }
}
