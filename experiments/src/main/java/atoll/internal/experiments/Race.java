package atoll.internal.experiments;

import atoll.internal.experiments.statistics.Friedman;
import atoll.internal.formats.write.Spreadsheet;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * F-race (Birattari and others, 2002). The configurations that are left all run on one more block,
 * an instance with a seed, and those whose ranks are clearly behind the leader's are dropped. Its
 * course follows from the runs' lengths alone, so stored runs take it to where it was.
 */
final class Race {
  /** No configuration is dropped on fewer blocks. */
  static final int FIRST_TEST = 5;

  /**
   * A step has at least this many runs, if need be on several blocks, so that they can go side by
   * side.
   */
  private static final int STEP_RUNS = 12;

  /** Does runs, or finds them done. */
  interface TrialLengths {
    /** Their lengths in order, infinite for a failure; null if they were cut short. */
    double @Nullable [] of(List<Trial> trials) throws IOException;
  }

  private final Experiment experiment;
  private final int budget;
  private final List<Integer> left = new ArrayList<>();

  /** By block and then by configuration, as far as each ran. */
  private final List<double[]> lengths = new ArrayList<>();

  private final int[] blocksRun;
  private final double[] meanRanks;
  private int runs;

  Race(Experiment experiment, int budget) {
    this.experiment = experiment;
    this.budget = budget;
    blocksRun = new int[experiment.configurations().size()];
    meanRanks = new double[blocksRun.length];
    IntStream.range(0, blocksRun.length).forEach(left::add);
  }

  /** Goes on until one is left or the blocks or the budget are spent. False if it was cut short. */
  boolean run(TrialLengths trials, Consumer<String> progress) throws IOException {
    for (int blocks = nextBlocks(); blocks > 0; blocks = nextBlocks()) {
      List<Trial> step = new ArrayList<>();
      int instances = experiment.instances().size();
      for (int block = lengths.size(); block < lengths.size() + blocks; block++) {
        for (int turn = 0; turn < left.size(); turn++) {
          step.add(
              new Trial(
                  block % instances,
                  left.get((block + turn) % left.size()),
                  experiment.seeds().get(block / instances)));
        }
      }
      double[] found = trials.of(step);
      if (found == null) {
        return false;
      }
      for (int at = 0; at < step.size(); at++) {
        if (at % left.size() == 0) {
          lengths.add(new double[blocksRun.length]);
        }
        lengths.get(lengths.size() - 1)[step.get(at).configuration()] =
            Comparison.rounded(found[at]);
      }
      runs += step.size();
      judge();
      progress.accept(
          "["
              + runs
              + "/"
              + budget
              + "] after "
              + Words.count(lengths.size(), "block")
              + ", "
              + left.size()
              + " left; leading: "
              + experiment.configurationName(leader()));
    }
    return true;
  }

  private int nextBlocks() {
    int unused = experiment.instances().size() * experiment.seeds().size() - lengths.size();
    return left.size() == 1
        ? 0
        : Math.min(
            Math.min(unused, (budget - runs) / left.size()),
            (STEP_RUNS + left.size() - 1) / left.size());
  }

  private void judge() {
    Friedman test =
        Friedman.of(
            lengths.stream()
                .map(block -> left.stream().mapToDouble(each -> block[each]).toArray())
                .toList(),
            Comparison.LEVEL);
    for (int at = 0; at < left.size(); at++) {
      meanRanks[left.get(at)] = test.meanRanks()[at];
      blocksRun[left.get(at)] = lengths.size();
    }
    double limit = meanRanks[leader()] + test.margin();
    left.removeIf(each -> lengths.size() >= FIRST_TEST && meanRanks[each] > limit);
  }

  int leader() {
    return Collections.min(left, Comparator.comparing(each -> meanRanks[each]));
  }

  int runs() {
    return runs;
  }

  int survivors() {
    return left.size();
  }

  /** A row for each configuration, the leader first, with its values and how far it came. */
  void writeTable(OutputStream out) throws IOException {
    try (CsvWriter csv = Spreadsheet.writer(out)) {
      csv.writeRecord(
          Stream.concat(
                  Stream.of("candidate", "status", "blocks", "mean_rank"),
                  experiment.configurations().get(0).point().keySet().stream())
              .toList());
      for (int each :
          IntStream.range(0, blocksRun.length)
              .boxed()
              .sorted(
                  Comparator.<Integer>comparingInt(index -> -blocksRun[index])
                      .thenComparing(index -> meanRanks[index]))
              .toList()) {
        csv.writeRecord(
            Stream.concat(
                    Stream.of(
                        Integer.toString(each + 1),
                        each == leader() ? "winner" : left.contains(each) ? "survived" : "dropped",
                        Integer.toString(blocksRun[each]),
                        Words.number(meanRanks[each], 4)),
                    experiment.configurations().get(each).point().values().stream()
                        .map(Spreadsheet::inert))
                .toList());
      }
    }
  }
}
