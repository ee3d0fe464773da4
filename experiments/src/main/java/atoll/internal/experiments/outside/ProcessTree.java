package atoll.internal.experiments.outside;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/** A started program and all that it starts in turn. Closing ends them all. */
final class ProcessTree implements AutoCloseable {
  /** Its processes inherit this variable, which finds those that have left their parent. */
  private static final String MARK = "ATOLL_COMPARE_RUN";

  private final String id = UUID.randomUUID().toString();
  private final Process root;
  private final Set<ProcessHandle> known = new HashSet<>();

  ProcessTree(List<String> command, Path folder) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put(MARK, id);
    root = builder.start();
    root.getOutputStream().close();
  }

  Process root() {
    return root;
  }

  /** Asks them to end, so that they may save a tour, and waits a while for the first. */
  void stop(long patienceMillis) throws InterruptedException {
    members().forEach(ProcessHandle::destroy);
    root.waitFor(patienceMillis, TimeUnit.MILLISECONDS);
  }

  @Override
  public void close() {
    // One may start another just before it is ended.
    Set<ProcessHandle> ended = new HashSet<>();
    for (boolean more = true; more; ) {
      List<ProcessHandle> alive = members();
      alive.forEach(ProcessHandle::destroyForcibly);
      more = ended.addAll(alive);
    }
    root.onExit().completeOnTimeout(root, 5, TimeUnit.SECONDS).join();
  }

  private List<ProcessHandle> members() {
    known.add(root.toHandle());
    root.descendants().forEach(known::add);
    ProcessHandle.allProcesses().filter(this::marked).forEach(known::add);
    return known.stream().filter(ProcessHandle::isAlive).toList();
  }

  private boolean marked(ProcessHandle process) {
    try {
      return Files.readString(
              Path.of("/proc", Long.toString(process.pid()), "environ"),
              StandardCharsets.ISO_8859_1)
          .contains(MARK + "=" + id);
    } catch (IOException goneOrAnotherUsers) {
      return false;
    }
  }
}
