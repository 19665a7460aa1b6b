package org.riserva.bundle.problem;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Compares names as people mean them, and quotes them in messages. */
public final class Names {

  private static final Pattern SPACING = Pattern.compile("[\\s\\p{Z}\\p{Pd}_]+");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
  private static final int QUOTED_LENGTH = 80;
  private static final int SHORT_NAME = 3;
  private static final int LONG_NAME = 8;
  private static final int LISTED = 12;

  private Names() {}

  /** The letters and digits of a heading or file name, in lower case. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    String folded = fold(name);
    for (int i = 0; i < folded.length(); i++) {
      if (Character.isLetterOrDigit(folded.charAt(i))) {
        key.append(folded.charAt(i));
      }
    }
    return key.toString();
  }

  /**
   * A code without its letter case and spacing. Unlike {@link #key} it keeps punctuation, since
   * tariffs {@code A1.5} and {@code A15} are not the same.
   */
  public static String code(String code) {
    return SPACING.matcher(fold(code)).replaceAll("");
  }

  /**
   * The known name that the fewest edits lead to, if a slip explains them: one edit, or two in a
   * long name. The first wins if several tie.
   */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String key = key(shorten(name));
    String best = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : known) {
      String other = key(candidate);
      int length = Math.max(key.length(), other.length());
      int edits = edits(key, other);
      if (edits < least && edits <= (length >= LONG_NAME ? 2 : length >= SHORT_NAME ? 1 : 0)) {
        least = edits;
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The first few of some names in quotation marks, and how many more there are. */
  public static String list(Collection<String> names) {
    String first = String.join(", ", names.stream().limit(LISTED).map(Names::quote).toList());
    return names.size() > LISTED ? first + " and " + (names.size() - LISTED) + " more" : first;
  }

  /** A clause that names the nearest known name, to end a message with; empty if none is near. */
  public static String suggestion(String name, Collection<String> known) {
    return nearest(name, known)
        .map(near -> "; the nearest known name is " + quote(near))
        .orElse("");
  }

  /** A user's text in quotation marks, shortened if long. */
  public static String quote(String text) {
    return '"' + shorten(text) + '"';
  }

  static String printable(String text) {
    return CONTROL.matcher(text.replace("\n", "\\n").replace("\t", "\\t")).replaceAll("\uFFFD");
  }

  private static String shorten(String text) {
    return text.length() <= QUOTED_LENGTH ? text : text.substring(0, QUOTED_LENGTH) + "...";
  }

  private static String fold(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }

  /**
   * Levenshtein's distance, with two swapped neighbours as one edit. Commons Text has it, but would
   * add two jars to this library for it.
   */
  private static int edits(String from, String to) {
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        int least = i + j;
        if (i > 0 && j > 0) {
          least = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
          least = Math.min(least, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        }
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          least = Math.min(least, edits[i - 2][j - 2] + 1);
        }
        edits[i][j] = least;
      }
    }
    return edits[from.length()][to.length()];
  }
}
