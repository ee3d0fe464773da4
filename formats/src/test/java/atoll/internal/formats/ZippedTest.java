package atoll.internal.formats;

import static atoll.internal.formats.Typed.coordinates;
import static atoll.internal.formats.Typed.load;
import static atoll.internal.formats.Typed.options;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import atoll.internal.engine.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZippedTest {
  @Test
  void theFirstSheetWithCellsIsReadUnlessAnotherIsNamedAndErrorsGiveTheRow() {
    byte[] book = Workbooks.of("", "x,y\n0,0\n3,4", "x,y\n\n\n0,0\n1,oops");

    assertThat(load(book, ReadOptions.AUTO).warnings())
        .singleElement()
        .asString()
        .contains("\"S2\" is read", "\"S3\"", "--table");
    assertThat(load(book, options("--table s2")).warnings()).isEmpty();
    assertThatThrownBy(() -> load(book, options("--table S3")))
        .hasMessageContaining(":5: in column \"y\"");
    assertThatThrownBy(() -> load(book, options("--table S4")))
        .hasMessageContaining("\"S1\", \"S2\", \"S3\"");
  }

  @Test
  void aKmzIsItsKml() {
    assertThat(
            coordinates(
                load(
                    Workbooks.zip(
                        Map.of(
                            "doc.kml",
                            "<kml><Placemark><Point><coordinates>8,50</coordinates></Point></Placemark></kml>")),
                    ReadOptions.AUTO)))
        .containsExactly(50, 8);
  }

  @Test
  void noEntityIsLoaded(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "77");
    byte[] book =
        Workbooks.of(
            "<!DOCTYPE worksheet [<!ENTITY e SYSTEM '"
                + secret.toUri()
                + "'>]><worksheet><sheetData><row r='1'><c r='A1'><v>&e;</v></c><c r='B1'><v>1</v></c></row></sheetData></worksheet>");

    assertThatThrownBy(() -> load(book, ReadOptions.AUTO))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void anArchiveThatUnpacksWithoutEndIsRefused() {
    assertThatThrownBy(
            () ->
                load(
                    Workbooks.zip(Map.of("xl/workbook.xml", " ".repeat(40_000_000))),
                    ReadOptions.AUTO))
        .hasMessageContaining("times its size");
  }
}
