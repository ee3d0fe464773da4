package atoll.internal.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.formats.write.IoConsumer;
import atoll.internal.service.job.JobJson;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.eclipse.jetty.http.HttpCookie;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;

/** One request and its answer, on a thread that may block. */
final class HttpCall {
  static final int OK = 200;
  static final int ACCEPTED = 202;
  static final int NO_CONTENT = 204;
  static final int SEE_OTHER = 303;
  static final int BROKEN = 500;
  static final String JSON = "application/json";
  static final String HTML = "text/html; charset=utf-8";

  private final Request request;
  private final Response response;

  HttpCall(Request request, Response response) {
    this.request = request;
    this.response = response;
    // Checking a large problem is silent, and no reason to give up; a stalled read or write still
    // is.
    request.addIdleTimeoutListener(timeout -> false);
    header("Cache-Control", "no-store");
    header("X-Content-Type-Options", "nosniff");
    header("Content-Security-Policy", "frame-ancestors 'none'");
    header("Referrer-Policy", "no-referrer");
  }

  /**
   * A HEAD is answered as a GET, whose body the server leaves out; but not for an endless stream.
   */
  String method() {
    return request.getMethod().equals("HEAD") && !path().endsWith("/events")
        ? "GET"
        : request.getMethod();
  }

  String path() {
    return String.valueOf(request.getHttpURI().getPath());
  }

  String query() {
    return Objects.toString(request.getHttpURI().getQuery(), "");
  }

  /** Empty if it is absent, like {@link #bearer} and {@link #cookie}. */
  String parameter(String name) {
    try {
      return Objects.toString(Request.extractQueryParameters(request).getValue(name), "");
    } catch (RuntimeException malformed) {
      return "";
    }
  }

  String bearer() {
    String[] words = Objects.toString(request.getHeaders().get("Authorization"), "").split(" +", 2);
    return words.length == 2 && words[0].equalsIgnoreCase("Bearer") ? words[1].strip() : "";
  }

  String cookie() {
    return Request.getCookies(request).stream()
        .filter(each -> each.getName().equals(cookieName()))
        .map(HttpCookie::getValue)
        .findFirst()
        .orElse("");
  }

  void setCookie(String value) {
    Response.addCookie(
        response,
        HttpCookie.build(cookieName(), value)
            .httpOnly(true)
            .secure(request.isSecure())
            .sameSite(HttpCookie.SameSite.STRICT)
            .build());
  }

  /** What the request says of its body's size; negative if nothing. */
  long length() {
    return request.getLength();
  }

  InputStream body() {
    return Content.Source.asInputStream(request);
  }

  /** Reads and drops up to so many bytes, for as long as they keep coming. */
  void discardBody(long most) {
    byte[] scratch = new byte[1 << 16];
    try {
      InputStream in = body();
      for (long left = most, read = 0; left > 0 && read >= 0; left -= read) {
        read = in.read(scratch);
      }
    } catch (IOException gone) {
      // It has had its answer.
    }
  }

  void header(String name, String value) {
    response.getHeaders().put(name, value);
  }

  boolean answered() {
    return response.isCommitted();
  }

  void send(int status, String type, byte[] body) throws IOException {
    response.setStatus(status);
    header("Content-Type", type);
    Content.Sink.write(response, true, ByteBuffer.wrap(body));
  }

  void json(int status, Object value) throws IOException {
    send(status, JSON, (JobJson.text(value) + "\n").getBytes(UTF_8));
  }

  /**
   * If writing fails, the answer is not completed, so that no client takes a part for the whole.
   */
  void stream(String type, IoConsumer<OutputStream> content) throws IOException {
    response.setStatus(OK);
    header("Content-Type", type);
    OutputStream out = new BufferedOutputStream(Content.Sink.asOutputStream(response), 1 << 16);
    content.accept(out);
    out.close();
  }

  /** Services on one host each have their own. */
  private String cookieName() {
    return "atoll-" + Request.getLocalPort(request);
  }
}
