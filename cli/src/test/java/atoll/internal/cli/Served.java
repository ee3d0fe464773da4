package atoll.internal.cli;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;

/** {@code atoll serve} as a process, with its jobs in the folder {@code service}. */
final class Served implements AutoCloseable {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final AtollProcess process;
  final String url;
  final Path tokenFile;
  final String token;

  Served(Path folder, String options) throws IOException, InterruptedException {
    process =
        AtollProcess.start(
            folder,
            ("serve --dir service "
                    + (options.contains("--http") ? "" : "--http 127.0.0.1:0 ")
                    + options)
                .strip()
                .split(" "));
    try {
      url = process.awaitMatch("serving at (\\S+) ");
    } catch (AssertionError e) {
      process.close();
      throw e;
    }
    tokenFile = folder.resolve("service/token");
    token = Files.readString(tokenFile).strip();
  }

  /** The options of its clients. */
  String client() {
    return " --server " + url + " --token " + tokenFile;
  }

  HttpResponse<String> send(
      String method, String route, HttpRequest.BodyPublisher body, String... headers)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + route)).method(method, body);
    return HTTP.send(
        (headers.length == 0 ? request : request.headers(headers)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  /** With the token. Single quotes in the body stand for double ones. */
  HttpResponse<String> call(String method, String route, String body)
      throws IOException, InterruptedException {
    return send(
        method,
        route,
        HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')),
        "Authorization",
        "Bearer " + token);
  }

  HttpResponse<String> submit(String body) throws IOException, InterruptedException {
    return call("POST", "/v1/jobs", body);
  }

  @Override
  public void close() throws IOException {
    process.close();
  }
}
