package atoll.internal.coordinator.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.coordinator.files.WriterLock;
import atoll.internal.coordinator.run.Mode;
import atoll.internal.coordinator.run.RunHistory;
import atoll.internal.engine.island.Order;
import atoll.internal.engine.island.Settings;
import atoll.internal.engine.island.Topology;
import atoll.internal.engine.problem.Metric;
import atoll.internal.engine.problem.Points;
import atoll.internal.engine.problem.Problem;
import atoll.internal.engine.support.InputException;
import atoll.internal.engine.support.Rng;
import atoll.internal.engine.tour.Tour;
import atoll.internal.worker.protocol.ProblemCodec;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointFileTest {
  private static final Problem PROBLEM =
      Problem.of("line", new Points(1, new double[] {0, 1, 2}, Metric.EUCLIDEAN));
  private static final Tour FIRST = new Tour(new int[] {0, 2, 1}, 4);
  private static final Tour SECOND = new Tour(new int[] {1, 0, 2}, 4);
  private static final Checkpoint SAVED =
      checkpoint(
          List.of(
              Order.CONTINUE,
              new Order.Cross(FIRST),
              new Order.Migrate(List.of(SECOND, FIRST)),
              new Order.Job(List.of(SECOND), new int[] {7})));

  private Path file;

  private static Checkpoint checkpoint(List<Order> orders) {
    return new Checkpoint(
        CheckpointFile.VERSION,
        ProblemCodec.fingerprint(PROBLEM),
        "lk",
        Settings.DEFAULTS.with("lk.depth", 5),
        -3,
        Mode.ASYNC,
        Topology.RING,
        true,
        true,
        new int[] {2, 1, 0},
        1.5,
        new int[] {0, 1, 2},
        new byte[] {1},
        new byte[] {2, 3},
        List.of(
            new SavedIsland(9, 8, 7, 4.0, 0.5, 2, false, new byte[] {4}, 6, orders, true),
            new SavedIsland(0, 0, 0, Double.NaN, 0, 0, true, null, 0, List.of(), false)),
        new RunHistory(2.5, List.of(new RunHistory.Milestone(0.5, 4, 1, true))));
  }

  @BeforeEach
  void save(@TempDir Path folder) throws IOException {
    file = folder.resolve("run.ckpt");
    CheckpointFile.write(file, SAVED);
  }

  @Test
  void everyFieldComesBack() {
    assertThat(CheckpointFile.read(file, PROBLEM))
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .isEqualTo(SAVED);
  }

  @Test
  void aTourNamedByManyOrdersIsStoredOnce() throws IOException {
    Order cross = new Order.Cross(new Tour(new Rng(1).permutation(10_000), 1));
    CheckpointFile.write(file, checkpoint(Collections.nCopies(100, cross)));
    assertThat(Files.size(file)).isLessThan(2 * 10_000 * Integer.BYTES);
  }

  @Test
  void anyChangedByteOrCutIsRefusedAsDamage() throws IOException {
    byte[] sound = Files.readAllBytes(file);
    for (int at = 0; at < sound.length; at++) {
      byte[] changed = sound.clone();
      changed[at] ^= 0x10;
      assertRefused(changed, PROBLEM, "damaged");
      if (at > 0) {
        assertRefused(Arrays.copyOf(sound, at), PROBLEM, "damaged");
      }
    }
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
    bytes.putInt("atoll checkpoint\n".length(), CheckpointFile.VERSION + 1);
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.array(), 0, bytes.limit() - 4);
    bytes.putInt(bytes.limit() - 4, (int) checksum.getValue());
    assertRefused(bytes.array(), PROBLEM, "needs a newer Atoll");
  }

  @Test
  void anotherProblemsCheckpointAndOtherFilesAreRefused() throws IOException {
    assertRefused(Files.readAllBytes(file), PROBLEM.withFixedEdges(0, 1), "another problem");
    assertRefused(new byte[] {'x', ',', 'y'}, PROBLEM, "not an Atoll checkpoint");
  }

  @Test
  void aFreshRunKeepsTheEarlierCheckpoint() {
    assertThat(CheckpointFile.claim(file, PROBLEM).orElseThrow())
        .contains("run.ckpt.previous", "--resume");
    assertThat(file.resolveSibling("run.ckpt.previous")).hasSameBinaryContentAs(file);
    assertThat(CheckpointFile.claim(file.resolveSibling("new.ckpt"), PROBLEM)).isEmpty();
  }

  @Test
  void resumingWithoutAFileSaysSo() {
    assertThatThrownBy(() -> CheckpointFile.read(file.resolveSibling("none"), PROBLEM))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no checkpoint to resume");
  }

  private void assertRefused(byte[] content, Problem problem, String cause) throws IOException {
    Files.write(file, content);
    for (Runnable use :
        List.<Runnable>of(
            () -> CheckpointFile.read(file, problem), () -> CheckpointFile.claim(file, problem))) {
      assertThatThrownBy(use::run)
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(file.toString(), cause);
    }
    assertThat(file).hasBinaryContent(content);
  }

  @Test
  void forgettingToResumeAgainAndAgainLosesNoRun() throws IOException {
    List<Long> sizes = new ArrayList<>();
    for (int run = 1; run <= 4; run++) {
      CheckpointFile.write(file, checkpoint(Collections.nCopies(run, Order.CONTINUE)));
      sizes.add(Files.size(file));
      CheckpointFile.claim(file, PROBLEM);
    }
    assertThat(
            Stream.of(".previous.1", ".previous.2", ".previous.3", ".previous")
                .map(suffix -> Path.of(file + suffix).toFile().length()))
        .containsExactlyElementsOf(sizes);
  }

  @Test
  void aLockHoldsThroughLinksAndLeavesNoFile() throws IOException {
    Path link = Files.createSymbolicLink(file.resolveSibling("link"), file);
    WriterLock lock = WriterLock.onCheckpoint(file, warning -> {});
    assertThatThrownBy(() -> WriterLock.onCheckpoint(link, warning -> {}))
        .hasMessageContaining("another run is using");
    lock.close();
    WriterLock.onCheckpoint(link, warning -> {}).close();
    assertThat(file.getParent().toFile().list()).containsExactlyInAnyOrder("run.ckpt", "link");
  }
}
