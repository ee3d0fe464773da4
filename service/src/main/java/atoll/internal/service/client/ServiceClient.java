package atoll.internal.service.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.engine.support.InputException;
import atoll.internal.service.http.HttpsContexts;
import atoll.internal.service.job.JobEvents;
import atoll.internal.service.job.JobJson;
import atoll.internal.service.job.JobLimits;
import atoll.internal.service.job.JobStatus;
import atoll.internal.service.job.RefusedRequest;
import atoll.internal.worker.transport.Endpoint;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/**
 * Calls a service's routes. What the service turns down is a {@link RefusedRequest}, and not
 * reaching it is an {@link IOException} that names it. Safe on any thread.
 */
public final class ServiceClient {
  private static final int CONNECT_MILLIS = 10_000;

  /** A large problem takes a while to check. */
  private static final int ANSWER_MILLIS = 120_000;

  /** Several of a stream's heartbeats. */
  private static final int EVENT_MILLIS = 30_000;

  private static final int LONGEST_ERROR = 1 << 16;

  /** Hears a job's events. */
  @FunctionalInterface
  public interface EventReader {
    void heard(String kind, JsonNode data);
  }

  private final String url;
  private final String token;
  private final List<Certificate> trusted;
  private final @Nullable SSLSocketFactory sockets;

  /**
   * Checks the address, and connects to nothing yet.
   *
   * @param trust certificates in PEM, in the place of the system's
   * @param insecure whether the token may go beyond loopback without TLS
   */
  public ServiceClient(String address, String token, @Nullable Path trust, boolean insecure) {
    Matcher form =
        Pattern.compile("(?i)(?:(https?)://)?([^/?#@\\s]+)(/[\\w./~-]*)?").matcher(address.strip());
    if (!form.matches()) {
      throw new InputException(
          "--server takes a URL such as http://127.0.0.1:7380, not '" + address + "'");
    }
    String scheme = Objects.requireNonNullElse(form.group(1), "http").toLowerCase(Locale.ROOT);
    Endpoint host = Endpoint.parse("--server", form.group(2), 0);
    if (scheme.equals("http") && !insecure && !host.loopback()) {
      throw new InputException(
          host.host()
              + " is not a loopback address, so the token would travel in the clear; use https, or --insecure on a network that you trust");
    }
    url =
        scheme
            + "://"
            + form.group(2)
            + Objects.toString(form.group(3), "").replaceFirst("/+$", "");
    this.token = token;
    trusted = trust == null ? List.of() : HttpsContexts.certificates(trust);
    sockets = trust == null ? null : HttpsContexts.trusting(trusted).getSocketFactory();
  }

  public String url() {
    return url;
  }

  public JobLimits limits() throws IOException {
    return JobJson.MAPPER.treeToValue(
        json("GET", "/v1/service", null).path("limits"), JobLimits.class);
  }

  public JobStatus submit(byte[] request) throws IOException {
    return statusIn(json("POST", "/v1/jobs", request));
  }

  public JobStatus status(String id) throws IOException {
    return statusIn(json("GET", route(id), null));
  }

  public List<JobStatus> list(boolean all) throws IOException {
    return json("GET", "/v1/jobs?all=" + all, null)
        .path("jobs")
        .valueStream()
        .map(ServiceClient::statusIn)
        .toList();
  }

  public JobStatus stop(String id) throws IOException {
    return statusIn(json("POST", route(id) + "/stop", new byte[0]));
  }

  public void delete(String id) throws IOException {
    bytes("DELETE", route(id), null);
  }

  /** The object of {@code solve --json}. */
  public byte[] result(String id) throws IOException {
    return bytes("GET", route(id) + "/result", null);
  }

  public byte[] certificate(String id) throws IOException {
    return bytes("GET", route(id) + "/certificate", null);
  }

  /** Passes on a job's events from its beginning, and returns its end. */
  public JobStatus follow(String id, EventReader reader) throws IOException {
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(open("GET", route(id) + "/events", null, EVENT_MILLIS), UTF_8))) {
      String kind = "";
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith("event: ")) {
          kind = line.substring("event: ".length());
        } else if (line.startsWith("data: ")) {
          JsonNode data = JobJson.MAPPER.readTree(line.substring("data: ".length()));
          if (kind.equals(JobEvents.END)) {
            return statusIn(data);
          }
          reader.heard(kind, data);
        }
      }
    }
    throw new EOFException("the service at " + url + " broke off");
  }

  private static JobStatus statusIn(JsonNode job) {
    return JobJson.MAPPER.convertValue(job, JobStatus.class);
  }

  private static String route(String id) {
    return "/v1/jobs/" + URLEncoder.encode(id, UTF_8);
  }

  private JsonNode json(String method, String route, byte @Nullable [] body) throws IOException {
    byte[] answer = bytes(method, route, body);
    try {
      return JobJson.MAPPER.readTree(answer);
    } catch (IOException e) {
      throw new InputException(url + " does not answer as an Atoll service does", e);
    }
  }

  private byte[] bytes(String method, String route, byte @Nullable [] body) throws IOException {
    try (InputStream in = open(method, route, body, ANSWER_MILLIS)) {
      return in.readAllBytes();
    }
  }

  private InputStream open(String method, String route, byte @Nullable [] body, int patienceMillis)
      throws IOException {
    try {
      HttpURLConnection connection = connect(method, route, patienceMillis);
      if (body != null) {
        connection.setDoOutput(true);
        connection.setRequestProperty("Content-Type", "application/json");
        try (OutputStream out = connection.getOutputStream()) {
          out.write(body);
        }
      }
      int status = connection.getResponseCode();
      if (status / 100 != 2) {
        throw new RefusedRequest(status, errorIn(connection, status));
      }
      return connection.getInputStream();
    } catch (SSLHandshakeException e) {
      throw new InputException(
          url
              + (e.getCause() instanceof CertificateException
                  ? " has a certificate that is not trusted here; give it with --trust FILE"
                  : " does not agree on TLS: " + e.getMessage()),
          e);
    } catch (IOException e) {
      throw new IOException(
          "cannot reach the service at "
              + url
              + ": "
              + (e instanceof UnknownHostException ? "the host name is unknown" : e.getMessage()),
          e);
    }
  }

  private HttpURLConnection connect(String method, String route, int patienceMillis)
      throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection) URI.create(url + route).toURL().openConnection();
    if (sockets != null && connection instanceof HttpsURLConnection secure) {
      secure.setSSLSocketFactory(sockets);
      // Asked only where the name does not fit. The very certificate that is trusted needs none.
      secure.setHostnameVerifier((host, session) -> isTrustedItself(session));
    }
    connection.setRequestMethod(method);
    connection.setRequestProperty("Authorization", "Bearer " + token);
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(CONNECT_MILLIS);
    connection.setReadTimeout(patienceMillis);
    return connection;
  }

  private boolean isTrustedItself(SSLSession session) {
    try {
      return trusted.contains(session.getPeerCertificates()[0]);
    } catch (SSLPeerUnverifiedException e) {
      return false;
    }
  }

  private String errorIn(HttpURLConnection connection, int status) {
    String usual = url + " answers with status " + status + ", and not as an Atoll service does";
    try (InputStream in = connection.getErrorStream()) {
      return in == null
          ? usual
          : JobJson.MAPPER.readTree(in.readNBytes(LONGEST_ERROR)).path("error").asText(usual);
    } catch (IOException notJson) {
      return usual;
    }
  }
}
