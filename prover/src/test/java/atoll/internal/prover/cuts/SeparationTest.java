package atoll.internal.prover.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.engine.exact.ExactSolver;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.DisjointSets;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.prover.support.Effort;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeparationTest {
  private final Effort effort = new Effort(Cancellation.NEVER);
  private final Rng rng = new Rng(1);

  /** The mean of some sets of cycles that each pass every node once. */
  private Support mixture(int nodes, int parts) {
    IntStream.Builder ends = IntStream.builder();
    int[] order = rng.permutation(nodes);
    for (int part = 0; part < parts; part++) {
      int at = rng.nextInt(nodes - 1);
      int held = order[at];
      order[at] = order[at + 1];
      order[at + 1] = held;
      int split = rng.nextInt(3) == 0 ? 3 + rng.nextInt(nodes - 5) : nodes;
      for (int i = 0; i < nodes; i++) {
        ends.add(order[i]).add(order[i + 1 == split ? 0 : i + 1 == nodes ? split : i + 1]);
      }
    }
    double[] values = new double[nodes * parts];
    Arrays.fill(values, 1.0 / parts);
    return Support.of(nodes, ends.build().toArray(), values).shrink(new DisjointSets(nodes));
  }

  @Test
  void aSubtourIsFoundJustWhenBruteForceFindsOne() {
    int broken = 0;
    for (int trial = 0; trial < 300; trial++) {
      Support x = mixture(9, 1 + trial % 6);
      CutLabels labels = new CutLabels(9);
      double worst =
          IntStream.range(1, 256)
              .mapToDouble(
                  set -> labels.load(labels.subtour(node -> (set >> node & 1) == 1)).violation(x))
              .max()
              .orElseThrow();
      broken += worst > 1e-6 ? 1 : 0;

      assertThat(new Separation(x, effort).subtours() > 0).isEqualTo(worst > 1e-6);
    }
    assertThat(broken).isBetween(50, 250);
  }

  /** Two triangles of halves, joined by three whole edges. */
  @Test
  void bothMethodsFindTheSmallestComb() {
    Support x =
        Support.of(
            6,
            new int[] {0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3, 0, 3, 1, 4, 2, 5},
            new double[] {0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 1, 1, 1});
    Separation blossoms = new Separation(x, effort);
    Separation dominoes = new Separation(x, effort);

    blossoms.blossoms();
    dominoes.dominoParity(10, rng);

    for (Separation each : new Separation[] {blossoms, dominoes}) {
      assertThat(each.found())
          .isNotEmpty()
          .allSatisfy(
              (cut, violation) -> {
                assertThat(cut.least()).isEqualTo(10);
                assertThat(violation).isCloseTo(1, within(1e-9));
              });
    }
  }

  /** The solution is the smallest comb, with two of its teeth drawn out. */
  @Test
  void everyCutThatIsFoundHoldsForEveryTour() {
    Set<Cut> cuts = new HashSet<>();
    for (int trial = 0; trial < 12; trial++) {
      int[] name = rng.permutation(8);
      int[] ends =
          IntStream.of(0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3, 0, 6, 6, 3, 1, 7, 7, 4, 2, 5)
              .map(node -> name[node])
              .toArray();
      Separation separation =
          new Separation(
              Support.of(8, ends, new double[] {0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 1, 1, 1, 1, 1}),
              effort);
      separation.blossoms();
      separation.dominoParity(10, rng);
      separation.local(1_000_000, rng);
      cuts.addAll(separation.found().keySet());
    }
    StateWriter out = new StateWriter();
    Cut.saveAll(cuts, out);

    assertThat(Cut.readAll(new StateReader(out.toBytes())))
        .containsExactlyElementsOf(cuts)
        .anyMatch(Cut::isLocal)
        .anyMatch(cut -> cut.dominoes() > 0);
    for (Cut cut : cuts) {
      CutLabels labels = new CutLabels(8).load(cut);
      Problem sums =
          Problem.of(
              "",
              new Matrix(
                  8,
                  IntStream.range(0, 64)
                      .mapToDouble(pair -> labels.coefficient(pair / 8, pair % 8))
                      .toArray()));
      assertThat(sums.length(ExactSolver.solve(sums, Cancellation.NEVER))).isEqualTo(cut.least());
    }
  }

  @Test
  void theSmallestGraphsThatAreNotPlanarLoseOneEdge() {
    int[] five =
        IntStream.range(0, 25)
            .filter(pair -> pair / 5 < pair % 5)
            .flatMap(pair -> IntStream.of(pair / 5, pair % 5))
            .toArray();
    int[] threeByThree =
        IntStream.range(0, 9).flatMap(pair -> IntStream.of(pair / 3, 3 + pair % 3)).toArray();

    assertThat(dual(5, five).weight()).hasSize(9);
    assertThat(dual(6, threeByThree).weight()).hasSize(8);
  }

  /**
   * Euler's formula holds only for a true embedding. A grid with one diagonal a square loses no
   * edge.
   */
  @Test
  void theFacesAreThoseOfAPlaneDrawing() {
    for (int trial = 0; trial < 200; trial++) {
      int side = 3 + trial % 6;
      boolean crossed = trial % 2 == 0;
      int[] name = rng.permutation(side * side);
      IntStream.Builder ends = IntStream.builder();
      for (int at = 0; at < side * side; at++) {
        boolean right = at % side + 1 < side;
        boolean down = at + side < side * side;
        if (right) {
          ends.add(name[at]).add(name[at + 1]);
        }
        if (down && (at % side == 0 || rng.nextBoolean())) {
          ends.add(name[at]).add(name[at + side]);
        }
        if (right && down && rng.nextBoolean()) {
          ends.add(name[at]).add(name[at + side + 1]);
        }
        if (right && down && crossed && rng.nextBoolean()) {
          ends.add(name[at + 1]).add(name[at + side]);
        }
      }
      int[] given = ends.build().toArray();
      PlanarDual dual = dual(side * side, given);

      assertThat(dual.faces()).isEqualTo(dual.weight().length - side * side + 2);
      assertThat(crossed || dual.ends().length == given.length).isTrue();
    }
  }

  private PlanarDual dual(int nodes, int[] ends) {
    double[] values = new double[ends.length / 2];
    Arrays.fill(values, 0.5);
    return PlanarDual.of(Support.of(nodes, ends, values), rng, effort);
  }
}
