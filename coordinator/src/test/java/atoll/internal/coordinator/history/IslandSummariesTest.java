package atoll.internal.coordinator.history;

import static org.assertj.core.api.Assertions.assertThat;

import atoll.internal.coordinator.run.EpochRow;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class IslandSummariesTest {
  @Test
  void curvesStaySmallAndEndOnTheTotalsAndTheIslandsMean() {
    IslandCurves curves = new IslandCurves();
    for (int row = 0; row < 100_000; row++) {
      curves.add(
          new EpochRow(
              row,
              row % 2,
              row / 2 + 1,
              10,
              0.5,
              9,
              9,
              7,
              Double.NaN,
              row % 2,
              new double[0],
              List.of()));
    }
    assertThat(curves.points())
        .hasSizeBetween(100, 400)
        .last()
        .isEqualTo(new IslandCurves.CurvePoint(99_999, 1e6, 5e4, 7, Double.NaN, 0.5));
  }

  @Test
  void manyIslandsShareRowsAndNoTourIsLost() {
    IslandFlows flows = new IslandFlows();
    for (int island = 0; island < 100; island++) {
      flows.add((island + 1) % 100, new EpochRow.TourMove(island, "migrant", 1, island % 2));
    }
    IslandFlows.FlowSquare square = flows.square();
    assertThat(square.span()).isEqualTo(4);
    assertThat(square.tours()[0]).startsWith(3, 1, 0).hasSize(25);
    assertThat(Arrays.stream(square.tours()).flatMapToLong(Arrays::stream).sum()).isEqualTo(100);
    assertThat(Arrays.stream(square.gainful()).flatMapToLong(Arrays::stream).sum()).isEqualTo(50);
  }
}
