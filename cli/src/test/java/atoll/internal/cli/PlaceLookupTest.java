package atoll.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlaceLookupTest {
  @Test
  void aNumberFromAColumnThatGivesNoNamesIsPointedOut(@TempDir Path folder) throws IOException {
    InProcess atoll = new InProcess(folder);
    atoll.file("stops.csv", "id,x,y\n2,0,0\n105,3,0\n3,3,4\n");

    atoll.run("solve @stops.csv --start 105").refused("column \"id\"", "--columns name=1");
    assertThat(
            InProcess.tour(
                atoll.run("solve @stops.csv --json --start 105 --columns name=1").json()))
        .startsWith(2);
    assertThat(atoll.run("solve @stops.csv --start 2").succeeded().err())
        .contains("--columns name=1");
    assertThat(atoll.run("solve @stops.csv --start 3 --end #2").succeeded().err())
        .doesNotContain("warning");
  }
}
