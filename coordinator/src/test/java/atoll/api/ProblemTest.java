package atoll.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemTest {
  private static final Problem BOX =
      Problem.ofPoints(new double[][] {{0, 0}, {3, 0}, {3, 4}, {0, 4}});

  static void assertRefused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void laterChangesToTheCallersArraysChangeNothing() {
    double[][] costs = {{0, 1}, {2, 0}};
    int[] order = {1, 0};
    Tour tour = Problem.ofMatrix(costs).tour(order);
    costs[0][1] = 9;
    order[0] = 0;
    tour.order()[0] = 0;
    assertThat(tour.problem().cost(0, 1)).isEqualTo(1);
    assertThat(tour.order()).containsExactly(1, 0);
  }

  @Test
  void latitudeComesFirstAndDistancesAreKilometres() {
    Problem globe = Problem.ofLatLon(new double[][] {{90, 0}, {0, 120}});
    assertThat(globe.cost(0, 1)).isCloseTo(6371.0088 * Math.PI / 2, within(1e-6));
  }

  @Test
  void routeOptionsCombineInAnyOrder() {
    assertThat(BOX.tour(0, 1, 2, 3).length()).isEqualTo(14);
    assertThat(BOX.withStart(1).isPath()).isFalse();
    assertThat(BOX.withStart(1).withEnd(1).isPath()).isFalse();
    assertThat(BOX.asPath().tour(0, 1, 2, 3).length()).isEqualTo(10);
    Problem path = BOX.withEnd(3).withStart(0).withFixedEdge(1, 2);
    assertThat(path.start()).hasValue(0);
    assertThat(path.end()).hasValue(3);
    assertThat(path.fixedEdges()).isDeepEqualTo(new int[][] {{1, 2}});
    assertRefused(() -> path.tour(3, 2, 1, 0), "must start at 'index 0'");
  }

  @Test
  void badShapesAndPlacesAreRefusedInTheCallersNumbers() {
    assertRefused(() -> Problem.ofPoints(new double[0][]), "no places");
    assertRefused(() -> Problem.ofPoints(new double[][] {{}}), "row 0");
    assertRefused(() -> Problem.ofMatrix(new double[][] {{0, 1}, {1}}), "row 1");
    assertRefused(() -> BOX.withStart(-1), "0 to 3");
    assertRefused(() -> BOX.withNames(List.of("one")), "1 names for 4");
    assertRefused(() -> BOX.tour(0, 1, 2, 2), "'index 2' twice");
    assertThat(BOX.names()).isEmpty();
  }

  @Test
  void filesAreReadWithOptions(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("towns.csv"), "name,x,y\nAsh,0,0\nElm,3,4\nOak,9,9\n");
    assertThat(Problem.read(file).cost(0, 1)).isEqualTo(5);
    assertThat(Problem.read(file).names()).containsExactly("Ash", "Elm", "Oak");
    assertThat(Problem.read(file, Map.of("metric", "manhattan")).cost(0, 1)).isEqualTo(7);
    assertRefused(() -> Problem.read(file, Map.of("metrik", "manhattan")), "metrik");
    assertRefused(() -> Problem.read(folder.resolve("absent.csv")), "absent.csv");
  }
}
