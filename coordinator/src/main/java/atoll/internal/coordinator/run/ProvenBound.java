package atoll.internal.coordinator.run;

import atoll.internal.formats.write.IoConsumer;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The lower bound that a run has at one moment.
 *
 * @param value in the input's units; NaN if nothing is proven
 * @param open the subproblems of branch and cut that are left
 * @param certificate writes the proof; null unless one was asked for and has come to its end
 */
public record ProvenBound(double value, int open, @Nullable IoConsumer<OutputStream> certificate) {
  public static final ProvenBound NONE = new ProvenBound(Double.NaN, 0);

  public ProvenBound(double value, int open) {
    this(value, open, null);
  }

  /** The warning for a certificate that a run has ended without. */
  public static String unwritten(Path file) {
    return "the proof did not come to its end, so " + file + " is not written";
  }
}
