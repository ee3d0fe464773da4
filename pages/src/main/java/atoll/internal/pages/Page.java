package atoll.internal.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One HTML file that holds its styles, scripts and data. Users' text travels only in the JSON data,
 * which the scripts show as text, and the page's policy lets no other script run.
 */
public enum Page {
  RUN(
      "run.html",
      "camera.js tour.js timeline.js day.js stops.js convergence.js islands.js inside.js live.js run.js"),
  EXPERIMENT("experiment.html", "islands.js experiment.js"),
  SERVICE("service.html", "service.js");

  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
  private static final String DATA = "\0";

  /** Making one takes longer than a service's small job. */
  private static final Map<Page, String[]> FRAMES = new ConcurrentHashMap<>();

  private static final ObjectMapper JSON =
      new ObjectMapper()
          .registerModule(
              new SimpleModule()
                  .addSerializer(double.class, new FiniteOrNull())
                  .addSerializer(Double.class, new FiniteOrNull()));

  private final String body;
  private final String scripts;

  Page(String body, String scripts) {
    this.body = body;
    this.scripts = scripts;
  }

  /** The page for some data, which its script finds as JSON. */
  public byte[] render(Object data) {
    String[] around = FRAMES.computeIfAbsent(this, Page::frame);
    return (around[0] + json(data).replace("<", "\\u003c") + around[1]).getBytes(UTF_8);
  }

  /** What stands before the data, and what after. */
  private String[] frame() {
    String style = resource(UPLOT + "dist/uPlot.min.css") + resource("page.css");
    String script =
        "/* uPlot\n"
            + resource(UPLOT + "LICENSE")
            + "*/\n"
            + resource(UPLOT + "dist/uPlot.iife.min.js")
            + Stream.of(("common.js " + scripts).split(" "))
                .map(Page::resource)
                .collect(Collectors.joining("\n"));
    Map<String, String> slots =
        Map.of(
            "policy",
            "default-src 'none'; connect-src 'self'; img-src data:; base-uri 'none'; style-src "
                + hash(style)
                + "; script-src "
                + hash(script),
            "style",
            style,
            "body",
            resource(body),
            "data",
            DATA,
            "script",
            script);
    return SLOT.matcher(resource("page.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))))
        .split(DATA, -1);
  }

  /** JSON in which a number that is infinite or undefined is null. */
  static String json(Object data) {
    try {
      return JSON.writeValueAsString(data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A resource with the line ends that a browser gives it before checking its hash. */
  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static final class FiniteOrNull extends JsonSerializer<Double> {
    @Override
    public void serialize(Double value, JsonGenerator out, SerializerProvider unused)
        throws IOException {
      if (Double.isFinite(value)) {
        out.writeNumber(value);
      } else {
        out.writeNull();
      }
    }
  }
}
