package atoll.internal.cli;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Standard error, in UTF-8: whole lines from any thread, above a live line on a terminal. */
final class Console {
  private static final String ERASE_LINE = "\r\033[K";

  private static final String WRAP_OFF = "\033[?7l";
  private static final String WRAP_ON = "\033[?7h";

  private static final int MOST_WARNINGS = 100;

  private final List<String> warnings = new ArrayList<>();
  private final PrintWriter writer;
  private final boolean terminal;
  private volatile boolean quiet;
  private boolean live;

  Console(OutputStream stream, boolean terminal) {
    writer = new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    this.terminal = terminal;
  }

  /** Text from a user's file, with the control characters that could steer a terminal blanked. */
  static String printable(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (Character.isISOControl(letters[i]) && letters[i] != '\n') {
        letters[i] = ' ';
      }
    }
    return new String(letters);
  }

  PrintWriter writer() {
    return writer;
  }

  boolean terminal() {
    return terminal;
  }

  /** When quiet, only {@link #say}, warnings and errors are shown. */
  void quiet(boolean silence) {
    quiet = silence;
  }

  void notice(String message) {
    if (!quiet) {
      say(message);
    }
  }

  synchronized void warning(String message) {
    if (warnings.size() < MOST_WARNINGS) {
      warnings.add(message);
    }
    say("warning: " + message);
  }

  /** The command's first warnings, for its result to repeat. */
  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  void error(String message) {
    say("atoll: " + message);
  }

  synchronized void say(String message) {
    eraseLive();
    writer.println(printable(message));
  }

  /** Replaces the terminal's live line, which is cut at the edge. */
  synchronized void live(String line) {
    if (!quiet) {
      live = true;
      writer.print(WRAP_OFF + ERASE_LINE + line + WRAP_ON);
      writer.flush();
    }
  }

  synchronized void eraseLive() {
    if (live) {
      live = false;
      writer.print(ERASE_LINE);
      writer.flush();
    }
  }
}
