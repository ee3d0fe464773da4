package atoll.internal.prover.certificate;

import atoll.internal.prover.cuts.Cut;
import atoll.internal.prover.pricing.Duals;
import atoll.internal.prover.pricing.ProofGraph;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A finished proof that no tour of the graph is shorter than a length. docs/proof.md has the
 * format.
 *
 * @param root null where there is only one tour, or none can be shorter than 0
 */
public record Certificate(
    ProofGraph graph, long length, List<Elimination> eliminations, @Nullable ProofNode root) {
  /** Writes it and flushes; the stream stays open. */
  public void write(OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
    out.write(
        "atoll certificate 1\nnodes " + graph.size() + "\norder" + spaced(graph.plainNumbers()));
    out.write(
        "\nscale "
            + graph.scale()
            + "\nprecision "
            + graph.precision()
            + "\nlength "
            + length
            + "\n");
    Map<Cut, Integer> numbers = new HashMap<>();
    for (Elimination step : eliminations) {
      write("eliminate " + step.length() + " " + step.bound(), step.duals(), numbers, out);
    }
    Deque<ProofNode> left = new ArrayDeque<>(root == null ? List.of() : List.of(root));
    while (!left.isEmpty()) {
      ProofNode node = left.pop();
      if (node.set == null) {
        write("leaf " + node.bound, Objects.requireNonNull(node.duals), numbers, out);
      } else {
        out.write("branch " + number(node.set, numbers, out) + "\n");
        left.push(node.cases.get(1));
        left.push(node.cases.get(0));
      }
    }
    out.write("end\n");
    out.flush();
  }

  private static void write(String head, Duals duals, Map<Cut, Integer> numbers, Writer out)
      throws IOException {
    StringBuilder line = new StringBuilder(head);
    Arrays.stream(duals.ofNodes()).forEach(value -> line.append(' ').append(value));
    line.append(' ').append(duals.ofRows().size());
    for (Duals.RowDual row : duals.ofRows()) {
      line.append(' ').append(number(row.cut(), numbers, out)).append(' ').append(row.value());
    }
    out.append(line).append('\n');
  }

  /** Writes a cut when it is first used. */
  private static int number(Cut cut, Map<Cut, Integer> numbers, Writer out) throws IOException {
    if (!numbers.containsKey(cut)) {
      out.write("cut " + cut.dominoes());
      for (int[] set : cut.sets()) {
        out.write(" " + set.length / 2 + spaced(set));
      }
      out.write('\n');
    }
    return numbers.computeIfAbsent(cut, unused -> numbers.size());
  }

  private static String spaced(int[] values) {
    return Arrays.stream(values).mapToObj(value -> " " + value).collect(Collectors.joining());
  }
}
