package atoll.internal.prover.pricing;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.prover.cuts.Cut;
import atoll.internal.prover.support.SmallNumbers;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Multipliers of the nodes' degrees and of some rows, in the fixed point of {@link
 * ProofGraph#precision}. Any values give a valid bound, as long as only equations have negative
 * ones.
 */
public record Duals(long[] ofNodes, List<RowDual> ofRows) {
  /**
   * The multiplier of one row.
   *
   * @param least what the row sums to at least; more than its cut's where a branch says so
   */
  public record RowDual(Cut cut, int least, long value) {}

  public void save(StateWriter out) {
    out.putLongs(ofNodes);
    Cut.saveAll(ofRows.stream().map(RowDual::cut).toList(), out);
    SmallNumbers.save(ofRows.stream().mapToInt(RowDual::least).toArray(), out);
    out.putLongs(ofRows.stream().mapToLong(RowDual::value).toArray());
  }

  public static Duals read(StateReader in) {
    long[] ofNodes = in.getLongs();
    List<Cut> cuts = Cut.readAll(in);
    int[] least = SmallNumbers.read(in);
    long[] values = in.getLongs();
    return new Duals(
        ofNodes,
        IntStream.range(0, values.length)
            .mapToObj(row -> new RowDual(cuts.get(row), least[row], values[row]))
            .toList());
  }
}
