package atoll.internal.formats;

import static atoll.internal.formats.Typed.coordinates;
import static atoll.internal.formats.Typed.load;
import static atoll.internal.formats.Typed.options;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of the columns beside a table's coordinates or costs. */
class ColumnsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Location,City,x,y|a,Ulm,0,0|b,Ulm,3,0|c,Ulm,3,4|d,Ulm,0,4",
        "Shop,City,x,y|a,Ulm,0,0|b,Ulm,3,0|c,Bonn,3,4|d,Bonn,0,4",
        "name,seen,Shop,x,y|Spar,08:00,a,0,0|Spar,09:00,b,3,0|Spar,10:00,c,3,4|Spar,11:00,d,0,4"
      })
  void namesComeFromAColumnThatTellsThePlacesApart(String lines) {
    assertThat(load(lines.replace('|', '\n')).problem().places().names())
        .containsExactly("a", "b", "c", "d");
  }

  @Test
  void soDoThoseOfGeoJson() {
    String feature =
        "{\"properties\": {\"city\": \"Ulm\", \"address\": \"%s\"}, \"geometry\": {\"type\": \"Point\", \"coordinates\": [1, 2]}}";
    String both = "{\"features\": [" + feature.formatted("a") + "," + feature.formatted("b") + "]}";
    assertThat(load(both).problem().places().names()).containsExactly("a", "b");
  }

  @Test
  void aColumnOfGeometryOutranksOtherNumbers() {
    Loaded loaded = load("WKT,staff,area,rent\nPOINT (8.25 47.1),3,80,5\nPOINT (8.75 47.3),5,20,9");
    assertThat(coordinates(loaded)).containsExactly(47.1, 8.25, 47.3, 8.75);
    assertThat(loaded.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      x,y,Demand (kg)|0,0,0|3,4,7              #                    # "Demand (kg)"
      name,x,y,after|a,0,0,|b,3,4,a            #                    # "after"
      x,y,vehicle|0,0,1|3,4,2                  #                    # "vehicle"
      x,y,opens|0,0,|3,4,09:00                 #                    # "opens"
      x,y,opens,by|0,0,,|3,4,50,90             # --columns latest=4 # "opens"
      ,a,b,c,closes|a,0,1,2,|b,1,0,2,9:00|c,2,2,0, #                    # "closes"
      from,to,km,capacity|a,b,1,9|b,c,1,8|c,a,1,9 #                 # "capacity"
      x,y,demand,vehicle|0,0,0,van|3,4,0,van   #                    #
      """)
  void aColumnThatAsksForWhatIsNotKeptDrawsAWarning(String lines, String option, String title) {
    assertThat(load(lines.replace('|', '\n'), options(option == null ? "" : option)).warnings())
        .hasSize(title == null ? 0 : 1)
        .allMatch(warning -> warning.contains("does not keep " + title));
  }
}
