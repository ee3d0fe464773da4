package atoll.internal.formats.check;

import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.SparseCosts;
import atoll.internal.engine.problem.TimeBands;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Which legs exist, at any time of day. */
interface Links {
  /** Whether a leg leaves the place, or leads to it. */
  boolean hasLeg(int place, boolean outward);

  /**
   * The places, in rising order, that a flood from the origin misses, along legs or against them.
   */
  int[] unreached(int origin, boolean forward, boolean backward);

  static Links of(Costs costs) {
    if (costs instanceof SparseCosts sparse) {
      return new Listed(sparse, sparse.reversed());
    }
    return new Tabled(
        costs.size(),
        costs instanceof TimeBands bands
            ? bands.times()
            : new double[][] {((Matrix) costs).values()});
  }

  /** A flood takes time in proportion to the legs. */
  record Listed(SparseCosts outgoing, SparseCosts incoming) implements Links {
    @Override
    public boolean hasLeg(int place, boolean outward) {
      return (outward ? outgoing : incoming).successors(place).findAny().isPresent();
    }

    @Override
    public int[] unreached(int origin, boolean forward, boolean backward) {
      boolean[] reached = new boolean[outgoing.size()];
      reached[origin] = true;
      Deque<Integer> waiting = new ArrayDeque<>(List.of(origin));
      while (!waiting.isEmpty()) {
        int place = waiting.pop();
        IntStream.concat(
                forward ? outgoing.successors(place) : IntStream.empty(),
                backward ? incoming.successors(place) : IntStream.empty())
            .forEach(
                other -> {
                  if (!reached[other]) {
                    reached[other] = true;
                    waiting.push(other);
                  }
                });
      }
      return IntStream.range(0, reached.length).filter(place -> !reached[place]).toArray();
    }
  }

  /** A flood takes linear time if nearly every leg exists. */
  record Tabled(int size, double[][] tables) implements Links {
    @Override
    public boolean hasLeg(int place, boolean outward) {
      for (int other = 0; other < size; other++) {
        if (other != place && (outward ? allowed(place, other) : allowed(other, place))) {
          return true;
        }
      }
      return false;
    }

    @Override
    public int[] unreached(int origin, boolean forward, boolean backward) {
      // The places before `reached` have been reached, and those before `done` also spread from.
      int[] queue = IntStream.range(0, size).toArray();
      queue[origin] = 0;
      queue[0] = origin;
      int reached = 1;
      for (int done = 0; done < reached; done++) {
        for (int i = reached; i < size; i++) {
          int other = queue[i];
          if ((forward && allowed(queue[done], other))
              || (backward && allowed(other, queue[done]))) {
            queue[i] = queue[reached];
            queue[reached++] = other;
          }
        }
      }
      return Arrays.stream(queue, reached, size).sorted().toArray();
    }

    private boolean allowed(int from, int to) {
      for (double[] table : tables) {
        if (table[from * size + to] != Matrix.FORBIDDEN) {
          return true;
        }
      }
      return false;
    }
  }
}
