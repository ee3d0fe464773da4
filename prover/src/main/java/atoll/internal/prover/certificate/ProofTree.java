package atoll.internal.prover.certificate;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.prover.cuts.Cut;
import atoll.internal.prover.pricing.Duals;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The steps of a proof so far, each as the numbers of its line in the certificate. The root is case
 * 0, and the two cases of a branch have consecutive numbers.
 */
public final class ProofTree {
  /** A branch is its cut and its first case. A leaf is longer. */
  private static final int BRANCH_NUMBERS = 2;

  private final Map<Cut, Integer> cuts = new LinkedHashMap<>();
  private final List<long[]> eliminations = new ArrayList<>();
  private final Map<Integer, long[]> cases = new TreeMap<>();

  public void eliminate(Elimination step) {
    eliminations.add(line(LongStream.of(step.length(), step.bound()), step.duals()));
  }

  public void close(int number, Duals duals, long bound) {
    cases.put(number, line(LongStream.of(bound), duals));
  }

  /** The first case is that a tour leaves the set just twice. */
  public void divide(int number, Cut set, int firstCase) {
    cases.put(number, new long[] {number(set), firstCase});
  }

  private long[] line(LongStream head, Duals duals) {
    LongStream.Builder line = LongStream.builder();
    head.forEach(line);
    Arrays.stream(duals.ofNodes()).forEach(line);
    line.add(duals.ofRows().size());
    duals.ofRows().forEach(row -> line.add(number(row.cut())).add(row.value()));
    return line.build().toArray();
  }

  private int number(Cut cut) {
    return cuts.computeIfAbsent(cut, unused -> cuts.size());
  }

  /** Every case must be closed or divided, unless there is none. */
  void write(Writer out) throws IOException {
    for (Cut cut : cuts.keySet()) {
      IntStream sets =
          Arrays.stream(cut.sets())
              .flatMapToInt(
                  set -> IntStream.concat(IntStream.of(set.length / 2), Arrays.stream(set)));
      IntStream numbers =
          cut.isLocal() ? IntStream.concat(sets, Arrays.stream(cut.shortTable())) : sets;
      write(
          cut.isLocal() ? "local " + (cut.sets().length + 1) : "cut " + cut.dominoes(),
          numbers.asLongStream().toArray(),
          out);
    }
    for (long[] step : eliminations) {
      write("eliminate", step, out);
    }
    Deque<Integer> left = new ArrayDeque<>(cases.isEmpty() ? List.of() : List.of(0));
    while (!left.isEmpty()) {
      long[] line = Objects.requireNonNull(cases.get(left.pop()));
      if (line.length == BRANCH_NUMBERS) {
        write("branch", new long[] {line[0]}, out);
        left.push((int) line[1] + 1);
        left.push((int) line[1]);
      } else {
        write("leaf", line, out);
      }
    }
  }

  static void write(String word, long[] numbers, Writer out) throws IOException {
    StringBuilder line = new StringBuilder(word);
    for (long number : numbers) {
      line.append(' ').append(number);
    }
    out.append(line).append('\n');
  }

  public void save(StateWriter out) {
    Cut.saveAll(cuts.keySet(), out);
    out.putList(eliminations, (step, to) -> to.putLongs(step));
    out.putList(cases.entrySet(), (each, to) -> to.putInt(each.getKey()).putLongs(each.getValue()));
  }

  public static ProofTree read(StateReader in) {
    ProofTree tree = new ProofTree();
    Cut.readAll(in).forEach(tree::number);
    tree.eliminations.addAll(in.getList(StateReader::getLongs));
    for (int left = in.getInt(); left > 0; left--) {
      tree.cases.put(in.getInt(), in.getLongs());
    }
    return tree;
  }
}
