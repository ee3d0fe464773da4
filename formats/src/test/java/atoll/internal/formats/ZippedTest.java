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
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  @Test
  void aKmzsLinkedFilesAreReadOnceAndTheRestIsNamed() {
    Loaded loaded =
        load(
            Workbooks.zip(
                Map.of(
                    "doc.kml", kml(1, "files/more.kml", "elsewhere.kml"),
                    "files/more.kml", kml(2, "../doc.kml", "last.kml"),
                    "files/last.kml", kml(3),
                    "aside.kml", kml(4))),
            ReadOptions.AUTO);

    assertThat(coordinates(loaded)).containsExactly(1, 8, 2, 8, 3, 8);
    assertThat(loaded.warnings()).hasSize(3);
    assertThat(String.join("\n", loaded.warnings()))
        .contains("files/more.kml", "elsewhere.kml", "aside.kml");
    assertThat(load(kml(1, "more.kml")).warnings()).singleElement().asString().contains("more.kml");
  }

  @Test
  void aStrictWorkbookIsReadWithItsDatesAndTimes() {
    Map<String, String> parts = Workbooks.parts("x,y,at\n0,0,1d\n3,4,2d");
    parts.replaceAll(
        (path, xml) ->
            xml.replace(
                    "schemas.openxmlformats.org/officeDocument/2006",
                    "purl.oclc.org/ooxml/officeDocument")
                .replace("s='1'><v>1<", "s='1' t='d'><v>07:59:59.99999999999744<")
                .replace("s='1'><v>2<", "s='1' t='d'><v>2026-05-08T09:30:00<"));

    assertThat(load(Workbooks.zip(parts), ReadOptions.AUTO).problem().places().rows())
        .containsExactly(List.of("0", "0", "8:00:00"), List.of("3", "4", "2026-05-08 9:30:00"));
  }

  @Test
  void aWorkbookNeedsNoStyles() {
    Map<String, String> parts = Workbooks.parts("x,y\n0,0\n3,4");
    parts.remove("xl/styles.xml");
    parts.replaceAll((path, xml) -> xml.replaceAll("<Override PartName='/xl/styles[^>]*>", ""));

    assertThat(coordinates(load(Workbooks.zip(parts), ReadOptions.AUTO)))
        .containsExactly(0, 0, 3, 4);
  }

  @Test
  void namesLoseTheirPhoneticGuidesAndEscapes() {
    Map<String, String> parts =
        Workbooks.parts("name,x,y\n東京,0,0\nOld_x000D_Mill,3,4\na_x005F_x0041_,5,6");
    parts.replaceAll(
        (path, xml) -> xml.replace("東京</t>", "東京</t><rPh sb='0' eb='2'><t>トウキョウ</t></rPh>"));

    assertThat(load(Workbooks.zip(parts), ReadOptions.AUTO).problem().places().names())
        .containsExactly("東京", "Old Mill", "a_x0041_");
  }

  private static String kml(int latitude, String... links) {
    return Stream.of(links)
        .map("<NetworkLink><Link><href>%s</href></Link></NetworkLink>"::formatted)
        .collect(
            Collectors.joining(
                "",
                "<kml><Placemark><Point><coordinates>8,"
                    + latitude
                    + "</coordinates></Point></Placemark>",
                "</kml>"));
  }
}
