package atoll.internal.pages;

import java.util.StringJoiner;

/** Metrics in Prometheus's text format. A value that is not known yet has no sample. */
public final class MetricsText {
  public static final String CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8";

  private final StringBuilder text = new StringBuilder();
  private String metric = "";

  /** Begins a metric, which is a counter if its name ends in {@code _total}. */
  public MetricsText declare(String name, String help) {
    metric = "atoll_" + name;
    String type = name.endsWith("_total") ? "counter" : "gauge";
    text.append("# HELP " + metric + " " + help + "\n# TYPE " + metric + " " + type + "\n");
    return this;
  }

  /** Adds a value to the latest metric. Each label is a key and then its value. */
  public void sample(double value, String... labels) {
    StringJoiner pairs = new StringJoiner(",", "{", "}").setEmptyValue("");
    for (int i = 0; i < labels.length; i += 2) {
      pairs.add(
          labels[i]
              + "=\""
              + labels[i + 1].replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
              + "\"");
    }
    if (Double.isFinite(value)) {
      text.append(metric).append(pairs).append(' ').append(value).append('\n');
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
