package atoll.internal.cli;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The base of the tests that run command lines in this JVM. */
@Timeout(300)
abstract class CommandTest {
  /** Four corners of a 3 by 4 rectangle, listed crosswise. */
  static final String TOWNS = "name,x,y\nZürich,0,0\nBern,3,4\nChur,3,0\nNew Town,0,4\n";

  @TempDir Path folder;
  InProcess atoll;

  @BeforeEach
  void open() {
    atoll = new InProcess(folder);
  }
}
