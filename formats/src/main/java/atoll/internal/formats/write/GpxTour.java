package atoll.internal.formats.write;

import atoll.internal.engine.problem.Points;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Objects;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * A tour as GPX 1.1: a waypoint for each stop, and a route through them and through any places that
 * its legs pass.
 */
final class GpxTour {
  private final Solution solution;
  private final Points points;
  private final XMLStreamWriter xml;

  private GpxTour(Solution solution, XMLStreamWriter xml) {
    this.solution = solution;
    this.xml = xml;
    points = Objects.requireNonNull(solution.problem().drawing());
  }

  static void write(Solution solution, OutputStream out) throws IOException {
    Writer text = Utf8.over(out);
    try {
      new GpxTour(solution, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
          .document();
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
    text.write('\n');
    text.flush();
  }

  private void document() throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeStartElement("gpx");
    xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
    xml.writeAttribute("version", "1.1");
    xml.writeAttribute("creator", "Atoll");
    for (int stop = 0; stop < solution.order().length; stop++) {
      point(
          "wpt",
          solution.place(stop),
          "stop " + (stop + 1) + ", place " + (solution.place(stop) + 1));
    }
    xml.writeStartElement("rte");
    element("name", solution.problem().name());
    element(
        "desc",
        ("Length " + Numerals.plain(solution.length()) + " " + solution.problem().unit()).strip()
            + (solution.warning() == null ? "" : "; " + solution.warning()));
    for (int stop = 0; stop <= solution.legs(); stop++) {
      point(
          "rtept",
          solution.place(stop),
          stop == solution.order().length ? "return" : "stop " + (stop + 1));
      for (int passed : solution.via(stop)) {
        point("rtept", passed, "passing through");
      }
    }
    xml.writeEndDocument();
    xml.flush();
  }

  private void point(String kind, int place, String comment) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(kind);
    xml.writeAttribute("lat", decimal(Globe.degrees(points, place, 0)));
    xml.writeAttribute("lon", decimal(Globe.wrapped(Globe.degrees(points, place, 1))));
    element("name", solution.problem().places().label(place));
    element("cmt", comment);
    xml.writeEndElement();
  }

  /** XML cannot hold some characters, however they are written. */
  private void element(String name, String content) throws XMLStreamException {
    xml.writeStartElement(name);
    xml.writeCharacters(content.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " "));
    xml.writeEndElement();
  }

  /** GPX takes no exponent. */
  private static String decimal(double value) {
    return BigDecimal.valueOf(value).toPlainString();
  }
}
