package atoll.internal.cli.cluster;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Hosts in network namespaces of their own, joined by a bridge in host 0's. Nothing is added to the
 * machine's own network, and no route leads out. Needs root, iproute2 and nftables.
 */
final class Namespaces implements Network {
  private static final Pattern DROPPED = Pattern.compile("counter packets (\\d+)");

  private final List<String> names = new ArrayList<>();

  /** Makes the hosts, or removes what it made and throws if this machine does not allow them. */
  Namespaces(int hosts) throws IOException {
    try {
      for (int host = 0; host < hosts; host++) {
        add(host);
      }
      drop(0, 1);
      heal(0);
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  @Override
  public String address(int host) {
    return "10.77.0." + (host + 1);
  }

  @Override
  public ProcessBuilder on(int host, List<String> command) {
    return new ProcessBuilder(
        Stream.concat(Stream.of("ip", "netns", "exec", names.get(host)), command.stream())
            .toList());
  }

  /** Silently drops a share of the packets to and from a host; 100 cuts it off. */
  void drop(int host, int percent) throws IOException {
    String rule = (percent == 100 ? "" : "numgen random mod 100 < " + percent) + " counter drop";
    run(
        on(
            host,
            List.of(
                "nft",
                """
        table inet fault {
          chain arriving { type filter hook input priority 0; iifname "eth0" %1$s; }
          chain leaving { type filter hook output priority 0; oifname "eth0" %1$s; }
        }
        """
                    .formatted(rule))));
  }

  /** The packets dropped since {@link #drop}. */
  long dropped(int host) throws IOException {
    Matcher counters = DROPPED.matcher(run(on(host, List.of("nft", "list table inet fault"))));
    return counters.results().mapToLong(counter -> Long.parseLong(counter.group(1))).sum();
  }

  void heal(int host) throws IOException {
    run(on(host, List.of("nft", "delete table inet fault")));
  }

  @Override
  public void close() throws IOException {
    while (!names.isEmpty()) {
      ip("netns delete " + names.remove(0));
    }
  }

  private void add(int host) throws IOException {
    String name = "atoll-test-" + ProcessHandle.current().pid() + "-" + host;
    ip("netns add " + name);
    names.add(name);
    String hub = "-n " + names.get(0);
    if (host == 0) {
      ip(hub + " link add eth0 type bridge");
    } else {
      ip(hub + " link add port" + host + " type veth peer name eth0 netns " + name);
      ip(hub + " link set port" + host + " master eth0 up");
    }
    ip("-n " + name + " address add " + address(host) + "/24 dev eth0");
    ip("-n " + name + " link set eth0 up");
    ip("-n " + name + " link set lo up");
  }

  private static void ip(String arguments) throws IOException {
    run(new ProcessBuilder(("ip " + arguments).split(" ")));
  }

  private static String run(ProcessBuilder command) throws IOException {
    Process process = command.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(String.join(" ", command.command()) + ": " + output.strip());
    }
    return output;
  }
}
