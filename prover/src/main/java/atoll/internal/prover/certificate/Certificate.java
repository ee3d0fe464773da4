package atoll.internal.prover.certificate;

import atoll.internal.prover.pricing.ProofGraph;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A finished proof that no tour of the graph is shorter than a length. docs/proof.md has the
 * format.
 *
 * @param tree empty where there is only one tour, or none can be shorter than 0
 */
public record Certificate(ProofGraph graph, long length, ProofTree tree) {
  /** Writes it and flushes; the stream stays open. */
  public void write(OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
    out.write("atoll certificate 1\nnodes " + graph.size() + "\n");
    ProofTree.write("order", Arrays.stream(graph.plainNumbers()).asLongStream().toArray(), out);
    out.write(
        "scale "
            + graph.scale()
            + "\nprecision "
            + graph.precision()
            + "\nlength "
            + length
            + "\n");
    tree.write(out);
    out.write("end\n");
    out.flush();
  }
}
