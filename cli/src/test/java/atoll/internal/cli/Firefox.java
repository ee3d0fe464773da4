package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Firefox, spoken to in WebDriver BiDi, since Debian has no driver for it. */
final class Firefox extends Browser implements WebSocket.Listener {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String PREFERENCES =
      """
      user_pref("network.dns.disabled", true);
      user_pref("network.trr.mode", 5);
      user_pref("network.proxy.type", 0);
      user_pref("network.captive-portal-service.enabled", false);
      user_pref("network.connectivity-service.enabled", false);
      user_pref("app.update.auto", false);
      user_pref("app.normandy.enabled", false);
      user_pref("extensions.update.enabled", false);
      user_pref("media.gmp-manager.updateEnabled", false);
      user_pref("dom.push.connection.enabled", false);
      user_pref("datareporting.policy.dataSubmissionEnabled", false);
      user_pref("datareporting.healthreport.uploadEnabled", false);
      user_pref("toolkit.telemetry.enabled", false);
      user_pref("browser.newtabpage.enabled", false);
      user_pref("dom.ipc.processPrelaunch.enabled", false);
      """;

  private final AtollProcess process;
  private final WebSocket socket;
  private final StringBuilder incoming = new StringBuilder();
  private final BlockingQueue<String> logged = new LinkedBlockingQueue<>();

  /** The front one first. */
  private final Deque<String> tabs = new ArrayDeque<>();

  private volatile CompletableFuture<JsonNode> answer = new CompletableFuture<>();
  private int commands;

  Firefox(Path profile) throws IOException, InterruptedException {
    File program = program("firefox-esr", "firefox");
    Files.writeString(profile.resolve("user.js"), PREFERENCES);
    ProcessBuilder builder =
        new ProcessBuilder(
            program.getPath(),
            "--headless",
            "--no-remote",
            "--remote-debugging-port=0",
            "--profile",
            profile.toString());
    builder
        .environment()
        .putAll(Map.of("HOME", profile.toString(), "MOZ_CRASHREPORTER_DISABLE", "1"));
    process = AtollProcess.start(builder);
    try {
      URI address = URI.create(process.awaitMatch("(ws://127\\.0\\.0\\.1:\\d+)\\s") + "/session");
      socket = HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(address, this).join();
      send("session.new", Map.of("capabilities", Map.of()));
      send("session.subscribe", Map.of("events", List.of("log.entryAdded")));
      addTab();
    } catch (RuntimeException | AssertionError e) {
      process.close();
      throw e;
    }
  }

  @Override
  void navigate(String address) {
    send(
        "browsingContext.navigate",
        Map.of("context", tabs.element(), "url", address, "wait", "complete"));
  }

  @Override
  String evaluate(String expression) {
    JsonNode result =
        send(
            "script.evaluate",
            Map.of(
                "expression",
                "Promise.resolve(" + expression + ").then(String)",
                "target",
                Map.of("context", tabs.element()),
                "awaitPromise",
                true));
    assertThat(result.path("type").asText()).as("%s", result).isEqualTo("success");
    return result.at("/result/value").asText();
  }

  @Override
  void addTab() {
    tabs.push(send("browsingContext.create", Map.of("type", "tab")).path("context").asText());
  }

  @Override
  void closeTab() {
    send("browsingContext.close", Map.of("context", tabs.pop()));
    send("browsingContext.activate", Map.of("context", tabs.element()));
  }

  @Override
  void setViewport(int width, int height) {
    send(
        "browsingContext.setViewport",
        Map.of("context", tabs.element(), "viewport", Map.of("width", width, "height", height)));
  }

  @Override
  List<String> complaints() {
    List<String> all = new ArrayList<>();
    logged.drainTo(all);
    return all;
  }

  @Override
  public void close() {
    // An orderly end, after which nothing writes to the profile.
    try (process) {
      send("browser.close", Map.of());
      process.exitCode();
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    incoming.append(part);
    if (last) {
      receive(incoming.toString());
      incoming.setLength(0);
    }
    return WebSocket.Listener.super.onText(from, part, last);
  }

  private void receive(String text) {
    try {
      JsonNode message = JSON.readTree(text);
      if (message.path("type").asText().equals("event")) {
        logged.add(message.at("/params/text").asText());
      } else {
        answer.complete(message);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonNode send(String method, Map<String, Object> parameters) {
    answer = new CompletableFuture<>();
    JsonNode command =
        JSON.valueToTree(Map.of("id", ++commands, "method", method, "params", parameters));
    socket.sendText(command.toString(), true).join();
    JsonNode reply = answer.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    assertThat(reply.path("type").asText()).as("%s", reply).isEqualTo("success");
    return reply.path("result");
  }
}
