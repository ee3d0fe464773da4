package atoll.internal.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import atoll.internal.coordinator.run.RunSpec;
import atoll.internal.experiments.Comparison.Measure;
import atoll.internal.experiments.Comparison.Verdict;
import atoll.internal.experiments.Lab.Find;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalysisTest {
  private static final String PAIR =
      "instances = [{ source = \"uniform:8:1\", name = first, reference = 100 }], threads = 1\nconfigurations { a { islands = 1 }, b { islands = 2, topology = ring } }\n";
  private static final String TWO_INSTANCES = "instances = [\"uniform:8:1\", \"uniform:9:1\"]\n";

  private final Lab lab;

  AnalysisTest(@TempDir Path folder) {
    lab = new Lab(folder);
  }

  @Test
  void missesCountInTheSuccessRateAndTheTimeToTarget() throws IOException {
    // Seeds 1 and 2 succeed after 1 s and 2 s; seeds 3 and 4 miss, and spend their 10 s.
    Analysis analysis =
        analyse("seeds = 4, target-gap = 1", spec -> new Find(99 + seed(spec), seed(spec)));
    Summary summary = analysis.overall().get(0);
    assertThat(summary.gap().value()).isEqualTo(1.5);
    assertThat(summary.successRate().value()).isEqualTo(0.5);
    assertThat(summary.timeToTarget().value()).isEqualTo((1 + 2 + 10 + 10) / 2.0);
    assertThat(summary.timeToTarget().high()).as("one resample in 16 has no success").isInfinite();
    assertThat(printed(analysis))
        .startsWith(
            "instance  configuration  reference  mean length  best  mean gap  at reference  within 1%  mean time",
            "first     a                    100        101.5   100    1.500%           1/4        2/4       10 s");
  }

  @Test
  void itSaysWhereEachConfigurationRanAndBesideHowManyOthers() throws IOException {
    Results alone = lab.run(PAIR + "seeds = 2", spec -> new Find(100, 1));
    List<TrialResult> placed =
        alone.all().stream()
            .map(
                run ->
                    new TrialResult(
                        run.trial(),
                        run.outcome()
                            .placed(
                                run.trial().seed() == 1
                                    ? List.of("w1 x2", "w2 x1")
                                    : List.of("w1 x1"),
                                (int) run.trial().seed()),
                        run.trace()))
            .toList();
    Analysis analysis = Analysis.of(new Results(alone.experiment(), placed), List.of());

    assertThat(analysis.configurations().get(0).nodes()).isEqualTo(Map.of("w1", 2L, "w2", 1L));
    assertThat(analysis.configurations().get(0).beside()).isEqualTo(1.5);
    assertThat(analysis.caveats()).singleElement().asString().contains("side by side");
    assertThat(Analysis.of(alone, List.of()).caveats()).isEmpty();
  }

  @Test
  void identicalRunsShowNoDifference() throws IOException {
    Analysis analysis = analyse(TWO_INSTANCES, spec -> new Find(100 + seed(spec) % 3, seed(spec)));
    assertThat(analysis.headline()).isEqualTo("No clear difference between \"a\" and \"b\".");
    assertThat(analysis.tests())
        .hasSize(2)
        .allMatch(
            test -> test.effect() == 0.5 && test.p() == 1 && test.verdict() == Verdict.UNCLEAR);
  }

  @Test
  void shorterToursWinWithACorrectedP() throws IOException {
    Analysis analysis =
        analyse("seeds = 5", spec -> new Find(130 - 10 * islands(spec) + seed(spec), 1));
    assertThat(analysis.headline()).isEqualTo("\"b\" finds shorter tours than \"a\".");
    // Two of the 252 deals are this lopsided, and there are two tests.
    assertThat(analysis.tests().get(0).corrected()).isCloseTo(2 * 2.0 / 252, within(1e-12));
    assertThat(analysis.details())
        .singleElement()
        .asString()
        .contains("in 100% of pairings", "large effect", "p = 0.016");
  }

  @Test
  void tooFewSeedsAreSaidToBeTooFew() throws IOException {
    Analysis analysis = analyse("seeds = 4", spec -> new Find(130 - 10 * islands(spec), 1));
    assertThat(analysis.headline())
        .isEqualTo("No clear difference: there are too few seeds to show one.");
    assertThat(analysis.details()).singleElement().asString().contains("needs 5 seeds");
  }

  @Test
  void withEqualLengthsTheSoonerWinsAndHasASpeedUp() throws IOException {
    Analysis analysis = analyse("", spec -> new Find(100, islands(spec) == 1 ? 6 : 4));
    assertThat(analysis.headline()).isEqualTo("\"b\" reaches the target sooner than \"a\".");
    assertThat(analysis.speedUps())
        .extracting(
            SpeedUp::islands, row -> row.speedUp().value(), SpeedUp::efficiency, SpeedUp::workRate)
        .containsExactly(tuple(1, 1.0, 1.0, 1.0), tuple(2, 1.5, 0.75, 2.0));
  }

  @Test
  void otherDifferencesThanSizeGiveNoSpeedUp() throws IOException {
    assertThat(
            analyse("seeds = 1, configurations.b.algorithm = other", spec -> new Find(100, 1))
                .speedUps())
        .isEmpty();
  }

  @Test
  void aLeaderIsNotSaidToBeatItsEqual() throws IOException {
    Analysis analysis = analyse("configurations.c.islands = 3", AnalysisTest::oneIslandIsWorse);
    assertThat(analysis.headline())
        .isEqualTo("\"b\" is better than \"a\", with no clear difference from \"c\".");
    assertThat(analysis.tests()).hasSize(6);
  }

  @Test
  void aBaselineLimitsTheComparisons() throws IOException {
    Analysis analysis =
        analyse("configurations.c.islands = 3, baseline = b", AnalysisTest::oneIslandIsWorse);
    assertThat(analysis.headline())
        .isEqualTo("Against \"b\", \"a\" is worse; there is no clear difference for \"c\".");
    assertThat(analysis.tests()).hasSize(4);
  }

  @Test
  void instancesThatDisagreeAreNamed() throws IOException {
    Analysis analysis =
        analyse(
            TWO_INSTANCES, spec -> new Find(100 + (islands(spec) + spec.problem().size()) % 2, 1));
    assertThat(analysis.headline())
        .isEqualTo("No clear difference between \"a\" and \"b\" over all the instances together.");
    assertThat(analysis.details())
        .anyMatch(line -> line.startsWith("On uniform:8:1 alone, \"b\" finds shorter"))
        .anyMatch(line -> line.startsWith("On uniform:9:1 alone, \"a\" finds shorter"));
  }

  @Test
  void failedRunsRankLastAndAreListed() throws IOException {
    Analysis analysis =
        analyse("", spec -> new Find(islands(spec) == 1 ? Double.POSITIVE_INFINITY : 99, 1));
    assertThat(analysis.failures()).hasSize(10);
    assertThat(analysis.tests())
        .extracting(Comparison::measure, Comparison::ahead, Comparison::clear)
        .containsExactly(tuple(Measure.LENGTH, 1, true), tuple(Measure.TIME, 1, true));
    assertThat(analysis.caveats())
        .anyMatch(line -> line.startsWith("10 runs failed"))
        .anyMatch(line -> line.contains("beat the reference"));
  }

  @Test
  void anExperimentWithNoRunYetHasAnAnalysis() throws IOException {
    Analysis analysis = analyse(TWO_INSTANCES, spec -> null);
    assertThat(analysis.headline()).contains("nothing to compare");
    assertThat(analysis.caveats()).singleElement().asString().startsWith("Only 0 of 40 runs");
  }

  @Test
  void curvesGiveTheQuartilesOfTheGap() throws IOException {
    Curves curves =
        analyse("seeds = 5", spec -> new Find(100 + seed(spec), 2)).instances().get(0).curves();
    int last = curves.moments().size() - 1;
    Curves.Band band = curves.bands().get(0);
    assertThat(curves.moments().get(last)).isEqualTo(Lab.RUN_SECONDS);
    assertThat(List.of(band.low().get(last), band.median().get(last), band.high().get(last)))
        .containsExactly(2.0, 3.0, 4.0);
    assertThat(band.median().get(1)).isEqualTo(900);
  }

  @Test
  void anEarlyMomentHasItsOwnGapsAndTestAndLeavesTheHeadlineAlone() throws IOException {
    // Both end at 101 to 105, whose deviation is the root of 2.5, but "a" is still at 1000 at 2 s.
    Function<RunSpec, Find> script = spec -> new Find(100 + seed(spec), islands(spec) == 1 ? 3 : 2);
    Analysis without = analyse("seeds = 5", script);
    Analysis analysis = analyse("seeds = 5, early = 2s", spec -> null);
    assertThat(printed(analysis))
        .startsWith(
            "instance  configuration  reference  mean length  best  gap at 2 s      sd  mean gap      sd  at reference  mean time",
            "first     a                    100          103   101    900.000%  0.000%    3.000%  1.581%           0/5       10 s",
            "first     b                    100          103   101      3.000%  1.581%    3.000%  1.581%           0/5       10 s");
    assertThat(analysis.headline()).isEqualTo(without.headline());
    assertThat(analysis.tests()).isEqualTo(without.tests());
    // Two of the 252 deals are this lopsided, and the test is alone in its family.
    assertThat(analysis.details())
        .last()
        .asString()
        .startsWith("At 2 s, \"b\" finds shorter tours than \"a\"")
        .endsWith("p = 0.0079).");
    assertThat(analyse("seeds = 5, early = 1m", spec -> null).details())
        .contains("At 60 s, tour length differs by no more than chance would explain.");
  }

  @Test
  void runsWithNoTourYetAreCountedAndTheirInstanceLeavesTheOverallEarlyGap() throws IOException {
    Results results =
        lab.run(
            PAIR
                + TWO_INSTANCES
                + "seeds = 2, early = 2s, references { \"uniform:8:1\" = 100, \"uniform:9:1\" = 100 }",
            spec -> new Find(100 + 2 * seed(spec), 1));
    List<TrialResult> runs = new ArrayList<>();
    for (TrialResult run : results.all()) {
      boolean slow = run.trial().equals(new Trial(0, 1, 2));
      runs.add(
          slow
              ? new TrialResult(
                  run.trial(), run.outcome(), new Trace(new double[] {3}, new double[] {104}))
              : run);
    }
    assertThat(printed(Analysis.of(new Results(results.experiment(), runs), List.of())))
        .map(line -> line.replaceAll(" +", " "))
        .contains(
            "uniform:8:1 b 100 103 102 no tour in 1/2 - 3.000% 1.414% 0/2 10 s",
            "(all) a 3.000% 1.414% 3.000% 1.000% 0/4 10 s",
            "(all) b 3.000% 1.414% 3.000% 1.000% 0/4 10 s",
            "(all) at 2 s leaves out \"uniform:8:1\", where a run had no tour yet");
  }

  private static List<String> printed(Analysis analysis) {
    StringWriter text = new StringWriter();
    TerminalTable.print(analysis, new PrintWriter(text));
    return text.toString().lines().toList();
  }

  private Analysis analyse(String more, Function<RunSpec, Find> script) throws IOException {
    return Analysis.of(lab.run(PAIR + more, script), List.of());
  }

  private static Find oneIslandIsWorse(RunSpec spec) {
    return new Find((islands(spec) == 1 ? 150 : 110) + seed(spec), 1);
  }

  private static int seed(RunSpec spec) {
    return (int) spec.settings().seed();
  }

  private static int islands(RunSpec spec) {
    return spec.settings().islands();
  }

  @Test
  void eachConfigurationHasOneSpeedUpWithinItsTopologyAndRacesToATypicalRun(@TempDir Path folder)
      throws IOException {
    Results results =
        new Lab(folder)
            .run(
                "instances = [\"uniform:8\"], seeds = 3, algorithm = plain, islands = [1, 2], topology = [ring, star]",
                spec ->
                    spec.settings().seed() == 3
                        ? new Find(900, 1)
                        : new Find(100, islands(spec) == 1 ? 7 : 1));
    Analysis analysis = Analysis.of(results, List.of());
    // Each has one miss of ten seconds, and two successes.
    assertThat(analysis.speedUps())
        .extracting(
            SpeedUp::configuration, SpeedUp::length, SpeedUp::seconds, row -> row.speedUp().value())
        .containsExactly(
            tuple(0, 100.0, 12.0, 1.0),
            tuple(2, 100.0, 6.0, 2.0),
            tuple(1, 100.0, 12.0, 1.0),
            tuple(3, 100.0, 6.0, 2.0));
    assertThat(analysis.overall()).allSatisfy(summary -> assertThat(summary.gap().low()).isZero());
  }
}
