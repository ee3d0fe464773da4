package atoll.internal.service.http;

import atoll.internal.coordinator.run.RunService;
import atoll.internal.engine.support.InputException;
import atoll.internal.service.job.JobFolder;
import atoll.internal.service.job.Jobs;
import atoll.internal.service.job.ServiceSettings;
import atoll.internal.worker.runtime.Causes;
import atoll.internal.worker.transport.Endpoint;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.eclipse.jetty.server.AbstractConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** A standing service: its folder, its jobs, and the HTTP server before them. */
public final class JobServer implements AutoCloseable {
  public static final String TOKEN_FILE = "token";

  private static final int THREADS_BESIDE_STREAMS = 200;
  private static final int LEAST_THREADS = 4;
  private static final int STOP_MILLIS = 200;

  private final JobFolder folder;
  private final Server server;
  private final ServerConnector connector;
  private final String scheme;
  private @Nullable Jobs jobs;

  private JobServer(JobFolder folder, HttpSettings http) throws IOException {
    this.folder = folder;
    QueuedThreadPool threads =
        new QueuedThreadPool(JobRoutes.MOST_STREAMS + THREADS_BESIDE_STREAMS, LEAST_THREADS);
    threads.setName("atoll-http");
    threads.setDaemon(true);
    threads.setStopTimeout(STOP_MILLIS);
    server = new Server(threads);
    ErrorHandler errors = new ErrorHandler();
    errors.setDefaultResponseMimeType(HttpCall.JSON);
    server.setErrorHandler(errors);
    HttpConfiguration configuration = new HttpConfiguration();
    configuration.setSendServerVersion(false);
    SSLContext context = HttpsContexts.ofServer(http, folder.root());
    SslContextFactory.Server tls = null;
    if (context != null) {
      tls = new SslContextFactory.Server();
      tls.setSslContext(context);
      // The cluster's certificate names no host: clients compare it whole.
      configuration.addCustomizer(new SecureRequestCustomizer(false));
    }
    scheme = tls == null ? "http" : "https";
    connector =
        new ServerConnector(
            server,
            0,
            1,
            AbstractConnectionFactory.getFactories(tls, new HttpConnectionFactory(configuration)));
    connector.setHost(http.address().host());
    connector.setPort(http.address().port());
    connector.setAcceptQueueSize(JobRoutes.MOST_STREAMS);
    server.addConnector(connector);
  }

  /**
   * Goes on with the folder's queue, and answers from now on.
   *
   * @param cores opens what the jobs run on
   * @throws InputException if the folder, the address or a key cannot be used
   */
  public static JobServer start(
      Path root,
      HttpSettings http,
      ServiceSettings settings,
      Supplier<RunService> cores,
      Consumer<String> notices,
      Consumer<String> warnings)
      throws IOException {
    JobFolder folder = JobFolder.open(root);
    JobServer service = null;
    try {
      AccessToken token = AccessToken.keptIn(root.resolve(TOKEN_FILE));
      service = new JobServer(folder, http);
      // First, so that a port that is taken starts no job.
      service.bind(http.address());
      service.serve(new Jobs(folder, settings, cores, notices, warnings), token, warnings);
      return service;
    } catch (IOException | RuntimeException e) {
      if (service != null) {
        service.close();
      }
      folder.close();
      throw e;
    }
  }

  public URI url() {
    return URI.create(
        scheme
            + "://"
            + new Endpoint(String.valueOf(connector.getHost()), connector.getLocalPort()));
  }

  /** Each as its method and template. */
  public List<String> routes() {
    return ((Router) server.getHandler()).routes();
  }

  /** Takes no more jobs, and leaves those that have not ended in the folder for the next start. */
  @Override
  public void close() throws IOException {
    try (folder) {
      try {
        server.stop();
      } catch (Exception e) {
        throw new IOException("the HTTP server did not stop: " + Causes.of(e), e);
      } finally {
        connector.close();
        Optional.ofNullable(jobs).ifPresent(Jobs::close);
      }
    }
  }

  private void bind(Endpoint address) {
    try {
      connector.open();
    } catch (IOException e) {
      throw new InputException(
          "cannot serve on "
              + address
              + ": "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
          e);
    }
  }

  private void serve(Jobs started, AccessToken token, Consumer<String> warnings)
      throws IOException {
    jobs = started;
    server.setHandler(new Router(started, token, warnings));
    try {
      server.start();
    } catch (Exception e) {
      throw new IOException("the HTTP server did not start: " + Causes.of(e), e);
    }
  }
}
