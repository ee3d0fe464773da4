package atoll.internal.formats.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import atoll.internal.formats.text.Asked;
import atoll.internal.formats.text.AskedWindows;
import atoll.internal.formats.text.Cursor;
import atoll.internal.formats.text.Decimals;
import atoll.internal.formats.text.Limits;
import atoll.internal.formats.text.Names;
import atoll.internal.formats.text.PackedRows;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Stops;
import atoll.internal.formats.text.Text;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The places of a GPX or KML document, as the rows of a table. */
public final class XmlPlaces {
  private static final int SNIFFED = 200;
  private static final Pattern OPENING =
      Pattern.compile("\\s*<(?:\\?xml|!|(?:\\w+:)?(?:gpx|kml)\\b)");
  private static final List<String> HEADER = List.of("lat", "lon", "name", "description");

  /** GPX's kinds of point. A document's places are those of the first kind that it has. */
  private static final List<String> GPX_POINTS = List.of("wpt", "rtept", "trkpt");

  private static final int COMMENT = 5;
  private static final Pattern OWN_COMMENT = Pattern.compile("stop \\d+, place (\\d+)");

  private final Reading reading;
  private final Text text;
  private final XMLStreamReader xml;
  private final KmlLinks links;

  /** The rows of each kind of point, with their lines and comments in two more cells. */
  private final Map<String, PackedRows> found;

  private boolean gpx;
  private int skipped;

  /** Takes the places of the document that was read before this one, if any. */
  private XmlPlaces(Reading reading, Text text, XMLStreamReader xml, @Nullable XmlPlaces before) {
    this.reading = reading;
    this.text = text;
    links = before == null ? new KmlLinks(reading) : before.links;
    found = before == null ? new HashMap<>() : before.found;
    skipped = before == null ? 0 : before.skipped;
    this.xml = xml;
  }

  public static boolean recognises(Text text) {
    return OPENING.matcher(text.slice(0, Math.min(SNIFFED, text.bytes().length))).lookingAt();
  }

  public static XmlPlaces read(Reading reading) {
    XmlPlaces places = read(reading, reading.text(), null);
    for (Text next = places.links.next(); next != null; next = places.links.next()) {
      if (!recognises(next)) {
        throw next.error("is linked as KML, but is none");
      }
      places = read(reading, next, places);
    }
    return places;
  }

