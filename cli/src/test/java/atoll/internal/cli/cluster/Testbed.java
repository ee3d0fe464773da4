package atoll.internal.cli.cluster;

import atoll.internal.cli.AtollProcess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The processes of one cluster. They end with it, or with the test's JVM if that is stopped. */
final class Testbed implements AutoCloseable {
  /**
   * Many of these processes share the machine. A full collection leaves no dead space, which would
   * be counted as live.
   */
  static final List<String> LIGHT = List.of("-Xmx512m", "-XX:MarkSweepDeadRatio=0");

  /** A worker's process, its host in the network, and its name in results and metrics. */
  record Worker(AtollProcess process, int host, String name) {}

  private final Path folder;
  private final Network network;
  private final String address;
  private final List<AtollProcess> processes = new CopyOnWriteArrayList<>();
  private final Thread hook = new Thread(this::clear);

  /** Takes over the network. */
  Testbed(Path folder, Network network) throws IOException {
    this.folder = folder;
    this.network = network;
    address = network.address(0) + ":" + Network.freePort();
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** The coordinator's. */
  String address() {
    return address;
  }

  /** Starts the product on a host, in the test's folder. Arguments are separated by spaces. */
  AtollProcess start(int host, String arguments) {
    List<String> command = AtollProcess.command(LIGHT, arguments.strip().split(" +"));
    AtollProcess process = AtollProcess.start(network.on(host, command).directory(folder.toFile()));
    processes.add(process);
    return process;
  }

  Worker worker(int host, String options) throws IOException {
    String name = network.address(host) + ":" + Network.freePort();
    return new Worker(
        start(host, "worker --threads 1 --join " + address + " --listen " + name + " " + options),
        host,
        name);
  }

  /** Starts a coordinator that leaves all the searching to workers. */
  Watched coordinator(String options) throws IOException {
    return coordinator("towns.csv", options);
  }

  Watched coordinator(String problem, String options) throws IOException {
    int port = Network.freePort();
    return new Watched(
        start(
            0,
            "solve "
                + problem
                + " --json --threads 0 --listen "
                + address
                + " --watch "
                + port
                + " "
                + options),
        network,
        port);
  }

  @Override
  public void close() {
    clear();
    Runtime.getRuntime().removeShutdownHook(hook);
  }

  private void clear() {
    try (network) {
      processes.forEach(process -> process.process().destroyForcibly());
      for (AtollProcess process : processes) {
        process.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
