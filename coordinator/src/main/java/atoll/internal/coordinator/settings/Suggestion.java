package atoll.internal.coordinator.settings;

import java.util.Collection;
import java.util.Locale;

/** Finds the word that a user probably meant. */
public final class Suggestion {
  private static final int LONGEST = 200;

  private Suggestion() {}

  /**
   * The end of an error message, as in "; did you mean 'islands'?", or nothing if no word is close.
   */
  public static String among(String typed, Collection<String> words) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    String best = null;
    int least = wanted.length() > LONGEST ? 0 : Math.max(1, wanted.length() / 3) + 1;
    for (String word : words) {
      String lower = word.toLowerCase(Locale.ROOT);
      if (Math.abs(lower.length() - wanted.length()) < least || lower.endsWith("." + wanted)) {
        int distance = lower.endsWith("." + wanted) ? 1 : edits(wanted, lower);
        if (distance < least) {
          least = distance;
          best = word;
        }
      }
    }
    return best == null ? "" : "; did you mean '" + best + "'?";
  }

  /** The fewest insertions, deletions, changes and swaps of neighbours that turn a into b. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        cost[i][j] =
            Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
