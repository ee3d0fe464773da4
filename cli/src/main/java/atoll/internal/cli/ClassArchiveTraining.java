package atoll.internal.cli;

import atoll.internal.worker.runtime.ActorRuntime;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Runs the usual commands on small inputs in a scratch folder. The launcher records which classes
 * that loads, and archives them so that later runs start sooner.
 */
public final class ClassArchiveTraining {
  private static final List<String> COMMANDS =
      List.of(
          "generate uniform:3000 --out @a.tsp",
          "generate unit-square:8 --out @b.csv",
          "solve @a.tsp --epochs 2 --out @a.tour --out @a.svg",
          "solve @a.tsp --algorithm regional-eax --islands 2 --epochs 14 --out @a.tour",
          "solve @b.csv --start 2 --open --set seed=1 --out @tour.csv",
          "solve uniform:100 --seed 1",
          "check @a.tsp @a.tour",
          "--help");

  /** Goes through {@link Main}, and so ends the process. */
  private static final String LAST = "solve @a.tsp --time 2s --json --trace @trace.csv";

  private ClassArchiveTraining() {}

  public static void main(String[] args) throws InterruptedException {
    Main.skipUnusedLibraryStartUp();
    Path folder = Path.of(args[0]);
    Console console = new Console(System.err, false);
    // A longer run than these boots Pekko.
    try (ActorRuntime runtime = new ActorRuntime()) {
      runtime.awaitSystem();
    }
    for (String command : COMMANDS) {
      Invocation invocation =
          new Invocation(
              InputStream.nullInputStream(),
              OutputStream.nullOutputStream(),
              console,
              new Signals(),
              System.nanoTime(),
              false);
      int code = Commands.run(invocation, words(command, folder));
      if (code != 0) {
        System.exit(code);
      }
    }
    System.setProperty("atoll.start", Long.toString(1000 * System.currentTimeMillis()));
    Main.main(words(LAST, folder));
  }

  /** A word that begins with @ is a file in the folder. */
  private static String[] words(String command, Path folder) {
    return Arrays.stream(command.split(" ", -1))
        .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
        .toArray(String[]::new);
  }
}
