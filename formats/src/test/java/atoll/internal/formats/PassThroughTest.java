package atoll.internal.formats;

import static atoll.internal.formats.Typed.coordinates;
import static atoll.internal.formats.Typed.load;
import static atoll.internal.formats.Typed.options;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.engine.problem.Costs;
import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.SparseCosts;
import atoll.internal.formats.costs.Detours;
import atoll.internal.formats.write.Solution;
import atoll.internal.formats.write.TourFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PassThroughTest {
  private static String written(TourFormat format, Solution solution) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(solution, json -> {}, out);
    return out.toString(UTF_8);
  }

  @Test
  void theOutputsListThePlacesPassedAndTheUnit() throws IOException {
    Problem problem = load("from,to,km\na,b,1\nb,c,2\nc,=d,4", options("--pass-through")).problem();
    Solution solution = Solution.of(problem, new int[] {0, 1, 2, 3});

    assertThat(written(TourFormat.JSON, solution))
        .contains("\"length\":14,\"unit\":\"km\"", "\"via\":[[],[],[],[3,2]]");
    assertThat(written(TourFormat.CSV, solution)).contains("total,via", "7,14,c > b");
  }

  @Test
  void aMissingLegCostsWhatFloydsMethodGivesAndAStatedOneStands() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      int size = 2 + random.nextInt(8);
      double[] stated =
          random
              .ints(size * size, 0, 60)
              .mapToDouble(cost -> cost < 25 ? cost : Matrix.FORBIDDEN)
              .toArray();
      IntStream.range(0, size).forEach(place -> stated[place * (size + 1)] = 0);
      double[] shortest = stated.clone();
      for (int step = 0; step < size * size * size; step++) {
        int via = step / (size * size);
        int leg = step % (size * size);
        shortest[leg] =
            Math.min(
                shortest[leg],
                shortest[leg / size * size + via] + shortest[via * size + leg % size]);
      }
      Matrix matrix = new Matrix(size, stated.clone());

      Detours detours = new Detours(Detours.fill(matrix, ""));

      for (int leg = 0; leg < stated.length; leg++) {
        assertThat(matrix.values()[leg])
            .isEqualTo(stated[leg] == Matrix.FORBIDDEN ? shortest[leg] : stated[leg]);
        double walked = 0;
        int at = leg / size;
        for (int next :
            Stream.concat(detours.via(at, leg % size).stream(), Stream.of(leg % size)).toList()) {
          walked += stated[at * size + next];
          at = next;
        }
        assertThat(walked).isEqualTo(matrix.values()[leg]);
      }
    }
  }

  @Test
  void aGpxTourReadsBackInItsOrderWithItsNamesAsText() throws IOException {
    Problem problem = load("name,lat,lon\n<b>&,50,0.00001\nZug,47,8\nChur,46,9").problem();

    Loaded back =
        load(
            written(TourFormat.GPX, Solution.of(problem, new int[] {2, 0, 1})),
            options("--table wpt"));

    assertThat(coordinates(back)).containsExactly(46, 9, 50, 0.00001, 47, 8);
    assertThat(back.problem().places().names()).containsExactly("Chur", "<b>&", "Zug");
  }

  @Test
  void aLongRingRoadIsKeptSparseUnlessLegsPassThrough() {
    String ring =
        IntStream.range(0, 1600)
            .mapToObj(place -> place + "," + (place + 1) % 1600 + ",2")
            .collect(Collectors.joining("\n", "from,to,cost\n", ""));
    Costs costs = Typed.load(ring).problem().costs();
    assertThat(((SparseCosts) costs).values()).hasSize(3200).containsOnly(2);
    assertThat(costs.advance(0, 5, 7)).isInfinite();
    assertThat(
            Typed.load(ring, Typed.options("--pass-through")).problem().costs().advance(0, 5, 1598))
        .isEqualTo(14);
  }
}
