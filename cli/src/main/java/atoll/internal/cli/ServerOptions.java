package atoll.internal.cli;

import atoll.internal.engine.support.InputException;
import atoll.internal.service.client.ServiceClient;
import atoll.internal.service.http.AccessToken;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to reach a service. */
final class ServerOptions {
  @Option(
      names = "--server",
      paramLabel = "URL",
      description = "The address that 'atoll serve' prints.")
  private @Nullable String url;

  @Option(
      names = "--token",
      paramLabel = "FILE",
      description = "The file with the service's token.")
  private @Nullable Path token;

  @Option(
      names = "--trust",
      paramLabel = "FILE.pem",
      description = "The service's certificate, or its authority's. Default: the system's.")
  private @Nullable Path trust;

  boolean given() {
    return url != null;
  }

  void plan(FilePlan plan) {
    plan.reads("the token", token);
    plan.reads("the trusted certificate", trust);
  }

  /** Null without {@code --server}. */
  @Nullable ServiceClient client(boolean insecure) {
    if (url == null) {
      if (token != null || trust != null) {
        throw new InputException("--token and --trust need --server URL");
      }
      return null;
    }
    if (token == null) {
      throw new InputException(
          "--server needs --token FILE; the service keeps it as 'token' in its --dir");
    }
    return new ServiceClient(url, AccessToken.read(token), trust, insecure);
  }
}
