package atoll.internal.formats.text;

import atoll.internal.engine.support.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** The stops of a tour as they were typed: each a place's number or name, with its line. */
public final class Stops {
  private final Text text;
  private final PackedRows typed;

  public Stops(Text text) {
    this.text = text;
    this.typed = new PackedRows(text.origin(), 0);
  }

  /** The value of a whole number from 0 up, or -1 for any other text. */
  public static int whole(String typed) {
    double value = Decimals.parse(Text.plain(typed).strip());
    return value >= 0 && value == (int) value ? (int) value : -1;
  }

  public void add(String stop, int line) {
    typed.add(List.of(stop, Integer.toString(line)));
  }

  public int size() {
    return typed.size();
  }

  public String get(int stop) {
    return typed.cell(stop, 0);
  }

  /** An error on a stop's line, whose message starts with the stop. */
  public InputException error(int stop, String cause) {
    return text.errorOnLine(line(stop), Text.quote(get(stop)) + " " + cause);
  }

  /** These stops in the order of their stop numbers, for rows that may have been sorted since. */
  public Stops sortedBy(IntFunction<String> stopNumber) {
    long[] keys = new long[size()];
    for (int i = 0; i < keys.length; i++) {
      int number = whole(stopNumber.apply(i));
      if (number < 0) {
        throw text.errorOnLine(line(i), Text.quote(stopNumber.apply(i)) + " is not a stop number");
      }
      keys[i] = (long) number << Integer.SIZE | i;
    }
    Arrays.sort(keys);
    Stops sorted = new Stops(text);
    for (int i = 0; i < keys.length; i++) {
      int stop = (int) keys[i];
      if (i > 0 && keys[i] >> Integer.SIZE == keys[i - 1] >> Integer.SIZE) {
        throw text.errorOnLine(line(stop), "stop " + (keys[i] >> Integer.SIZE) + " appears twice");
      }
      sorted.add(get(stop), line(stop));
    }
    return sorted;
  }

  private int line(int stop) {
    return Integer.parseInt(typed.cell(stop, 1));
  }
}
