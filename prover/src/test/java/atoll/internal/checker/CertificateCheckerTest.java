package atoll.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.engine.problem.Matrix;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.problem.Route;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.generate.Generators;
import atoll.internal.prover.tree.Proof;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateCheckerTest {
  private static final Problem PROBLEM = Generators.generate("asymmetric:60");
  private static Proof proof;

  @BeforeAll
  static void prove() throws IOException {
    proof = new Proof(PROBLEM, IntStream.range(0, PROBLEM.size()).toArray());
  }

  private static void assertRejected(
      Problem problem, int[] order, String certificate, String cause) {
    assertThatThrownBy(() -> Proof.check(problem, order, certificate))
        .isInstanceOf(InputException.class)
        .hasMessageMatching("proof:\\d+: .*" + cause + ".*");
  }

  @Test
  void acceptsTheProofWithAnyLineEnds() {
    assertThat(proof.certificate).contains("\nbranch ", "\neliminate ", "\ncut 3 ", "\nlocal ");
    assertThat(
            Proof.check(
                PROBLEM, proof.order, "\uFEFF" + proof.certificate.replace("\n", "\r\n\r\n")))
        .isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "^(leaf \\d+) -?\\d+|$1 12345|do not give their stated bound",
        "^(leaf.*) \\d+$|$1 9000000000000000000|too large",
        "^(eliminate .*) [1-9]\\d*$|$1 -1|negative dual",
        "^eliminate \\d+|eliminate 1|shorter still",
        "^cut 0 .*|cut 0 1 0 120|no node or all of them",
        "^cut 3 .*|cut 2 1 0 2 1 0 1 1 2 3 1 1 2 1 3 4|even number",
        "^cut 3 .*|cut 1 1 0 2 1 0 2 1 1 3|overlap",
        "^cut 3 .*|cut 1 1 0 2 1 0 2 0|empty half",
        "^cut 3 .*|cut 1 1 0 2 1 0 2 1 2 120|all the nodes",
        "^(local .*) \\d+$|$1 999|may sum to less",
        "^local .*|local 3 1 0 1 1 1 2 1 1 1 4|may sum to less",
        "^local .*|local 3 1 0 1 1 1 2 1 1 9 3|triangle inequality",
        "^local .*|local 3 1 0 2 1 1 2 1 1 1 3|atoms overlap",
        "^local .*|local 3 1 0 2 1 2 120 1 1 1 3|atom is empty",
        "^leaf.*\\nend|end|no leaf",
        "^(leaf.*\\n)end|$1$1end|no case left",
        "^end\\n|' '|cut short",
        "^order (\\d+) \\d+|order $1 $1|listed twice",
        "^atoll certificate 1|atoll certificate 2|later format",
        "^scale 0|scale x|whole number"
      })
  void rejectsAChangedProof(String pattern, String replacement, String cause) {
    String changed =
        Pattern.compile(pattern, Pattern.MULTILINE)
            .matcher(proof.certificate)
            .replaceFirst(replacement);

    assertThat(changed).isNotEqualTo(proof.certificate);
    assertRejected(PROBLEM, proof.order, changed, cause);
  }

  /**
   * Leaving out either case of a branch, or the branch with one of them, leaves tours uncovered.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "branch .*\\n((?:(?:cut|local) .*\\n)*)leaf .*\\n",
        "((?:(?:cut|local) .*\\n)*)leaf .*\\n"
      })
  void rejectsAMissingBranch(String lines) {
    String changed =
        Pattern.compile("^" + lines, Pattern.MULTILINE)
            .matcher(proof.certificate)
            .replaceFirst("$1");
    assertThat(changed).isNotEqualTo(proof.certificate);
    assertRejected(PROBLEM, proof.order, changed, "(too low|stated bound|no leaf|negative dual)");
  }

  @Test
  void rejectsALongerTourEvenWithTheLengthRaisedToIt() {
    int[] longer = IntStream.range(0, PROBLEM.size()).toArray();
    String length = Long.toString((long) PROBLEM.length(longer));
    String raised = proof.certificate.replaceFirst("length \\d+", "length " + length);

    assertRejected(PROBLEM, longer, proof.certificate, "the tour is longer");
    assertRejected(PROBLEM, longer, raised, "shorter still");
    assertRejected(
        PROBLEM,
        longer,
        raised.replaceAll("eliminate \\d+", "eliminate " + length),
        "(too low|stated bound)");
  }

  @Test
  void rejectsAnotherProblem() {
    double[] costs = ((Matrix) PROBLEM.costs()).values().clone();
    costs[proof.order[0] * PROBLEM.size() + proof.order[30]] = -1e6;

    assertRejected(
        PROBLEM.withCosts(new Matrix(PROBLEM.size(), costs)),
        proof.order,
        proof.certificate,
        "another problem");
    assertRejected(
        PROBLEM.withRoute(Route.of(true, Route.ANY, Route.ANY)),
        proof.order,
        proof.certificate,
        "another problem");
  }
}
