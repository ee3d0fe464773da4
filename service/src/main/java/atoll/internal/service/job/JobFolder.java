package atoll.internal.service.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.coordinator.files.AtomicFile;
import atoll.internal.coordinator.files.WriterLock;
import atoll.internal.engine.support.InputException;
import atoll.internal.formats.write.IoConsumer;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A service's folder, held by one process. Each file is written whole or not at all, and one file
 * makes a job exist and another makes it ended. So a kill at any moment leaves every job either
 * queued or complete.
 */
public final class JobFolder implements AutoCloseable {
  static final int FORMAT = 1;

  private static final String MARK = "service.json";
  private static final String JOBS = "jobs";

  /** The disk must have this much room left after a job has been stored, for the results. */
  private static final long SPARE_BYTES = 16 << 20;

  private final Path root;
  private final WriterLock lock;

  /** Finding it reads the table of mounts, which is too slow for each job. */
  private final FileStore disk;

  private JobFolder(Path root, FileStore disk, WriterLock lock) {
    this.disk = disk;
    this.root = root;
    this.lock = lock;
  }

  /**
   * Makes or continues a folder. Throws {@link InputException} if it is busy or not a service's.
   */
  public static JobFolder open(Path root) {
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new InputException(root + " is a file; --dir takes a folder");
    }
    if (Files.exists(root.resolve(JOBS)) && !Files.exists(root.resolve(MARK))) {
      throw new InputException(
          root + " already holds " + JOBS + " but no " + MARK + "; use another --dir");
    }
    try {
      JobFolder folder =
          new JobFolder(
              root,
              Files.getFileStore(Files.createDirectories(root)),
              WriterLock.onFolder(root, "another atoll serve is using " + root));
      try {
        folder.claim();
      } catch (IOException | RuntimeException e) {
        folder.close();
        throw e;
      }
      return folder;
    } catch (IOException e) {
      throw new InputException("cannot write to " + root + ": " + AtomicFile.reason(e), e);
    }
  }

  public Path root() {
    return root;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  Path path(String id, JobFile file) {
    return folderOf(id).resolve(file.fileName());
  }

  boolean has(String id, JobFile file) {
    return JobRequest.ID.matcher(id).matches() && Files.exists(path(id, file));
  }

  /** The names of the jobs' folders, those that a kill left without a job included. */
  List<String> ids() throws IOException {
    try (Stream<Path> folders = Files.list(root.resolve(JOBS))) {
      return folders
          .filter(Files::isDirectory)
          .map(folder -> String.valueOf(folder.getFileName()))
          .filter(JobRequest.ID.asMatchPredicate())
          .toList();
    }
  }

  /** Returns once the job is on the disk. */
  void add(JobHeader header, byte[] request) throws IOException {
    if (disk.getUsableSpace() < request.length + SPARE_BYTES) {
      throw new IOException("its disk is full");
    }
    delete(header.id());
    Files.createDirectory(folderOf(header.id()));
    try {
      write(
          header.id(),
          JobFile.JOB,
          out -> {
            out.write((JobJson.text(header) + "\n").getBytes(UTF_8));
            out.write(request);
          });
    } catch (IOException e) {
      delete(header.id());
      throw e;
    }
    AtomicFile.syncDirectoryOf(folderOf(header.id()));
  }

  void write(String id, JobFile file, IoConsumer<OutputStream> content) throws IOException {
    AtomicFile.write(path(id, file), content);
  }

  JobHeader header(String id) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(path(id, JobFile.JOB)))) {
      JobHeader header = JobJson.MAPPER.readValue(firstLine(in), JobHeader.class);
      if (header == null || !id.equals(header.id())) {
        throw new IOException("it is not this job's");
      }
      return header;
    }
  }

  byte[] request(String id) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(path(id, JobFile.JOB)))) {
      firstLine(in);
      return in.readAllBytes();
    }
  }

  /** How a job ended; null if it has not, or is not there. */
  @Nullable JobStatus end(String id) throws IOException {
    try {
      return has(id, JobFile.END)
          ? JobJson.MAPPER.readValue(Files.readAllBytes(path(id, JobFile.END)), JobStatus.class)
          : null;
    } catch (NoSuchFileException justDeleted) {
      return null;
    }
  }

  /** The size of a job's files. */
  long bytes(String id) {
    return Stream.of(Objects.requireNonNullElse(folderOf(id).toFile().listFiles(), new File[0]))
        .mapToLong(File::length)
        .sum();
  }

  /** The job is gone with its first step, and the next start clears away whatever is left. */
  void delete(String id) throws IOException {
    if (Files.deleteIfExists(path(id, JobFile.JOB))) {
      AtomicFile.syncDirectoryOf(path(id, JobFile.JOB));
    }
    for (File file : Objects.requireNonNullElse(folderOf(id).toFile().listFiles(), new File[0])) {
      Files.deleteIfExists(file.toPath());
    }
    Files.deleteIfExists(folderOf(id));
  }

  private Path folderOf(String id) {
    return root.resolve(JOBS).resolve(id);
  }

  private void claim() throws IOException {
    Path mark = root.resolve(MARK);
    if (!Files.exists(mark)) {
      AtomicFile.write(
          mark, out -> out.write((JobJson.text(Map.of("format", FORMAT)) + "\n").getBytes(UTF_8)));
    }
    JsonNode format;
    try {
      format = JobJson.MAPPER.readTree(mark.toFile()).path("format");
    } catch (IOException e) {
      throw new InputException(mark + " is damaged; use another --dir", e);
    }
    if (!format.isInt() || format.intValue() != FORMAT) {
      throw new InputException(
          mark
              + " has "
              + (format.isMissingNode() ? "no format" : "format " + format)
              + ", and this Atoll reads format "
              + FORMAT
              + "; use another --dir");
    }
    if (!Files.exists(root.resolve(JOBS))) {
      Files.createDirectory(root.resolve(JOBS));
      // Problems are their owners' business, and not that of the machine's other users.
      if (root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(
            root.resolve(JOBS), PosixFilePermissions.fromString("rwx------"));
      }
      AtomicFile.syncDirectoryOf(root.resolve(JOBS));
    }
  }

  private static byte[] firstLine(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
      line.write(next);
    }
    return line.toByteArray();
  }
}
