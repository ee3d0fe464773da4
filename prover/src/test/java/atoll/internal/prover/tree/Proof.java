package atoll.internal.prover.tree;

import atoll.internal.checker.CertificateChecker;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.Cancellation;
import atoll.internal.engine.support.Rng;
import atoll.internal.prover.certificate.Certificate;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** A proof from one order of places, with no search beside it. */
public final class Proof {
  public final int[] order;
  public final double highestBound;
  public final String certificate;

  public Proof(Problem problem, int[] start) throws IOException {
    ProofDealer dealer = new ProofDealer(problem, ProofPlan.whole(problem, true), 1, new Rng(1));
    dealer.offer(start);
    dealer.finishAlone(Cancellation.NEVER);
    order = dealer.order();
    highestBound = dealer.bound();
    certificate = text(dealer.certificate());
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
}
