package atoll.internal.cli;

import atoll.api.Cluster;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code atoll keygen}. */
@Command(name = "keygen", description = "Make a cluster key.")
final class KeygenCommand implements Callable<Integer> {
  private final Invocation invocation;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "A new file, which only its owner will be able to read.")
  private Path out = Path.of("");

  KeygenCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() {
    new FilePlan().writes("--out", out);
    Cluster.createKey(out);
    invocation
        .console()
        .notice(
            "wrote " + out + "; copy it to each machine and give it as --key to solve and worker");
    return 0;
  }
}
