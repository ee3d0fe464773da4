package atoll.internal.service.http;

import atoll.internal.engine.support.InputException;
import atoll.internal.service.job.Jobs;
import atoll.internal.service.job.RefusedRequest;
import atoll.internal.worker.runtime.Causes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Lets in those who have the token, finds each request's route, and words every refusal as JSON.
 */
final class Router extends Handler.Abstract {
  private static final String HEALTH = "/healthz";

  /** So much of a refused body is still read, so that its sender gets as far as the answer. */
  private static final long MOST_DISCARDED = 1L << 30;

  /** What a route does. */
  private interface RouteAction {
    void run(HttpCall call, String id) throws IOException, InterruptedException;
  }

  /** A route, whose template may have a job's id in it. */
  private record HttpRoute(String method, String template, Pattern path, RouteAction action) {}

  private final List<HttpRoute> routes = new ArrayList<>();
  private final AccessToken token;
  private final PageRoutes pages;
  private final Consumer<String> warnings;

  Router(Jobs all, AccessToken token, Consumer<String> warnings) {
    this.token = token;
    this.warnings = warnings;
    JobRoutes jobs = new JobRoutes(all);
    pages = new PageRoutes(all);
    add("POST", "/v1/jobs", (call, id) -> jobs.submit(call));
    add("GET", "/v1/jobs", (call, id) -> jobs.list(call));
    add("GET", "/v1/jobs/{id}", jobs::status);
    add("DELETE", "/v1/jobs/{id}", jobs::delete);
    add("GET", "/v1/jobs/{id}/result", jobs::result);
    add("GET", "/v1/jobs/{id}/events", jobs::events);
    add("GET", "/v1/jobs/{id}/certificate", jobs::certificate);
    add("POST", "/v1/jobs/{id}/stop", jobs::stop);
    add("GET", "/v1/service", (call, id) -> pages.service(call));
    add("GET", HEALTH, (call, id) -> pages.health(call));
    add("GET", "/metrics", (call, id) -> pages.metrics(call));
    add("GET", "/openapi.json", (call, id) -> pages.openApi(call));
    add("GET", "/", (call, id) -> pages.overview(call));
    add("GET", "/jobs/{id}/", pages::job);
    add("GET", "/jobs/{id}/state", pages::news);
  }

  /** Each as its method and template. */
  List<String> routes() {
    return routes.stream().map(route -> route.method() + " " + route.template()).toList();
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    HttpCall call = new HttpCall(request, response);
    try {
      answer(call);
      callback.succeeded();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      callback.failed(e);
    } catch (IOException | RuntimeException e) {
      callback.failed(e);
    }
    return true;
  }

  private void answer(HttpCall call) throws IOException, InterruptedException {
    try {
      if (admits(call)) {
        route(call);
      }
    } catch (RefusedRequest e) {
      refuse(call, e.status(), e);
    } catch (InputException e) {
      refuse(call, RefusedRequest.BAD, e);
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      if (call.answered()) {
        throw new IOException("the answer broke off", e);
      }
      warnings.accept(call.method() + " " + call.path() + " failed: " + Causes.of(e));
      call.json(HttpCall.BROKEN, Map.of("error", "the service failed: " + Causes.of(e)));
    }
  }

  /** Answers the others itself. */
  private boolean admits(HttpCall call) throws IOException {
    boolean reads = call.method().equals("GET");
    boolean front = reads && call.path().equals("/");
    if (front && token.is(call.parameter("token").strip())) {
      call.setCookie(token.cookie());
      call.header("Location", "./");
      call.send(HttpCall.SEE_OTHER, HttpCall.HTML, new byte[0]);
      return false;
    }
    if (token.is(call.bearer())
        || (reads && (call.path().equals(HEALTH) || token.isCookie(call.cookie())))) {
      return true;
    }
    pages.noteRefusal(RefusedRequest.UNAUTHORIZED);
    call.header("WWW-Authenticate", "Bearer");
    if (front) {
      pages.signIn(call);
    } else {
      call.json(
          RefusedRequest.UNAUTHORIZED,
          Map.of(
              "error",
              call.bearer().isEmpty()
                  ? "this needs the service's token, as Authorization: Bearer TOKEN"
                  : "this is not the service's token"));
    }
    return false;
  }

  private void route(HttpCall call) throws IOException, InterruptedException {
    List<String> allowed = new ArrayList<>();
    for (HttpRoute route : routes) {
      Matcher path = route.path().matcher(call.path());
      if (path.matches()) {
        if (route.method().equals(call.method())) {
          route.action().run(call, path.groupCount() == 0 ? "" : path.group(1));
          return;
        }
        allowed.add(route.method());
      }
    }
    if (allowed.isEmpty()) {
      throw new RefusedRequest(
          RefusedRequest.UNKNOWN, "there is no such route; /openapi.json lists them");
    }
    call.header("Allow", String.join(", ", allowed));
    throw new RefusedRequest(
        RefusedRequest.WRONG_METHOD, "this route takes " + String.join(" or ", allowed));
  }

  private void refuse(HttpCall call, int status, RuntimeException cause) throws IOException {
    pages.noteRefusal(status);
    if (status == RefusedRequest.TOO_MANY || status == RefusedRequest.UNAVAILABLE) {
      call.header("Retry-After", "5");
    }
    call.json(status, Map.of("error", String.valueOf(cause.getMessage())));
    if (status == RefusedRequest.TOO_LARGE) {
      call.discardBody(MOST_DISCARDED);
    }
  }

  private void add(String method, String template, RouteAction action) {
    routes.add(
        new HttpRoute(
            method,
            template,
            Pattern.compile(template.replace(".", "\\.").replace("{id}", "([^/]+)")),
            action));
  }
}
