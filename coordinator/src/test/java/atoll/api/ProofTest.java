package atoll.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class ProofTest {
  @Test
  void aCertificateHoldsForTheResultAndForNoLongerTour(@TempDir Path folder) throws IOException {
    Problem problem = Problem.named("uniform:70");
    Path file = folder.resolve("proof");
    List<BoundProgress> heard = new CopyOnWriteArrayList<>();
    Result result = Solver.builder().certificate(file).onBound(heard::add).build().solve(problem);

    assertThat(result.stop()).isEqualTo(Result.Stop.OPTIMAL);
    assertThat(result.tolerance()).hasValue(0);
    assertThat(heard).extracting(BoundProgress::lowerBound).isSorted();
    assertThat(heard.get(heard.size() - 1))
        .returns(result.tour().length(), BoundProgress::lowerBound)
        .returns(result.tour().length(), BoundProgress::length)
        .returns(0, BoundProgress::openSubproblems);
    assertThat(result.tour().check(file)).isZero();
    assertThatThrownBy(() -> problem.tour(IntStream.range(0, 70).toArray()).check(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("the tour is longer");
  }

  @Test
  void aGapEndsTheSearchAndAListenerThatThrowsIsAWarning() {
    Result result =
        Solver.builder()
            .gap(5)
            .onBound(
                progress -> {
                  throw new IllegalStateException("no room");
                })
            .build()
            .solve(Problem.named("uniform:400"));
    assertThat(result.stop()).isEqualTo(Result.Stop.GAP);
    assertThat(result.tolerance()).isEmpty();
    assertThat(result.tour().length() / result.lowerBound().orElseThrow()).isBetween(1.0, 1.05);
    assertThat(result.warnings()).singleElement().asString().contains("no room");
  }

  @Test
  void anUnfinishedProofWritesNoCertificate(@TempDir Path folder) {
    Path file = folder.resolve("proof");
    Solver solver = Solver.builder().certificate(file).time(Duration.ofMillis(50)).build();
    Result result = solver.solve(Problem.named("uniform:3000"));
    assertThat(result.stop()).isEqualTo(Result.Stop.TIME);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("is not written"));
    assertThat(file).doesNotExist();
  }

  @Test
  void refusesWhatCannotBeProven(@TempDir Path folder) {
    assertThatThrownBy(
            () -> Solver.builder().prove(true).build().solve(Problem.named("windows:30")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("cannot be proven");
    assertThatThrownBy(() -> Solver.builder().gap(Double.NaN))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> Solver.builder().gap(1).certificate(folder.resolve("proof")).build())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("the whole proof");
  }
}
