package dev.softvsp.text;

import java.util.Collection;
import java.util.Locale;

/** Finds the word that a misspelt one was meant to be. */
public final class Spelling {
  private static final int MAX_EDITS = 3;

  private Spelling() {}

  /** Returns "; did you mean X?", or nothing if no word is near. The earlier word wins a tie. */
  public static String suggestion(String typed, Collection<String> words) {
    String best = "";
    int least = Math.min(MAX_EDITS, typed.length() / 2) + 1;
    for (String word : words) {
      int edits = editDistance(typed.toLowerCase(Locale.ROOT), word.toLowerCase(Locale.ROOT));
      if (edits < least) {
        least = edits;
        best = "; did you mean " + word + "?";
      }
    }
    return best;
  }

  /**
   * Returns the edit distance, which counts insertions, deletions, substitutions and swaps of
   * neighbours.
   */
  private static int editDistance(String a, String b) {
    if (Math.abs(a.length() - b.length()) > MAX_EDITS) {
      return Integer.MAX_VALUE;
    }
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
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
