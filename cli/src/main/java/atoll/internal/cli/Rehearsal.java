package atoll.internal.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Runs the usual commands on small inputs in a scratch folder. The launcher records which classes
 * that loads, and archives them so that later runs start sooner.
 */
public final class Rehearsal {
  /** An argument that begins with @ is a file in the folder. */
  private static final String[] COMMANDS = {
    "generate uniform:3000 --out @a.tsp",
    "generate unit-square:8 --out @b.csv",
    "solve @a.tsp --time 2s --json --trace @trace.csv --out @a.tour --out @a.svg",
    "solve @a.tsp --epochs 2 --initial-tour @a.tour --out @a.json",
    "solve @b.csv --start 2 --open --set seed=1 --out @tour.csv",
    "check @a.tsp @a.tour",
    "--help",
  };

  private Rehearsal() {}

  public static void main(String[] args) {
    Main.skipUnusedLibraryStartUp();
    Path folder = Path.of(args[0]);
    int code = 0;
    for (String command : COMMANDS) {
      Invocation invocation =
          new Invocation(
              InputStream.nullInputStream(),
              OutputStream.nullOutputStream(),
              new Console(System.err, false),
              new Signals(),
              System.nanoTime(),
              false);
      code |=
          Commands.run(
              invocation,
              Arrays.stream(command.split(" ", -1))
                  .map(
                      word ->
                          word.startsWith("@")
                              ? folder.resolve(word.substring(1)).toString()
                              : word)
                  .toArray(String[]::new));
    }
    System.exit(code);
  }
}
