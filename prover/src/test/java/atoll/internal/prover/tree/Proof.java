package atoll.internal.prover.tree;

import atoll.internal.checker.CertificateChecker;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.prover.certificate.Certificate;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** A proof from one order of places, with no search beside it. */
public final class Proof implements ProofObserver {
  public int[] order;
  public double highestBound = Double.NEGATIVE_INFINITY;
  public final String certificate;

  public Proof(Problem problem, int[] start) throws IOException {
    order = start;
    certificate = text(Prover.prove(problem, this, Cancellation.NEVER));
  }

  public static String text(Certificate certificate) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    certificate.write(out);
    return out.toString(StandardCharsets.US_ASCII);
  }

  /** Returns the tolerance. */
  public static double check(Problem problem, int[] order, String certificate) {
    try {
      return CertificateChecker.check(
          problem, order, "proof", new BufferedReader(new StringReader(certificate)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public int[] bestOrder() {
    return order;
  }

  @Override
  public void found(int[] shorter) {
    order = shorter;
  }

  @Override
  public void proved(double bound, int open) {
    highestBound = Math.max(highestBound, bound);
  }
}
