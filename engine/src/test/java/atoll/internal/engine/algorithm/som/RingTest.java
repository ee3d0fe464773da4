package atoll.internal.engine.algorithm.som;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.problem.Embedding;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.testing.SmallProblems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RingTest {
  private static final int CITIES = 150;

  /** A node of the plain ring, which scans and shifts one list. */
  private static final class PlainNode {
    final double[] point;
    int city;
    int sweep;

    PlainNode(double[] point) {
      this.point = point;
    }
  }

  @ParameterizedTest
  @CsvSource({"one-node, 2, 30", "circle, 2, 4", "random, 2, 200", "random, 1, 2", "random, 5, 10"})
  void movesExactlyAsAPlainListOfNodesDoes(String start, int dimensions, int reach) {
    Rng rng = new Rng(1);
    double[] cities =
        SmallProblems.points(CITIES, Metric.EUCLIDEAN, dimensions, 1, rng).coordinates();
    RingNodes nodes = RingNodes.start(start, new Embedding(CITIES, dimensions, cities, 1), rng);
    double[] rates = IntStream.rangeClosed(0, reach).mapToDouble(k -> 0.7 / (1 + k)).toArray();
    Ring ring = new Ring(nodes);
    List<PlainNode> plain = new ArrayList<>();
    for (int node = 0; node < nodes.count(); node++) {
      plain.add(
          new PlainNode(
              Arrays.copyOfRange(nodes.coordinates(), node * dimensions, (node + 1) * dimensions)));
    }

    for (int step = 0; step < 3 * CITIES; step++) {
      int city = step % CITIES;
      ring.present(city, cities, 1 + step / CITIES, rates);
      present(
          plain,
          Arrays.copyOfRange(cities, city * dimensions, (city + 1) * dimensions),
          city,
          1 + step / CITIES,
          rates);
    }

    assertThat(ring.size()).isEqualTo(plain.size()).isGreaterThan(CITIES);
    plain.removeIf(node -> node.sweep < 2);
    RingNodes survivors = ring.survivors(2);
    assertThat(survivors.cities()).isEqualTo(plain.stream().mapToInt(node -> node.city).toArray());
    assertThat(survivors.coordinates())
        .isEqualTo(plain.stream().flatMapToDouble(node -> Arrays.stream(node.point)).toArray());
    assertThat(survivors.order(CITIES, 3)).hasSize(CITIES).doesNotHaveDuplicates();
  }

  private static void present(
      List<PlainNode> ring, double[] target, int city, int sweep, double[] rates) {
    int winner = 0;
    for (int node = 1; node < ring.size(); node++) {
      winner = distance(ring, node, target) < distance(ring, winner, target) ? node : winner;
    }
    if (ring.get(winner).sweep == sweep) {
      PlainNode copy = new PlainNode(ring.get(winner).point.clone());
      winner += distance(ring, winner + 1, target) < distance(ring, winner - 1, target) ? 1 : 0;
      ring.add(winner, copy);
    }
    ring.get(winner).city = city;
    ring.get(winner).sweep = sweep;
    for (int node = 0; node < ring.size(); node++) {
      int steps = Math.min(Math.abs(node - winner), ring.size() - Math.abs(node - winner));
      double[] point = ring.get(node).point;
      for (int axis = 0; axis < point.length && steps < rates.length; axis++) {
        point[axis] += rates[steps] * (target[axis] - point[axis]);
      }
    }
  }

  private static double distance(List<PlainNode> ring, int node, double[] target) {
    double[] point = ring.get(Math.floorMod(node, ring.size())).point;
    double total = 0;
    for (int axis = 0; axis < point.length; axis++) {
      total += (target[axis] - point[axis]) * (target[axis] - point[axis]);
    }
    return total;
  }
}
