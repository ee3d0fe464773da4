package atoll.internal.formats.write;

import atoll.internal.engine.problem.Places;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** A tour as a picture, north up, on a grid of whole numbers to keep the file small. */
public final class SvgTour implements MapProjection.Pen {
  private static final int SIDE = 50_000;
  private static final int PIXEL = SIDE / 1000;
  private static final int MOST_DOTS = 5000;
  private static final int MOST_LABELS = 60;

  /** XML parsers refuse an attribute of many megabytes, so a long line is several paths. */
  private static final int POINTS_PER_PATH = 20_000;

  private final Solution solution;
  private final MapProjection sheet;
  private final Writer text;
  private final DoubleSummaryStatistics across;
  private final DoubleSummaryStatistics up;
  private final double scaleX;
  private final double scaleY;
  private long penX;
  private long penY;
  private int points;

  private SvgTour(Solution solution, Writer text) {
    this.solution = solution;
    this.text = text;
    sheet = MapProjection.of(solution);
    double[] xs = sheet.xs();
    if (sheet.wraps()) {
      double middle = Globe.middle(xs);
      Arrays.setAll(xs, place -> Globe.wrapped(xs[place] - middle));
    }
    across = Arrays.stream(xs).summaryStatistics();
    up = Arrays.stream(sheet.ys()).summaryStatistics();
    double shrink =
        sheet.wraps()
            ? Math.max(0.1, StrictMath.cos(Math.toRadians((up.getMin() + up.getMax()) / 2)))
            : 1;
    double extent =
        Math.max((across.getMax() - across.getMin()) * shrink, up.getMax() - up.getMin());
    scaleY = extent > 0 ? SIDE / extent : 0;
    scaleX = scaleY * shrink;
  }

  static void write(Solution solution, OutputStream out) throws IOException {
    new SvgTour(solution, Utf8.over(out)).draw();
  }

  @Override
  public void start(double x, double y) throws IOException {
    penX = column(x);
    penY = row(y);
    text.write("M" + penX + " " + penY + "l");
  }

  @Override
  public void lineTo(double x, double y) throws IOException {
    if (++points % POINTS_PER_PATH == 0) {
      text.write("\"/>\n<path d=\"M" + penX + " " + penY + "l");
    }
    text.write((column(x) - penX) + " " + (row(y) - penY) + " ");
    penX = column(x);
    penY = row(y);
  }

  private void draw() throws IOException {
    int size = solution.order().length;
    boolean labelled = size <= MOST_LABELS && !solution.problem().places().names().isEmpty();
    int margin = (labelled ? 70 : 20) * PIXEL;
    long width = column(across.getMax()) + 2L * margin;
    long height = row(up.getMin()) + 2L * margin;
    long stroke = Math.max(1, Math.min(2 * PIXEL, Math.round(SIDE / (7 * Math.sqrt(size)))));
    text.write(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
            + width / PIXEL
            + "\" height=\""
            + height / PIXEL);
    text.write("\" viewBox=\"" + -margin + " " + -margin + " " + width + " " + height + "\">\n");
    text.write(
        "<title>"
            + escaped(solution.problem().name())
            + ": length "
            + Numerals.plain(solution.length())
            + (solution.warning() == null ? "" : "; " + solution.warning())
            + "</title>\n");
    text.write(
        "<rect x=\""
            + -margin
            + "\" y=\""
            + -margin
            + "\" width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    text.write(
        "<g fill=\"none\" stroke=\"#0b7285\" stroke-linejoin=\"round\" stroke-width=\""
            + stroke
            + "\">\n<path d=\"");
    sheet.trace(solution, this);
    text.write(
        "\"/>\n</g>\n<g fill=\"#212529\" font-family=\"sans-serif\" text-anchor=\"middle\" font-size=\""
            + 12 * PIXEL
            + "\">\n");
    for (int stop = size <= MOST_DOTS ? size - 1 : 0; stop >= 0; stop--) {
      drawStop(stop, stop == 0 ? 6 * PIXEL : Math.round(1.4 * (double) stroke), labelled);
    }
    text.write("</g>\n</svg>\n");
    text.flush();
  }

  private void drawStop(int stop, long radius, boolean labelled) throws IOException {
    Places places = solution.problem().places();
    int place = solution.place(stop);
    long x = column(sheet.xs()[place]);
    long y = row(sheet.ys()[place]);
    String label = escaped(places.label(place));
    text.write(
        "<circle cx=\""
            + x
            + "\" cy=\""
            + y
            + "\" r=\""
            + radius
            + (stop == 0 ? "\" fill=\"#e8590c" : ""));
    text.write("\"><title>stop " + (stop + 1) + ": " + label + "</title></circle>\n");
    if (labelled) {
      text.write("<text x=\"" + x + "\" y=\"" + (y - 9 * PIXEL) + "\">" + label + "</text>\n");
    }
  }

  private long column(double x) {
    return Math.round((x - across.getMin()) * scaleX);
  }

  private long row(double y) {
    return Math.round((up.getMax() - y) * scaleY);
  }

  /** Text as XML content; what XML cannot hold becomes a space. */
  public static String escaped(String raw) {
    StringBuilder xml = new StringBuilder();
    for (int i = 0; i < raw.length(); i++) {
      char letter = raw.charAt(i);
      switch (letter) {
        case '<' -> xml.append("&lt;");
        case '>' -> xml.append("&gt;");
        case '&' -> xml.append("&amp;");
        default -> xml.append(letter < ' ' || letter >= 0xFFFE ? ' ' : letter);
      }
    }
    return xml.toString();
  }
}