  private static XmlPlaces read(Reading reading, Text text, @Nullable XmlPlaces before) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Exports often use prefixes that they never declare.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty("jdk.xml.maxElementDepth", Limits.JSON_NESTING);
    byte[] bytes = text.bytes();
    int start = 0;
    while (Cursor.blank(bytes[start])) {
      start++;
    }
    try {
      XmlPlaces places =
          new XmlPlaces(
              reading,
              text,
              factory.createXMLStreamReader(
                  new InputStreamReader(
                      new ByteArrayInputStream(bytes, start, bytes.length - start), UTF_8)),
              before);
      places.document();
      return places;
    } catch (XMLStreamException | MissingResourceException e) {
      // The JDK has no message for some faults in a DTD, and throws the second in its place.
      String said =
          String.valueOf(e.getMessage())
              .replaceFirst("(?s).*Message: ", "")
              .replaceAll("\\p{Cc}", " ");
      int line =
          e instanceof XMLStreamException fault && fault.getLocation() != null
              ? fault.getLocation().getLineNumber()
              : 1;
      throw text.errorOnLine(Math.max(1, line) + text.lineAt(start) - 1L, "not valid XML: " + said);
    }
  }

  public boolean gpx() {
    return gpx;
  }

  /**
   * The waypoints of a GPX document as a tour: by the numbers that Atoll wrote, or else by their
   * names.
   */
  public static Stops tour(Text text) {
    XmlPlaces places =
        read(
            new Reading(
                text, "", new Asked(null, null, null, null, false, false, AskedWindows.NONE)));
    Stops stops = new Stops(text);
    PackedRows points = places.found.get("wpt");
    for (int row = 0; points != null && row < points.size(); row++) {
      Matcher comment = OWN_COMMENT.matcher(points.cell(row, COMMENT));
      stops.add(
          comment.matches() ? comment.group(1) : points.cell(row, 2),
          Integer.parseInt(points.cell(row, HEADER.size())));
    }
    return stops;
  }

  /** Hands over a header, and then each place with its line. */
  public void rows(ObjIntConsumer<List<String>> rows) {
    List<String> kinds =
        (gpx ? GPX_POINTS : List.of("Placemark")).stream().filter(found::containsKey).toList();
    if (kinds.isEmpty()) {
      throw reading
          .text()
          .error(
              gpx
                  ? "the GPX has no waypoints, route or track"
                  : "the KML has no placemark with a Point"
                      + links.leftOut().stream()
                          .map(clause -> "; " + clause)
                          .collect(Collectors.joining()));
    }
    String asked = gpx ? reading.table() : null;
    PackedRows chosen = found.get(asked == null ? kinds.get(0) : asked);
    if (chosen == null) {
      throw reading
          .text()
          .error("--table takes one of " + String.join(", ", kinds) + " for this GPX");
    }
    if (kinds.size() > 1 && asked == null) {
      reading.guess(
          "the places are taken to be the " + chosen.size() + " <" + kinds.get(0) + "> points",
          "the <" + kinds.get(1) + "> points are meant",
          "give --table " + kinds.get(1));
    }
    links.report();
    if (skipped > 0) {
      reading.warn("left out " + Reading.count(skipped, "placemark") + " without a point");
    }
    boolean named =
        IntStream.range(0, chosen.size()).anyMatch(row -> !chosen.cell(row, 2).isEmpty());
    int width =
        IntStream.range(0, chosen.size()).anyMatch(row -> !chosen.cell(row, 3).isEmpty())
            ? 4
            : named ? 3 : 2;
    rows.accept(HEADER.subList(0, width), 1);
    for (int row = 0; row < chosen.size(); row++) {
      rows.accept(chosen.row(row, width), Integer.parseInt(chosen.cell(row, HEADER.size())));
    }
  }

  private void document() throws XMLStreamException {
    for (int event = xml.next(); event != XMLStreamConstants.START_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.DTD) {
        throw text.errorOnLine(line(), "has a DOCTYPE, which Atoll does not load; remove it");
      }
    }
    gpx = name().equals("gpx");
    if (!gpx && !name().equals("kml")) {
      throw text.errorOnLine(
          line(), "this XML is " + Text.quote(name()) + "; Atoll reads GPX and KML");
    }
    boolean inLink = false;
    boolean target = false;
    while (xml.hasNext()) {
      int event = xml.next();
      String name = xml.hasName() ? name() : "";
      if (name.equals("NetworkLink")) {
        inLink = event == XMLStreamConstants.START_ELEMENT;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        if (gpx ? GPX_POINTS.contains(name) : name.equals("Placemark")) {
          place();
        } else if (name.equals("Link") || name.equals("Url")) {
          target = inLink;
        } else if (name.equals("href") && target) {
          links.add(xml.getElementText().strip());
          target = false;
        }
      }
    }
  }

  /** Reads from a point's or a placemark's start to its end. */
  private void place() throws XMLStreamException {
    String kind = name();
    int line = line();
    List<List<String>> positions = new ArrayList<>();
    if (gpx) {
      positions.add(List.of(attribute("lat"), attribute("lon")));
    }
    Map<String, String> details = new HashMap<>();
    Deque<String> open = new ArrayDeque<>(List.of(kind));
    StringBuilder content = new StringBuilder();
    while (!open.isEmpty()) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          open.push(name());
          content.setLength(0);
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            content.append(xml.getText());
        case XMLStreamConstants.END_ELEMENT -> {
          String ended = open.pop();
          if (open.size() == 1) {
            details.put(ended, Names.tidy(content.toString()));
          } else if (!gpx && ended.equals("coordinates") && "Point".equals(open.peek())) {
            positions.add(position(content.toString().strip(), line));
          }
        }
        default -> {}
      }
    }
    skipped += positions.isEmpty() ? 1 : 0;
    for (List<String> position : positions) {
      if (position.stream().anyMatch(number -> Double.isNaN(Decimals.parse(number)))) {
        throw text.errorOnLine(
            line,
            "a point needs a latitude and a longitude, not "
                + Text.quote(String.join(" and ", position)));
      }
      found
          .computeIfAbsent(kind, unused -> new PackedRows(text.origin(), 0))
          .add(
              List.of(
                  position.get(0),
                  position.get(1),
                  details.getOrDefault("name", ""),
                  details.getOrDefault(gpx ? "desc" : "description", ""),
                  Integer.toString(line),
                  details.getOrDefault("cmt", "")));
    }
  }

  /** The latitude and longitude in KML's "longitude,latitude,altitude". */
  private List<String> position(String coordinates, int line) {
    String[] parts = coordinates.split(",", 4);
    if (parts.length < 2 || parts.length > 3) {
      throw text.errorOnLine(
          line, "a Point's coordinates must be longitude,latitude, not " + Text.quote(coordinates));
    }
    return List.of(parts[1].strip(), parts[0].strip());
  }

  private String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "").strip();
  }

  private String name() {
    return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
  }

  private int line() {
    return xml.getLocation().getLineNumber();
  }
}
