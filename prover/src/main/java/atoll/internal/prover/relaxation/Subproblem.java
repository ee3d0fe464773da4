package atoll.internal.prover.relaxation;

import atoll.internal.engine.support.StateReader;
import atoll.internal.engine.support.StateWriter;
import atoll.internal.prover.cuts.Cut;
import atoll.internal.prover.lp.Basis;
import atoll.internal.prover.pricing.Edges;
import atoll.internal.prover.pricing.ProofGraph;
import atoll.internal.prover.support.Effort;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a relaxation starts from.
 *
 * @param decisions the branches that lead to it
 * @param cuts the rows; those of the decisions that they lack are added
 * @param edges the columns
 * @param gains by how much each of its last rounds of cuts has raised the objective
 */
public record Subproblem(
    List<Decision> decisions, List<Cut> cuts, long[] edges, @Nullable Basis basis, double[] gains) {
  /** The core begins with the tour and so many edges of each node. Pricing brings the rest. */
  private static final int FIRST_NEIGHBOURS = 5;

  public static Subproblem root(ProofGraph graph, Effort effort) {
    LongStream near =
        IntStream.range(0, graph.size())
            .boxed()
            .flatMapToLong(
                node -> {
                  effort.spend(2L * graph.size());
                  return Edges.nearest(graph, node, FIRST_NEIGHBOURS);
                });
    LongStream tour = Edges.along(IntStream.range(0, graph.size()).toArray());
    return new Subproblem(
        List.of(),
        List.of(),
        LongStream.concat(tour, near).sorted().distinct().toArray(),
        null,
        new double[0]);
  }

  public Subproblem with(Decision decision) {
    return new Subproblem(
        Stream.concat(decisions.stream(), Stream.of(decision)).toList(),
        cuts,
        edges,
        basis,
        new double[0]);
  }

  public byte[] toBytes() {
    StateWriter out = new StateWriter().putList(decisions, Decision::save);
    Cut.saveAll(cuts, out);
    Edges.save(edges, out);
    return out.putOptional(basis, Basis::save).putDoubles(gains).toBytes();
  }

  public static Subproblem of(byte[] bytes) {
    StateReader in = new StateReader(bytes);
    return new Subproblem(
        in.getList(Decision::read),
        Cut.readAll(in),
        Edges.read(in),
        in.getOptional(Basis::read),
        in.getDoubles());
  }
}
