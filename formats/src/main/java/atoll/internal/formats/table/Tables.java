package atoll.internal.formats.table;

import atoll.internal.formats.json.JsonRows;
import atoll.internal.formats.text.Reading;
import atoll.internal.formats.text.Text;
import atoll.internal.formats.xml.XmlPlaces;
import java.util.List;
import java.util.Objects;

/** Chooses how a text becomes a table. */
final class Tables {
  private Tables() {}

  static Table of(Reading reading) {
    Text text = reading.text();
    if (text.cells()) {
      return DelimitedRows.read(text, Separator.WORKBOOK);
    }
    if (PrintedArray.recognises(text)) {
      return PrintedArray.read(text);
    }
    if (text.json()) {
      Table table = new Table(text, Separator.JSON);
      JsonRows.read(reading, Role::nameCoordinates, table::add);
      return table;
    }
    if (XmlPlaces.recognises(text)) {
      XmlPlaces places = XmlPlaces.read(reading);
      Table table = new Table(text, places.gpx() ? Separator.GPX : Separator.KML);
      places.rows(table::add);
      return table;
    }
    return ofLines(
        text,
        () -> {
          if (!Objects.toString(reading.columns(), "").matches(".*\\d.*")) {
            reading.guess(
                "the columns do not line up, so cells are matched to titles by their order",
                "a title has several words, a name has a number, or a cell is empty",
                "save the table with commas; numbers in --columns confirm it");
          }
        });
  }

  /** A text with a row on each line, split at the separator that it turns out to have. */
  static Table ofLines(Text text, Runnable inDoubt) {
    List<String> sample = Lines.sample(text);
    if (NetworkxEdges.recognises(sample)) {
      return NetworkxEdges.read(text);
    }
    Separator separator = Separator.detect(sample);
    return separator == Separator.SPACE
        ? SpacedRows.read(text, sample, inDoubt)
        : DelimitedRows.read(text, separator);
  }
}
