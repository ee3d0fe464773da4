package atoll.internal.checker;

import atoll.internal.engine.support.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.StringTokenizer;

/** The lines of a certificate: each a word, and then whole numbers. */
final class CertificateText {
  private final String origin;
  private final BufferedReader in;
  private StringTokenizer words = new StringTokenizer("");
  private long line;

  CertificateText(String origin, BufferedReader in) {
    this.origin = origin;
    this.in = in;
  }

  /** Goes to the next line that is not blank, and returns its first word. */
  String nextLine() throws IOException {
    require(!words.hasMoreTokens(), "this line is too long");
    do {
      String text = in.readLine();
      if (text == null) {
        throw error("the certificate is cut short");
      }
      line++;
      words = new StringTokenizer(text.replace('\uFEFF', ' '));
    } while (!words.hasMoreTokens());
    return words.nextToken();
  }

  void expectLine(String word) throws IOException {
    require(nextLine().equals(word), "this line should begin with '" + word + "'");
  }

  String word() {
    require(words.hasMoreTokens(), "this line is too short");
    return words.nextToken();
  }

  long number() {
    try {
      return Long.parseLong(word());
    } catch (NumberFormatException e) {
      throw error("this line has something other than a whole number");
    }
  }

  int number(int least, int most, String what) {
    long number = number();
    if (number < least || number > most) {
      throw error(what + " is " + number + ", and should be from " + least + " to " + most);
    }
    return (int) number;
  }

  void require(boolean holds, String otherwise) {
    if (!holds) {
      throw error(otherwise);
    }
  }

  InputException error(String cause) {
    return InputException.at(origin, Math.max(1, line), cause);
  }
}
