package atoll.internal.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that a coordinator and a worker share. */
final class NetworkOptions {
  @Option(
      names = "--bind",
      paramLabel = "HOST[:PORT]",
      description =
          "The local address, where it differs from --listen, as in a container or behind NAT.")
  @Nullable String bind;

  @Option(
      names = "--key",
      paramLabel = "FILE",
      description = "The cluster's key from 'atoll keygen', for mutual TLS.")
  @Nullable Path key;

  @Option(
      names = "--insecure",
      description =
          "Allow an address beyond loopback without a key. Whoever reaches it can control the run.")
  boolean insecure;
}
