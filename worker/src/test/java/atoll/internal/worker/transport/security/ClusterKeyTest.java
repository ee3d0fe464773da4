package atoll.internal.worker.transport.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.engine.support.InputException;
import atoll.internal.engine.testing.ReleasedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClusterKeyTest {
  private Path key;

  @BeforeEach
  void generate(@TempDir Path folder) {
    key = folder.resolve("cluster.key");
    ClusterKey.generate(key);
  }

  @Test
  void aNewKeyIsItsOwnersAloneAndIsNeverOverwritten() throws IOException {
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(key)))
        .isEqualTo("rw-------");
    byte[] before = Files.readAllBytes(key);
    assertThatThrownBy(() -> ClusterKey.generate(key))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("already exists");
    assertThat(key).hasBinaryContent(before);
  }

  @Test
  void aKeyThatOthersCanReadIsRefusedWithTheCure() throws IOException {
    Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("rw-r-----"));
    assertRefused("chmod 600");
  }

  @Test
  void otherFilesAndDamagedOrNewerKeysAreRefused() throws IOException {
    String text = Files.readString(key);
    Files.writeString(key, text.replace("atoll-cluster-key 1", "atoll-cluster-key 2"));
    assertRefused("needs a newer Atoll");
    Files.writeString(key, text.substring(0, text.length() - 40));
    assertRefused("damaged");
    Files.writeString(
        key,
        text.replaceAll("(?m)^certificate .*", "") + sample().replaceAll("(?m)^secret .*", ""));
    assertRefused("damaged");
    Files.writeString(key, "x,y\n");
    assertRefused("not a cluster key");
    Files.delete(key);
    assertRefused("no such file");
  }

  @Test
  void aVersionOneKeyStillLoadsEvenWithWindowsLineEnds() throws IOException {
    Files.writeString(key, sample().replace("\n", "\r\n"));
    assertThat(ClusterKey.load(key).sslContext().getProtocol()).isEqualTo("TLSv1.3");
  }

  private static String sample() throws IOException {
    return Files.readString(ReleasedFiles.named("test-only-key-v1.txt").get(0));
  }

  private void assertRefused(String cause) {
    assertThatThrownBy(() -> ClusterKey.load(key))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(key.toString(), cause);
  }
}
