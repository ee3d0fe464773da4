package atoll.internal.coordinator.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.engine.support.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  private static void write(Path file, String text) throws IOException {
    AtomicFile.write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  @Test
  void readersSeeTheOldContentUntilTheNewIsComplete() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    AtomicFile.write(
        file,
        out -> {
          out.write("new".getBytes(UTF_8));
          out.close();
          assertThat(file).hasContent("old");
        });
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void failureKeepsTheOldFileAndLeavesNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[200_000]);
                      throw new IOException("disk full");
                    }))
        .hasMessage(file + ": disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void aFailureInsideALibraryNamesTheFileToo() {
    Path file = folder.resolve("a");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      throw new UncheckedIOException(new IOException("disk full"));
                    }))
        .isInstanceOf(IOException.class)
        .hasMessage(file + ": disk full");
  }

  @Test
  void aWriteDeletesTheDraftsOfCrashesAndNoOtherFile() throws IOException {
    Path file = folder.resolve("a");
    List<Path> drafts = new ArrayList<>();
    AtomicFile.write(file, out -> drafts.add(folder.resolve(folder.toFile().list()[0])));
    Files.writeString(drafts.get(0), "cut short");
    FileTime yesterday = FileTime.from(Instant.now().minus(Duration.ofDays(1)));
    Files.setLastModifiedTime(Files.createFile(folder.resolve(".atoll-1-0.tmp")), yesterday);
    Files.setLastModifiedTime(Files.createFile(folder.resolve(".atoll-mine.tmp")), yesterday);
    Files.createFile(folder.resolve(".atoll-2-0.tmp"));
    write(file, "new");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("a", ".atoll-mine.tmp", ".atoll-2-0.tmp");
  }

  @Test
  void aFolderIsListedOnceAndNotForEachOfItsFiles() throws IOException {
    FileTime yesterday = FileTime.from(Instant.now().minus(Duration.ofDays(1)));
    Path abandoned = folder.resolve(".atoll-1-0.tmp");
    Files.setLastModifiedTime(Files.createFile(abandoned), yesterday);
    write(folder.resolve("a"), "first");
    assertThat(abandoned).doesNotExist();
    Files.setLastModifiedTime(Files.createFile(abandoned), yesterday);
    write(folder.resolve("b"), "second");
    assertThat(abandoned).exists();
  }

  @Test
  void theDraftOfAWriteUnderWayIsKept() throws IOException {
    Path file = folder.resolve("a");
    AtomicFile.write(
        file,
        out -> {
          out.write("outer".getBytes(UTF_8));
          out.close();
          write(file, "inner");
        });
    assertThat(file).hasContent("outer");
  }

  @Test
  void anInterruptedThreadStillWrites() throws IOException {
    Thread.currentThread().interrupt();
    try {
      write(folder.resolve("a"), "kept");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(folder.resolve("a")).hasContent("kept");
  }

  @Test
  void linksAndPermissionsSurvive() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
    write(link, "first");
    Files.setPosixFilePermissions(link, PosixFilePermissions.fromString("rw-r-----"));
    write(link, "second");
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("real")).hasContent("second");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(link)))
        .isEqualTo("rw-r-----");
  }

  @Test
  @Timeout(60)
  void pipesAreWrittenInPlace() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    FutureTask<String> reader = new FutureTask<>(() -> Files.readString(pipe));
    new Thread(reader).start();
    AtomicFile.checkWritable(pipe);
    write(pipe, "through");
    assertThat(reader.get()).isEqualTo("through");
    assertThat(Files.isRegularFile(pipe)).isFalse();
  }

  @Test
  void checkNamesTheCauseAndChangesNothing() throws IOException {
    AtomicFile.checkWritable(folder.resolve("new"));
    assertThat(folder).isEmptyDirectory();
    assertRefused(folder, "it is a directory");
    assertRefused(folder.resolve("absent/a"), "there is no directory");
    assertRefused(folder.resolve("x".repeat(300)), "cannot write");
    assertRefused(Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop")), "form a loop");
  }

  private static void assertRefused(Path file, String cause) {
    assertThatThrownBy(() -> AtomicFile.checkWritable(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(file.toString(), cause);
  }
}
