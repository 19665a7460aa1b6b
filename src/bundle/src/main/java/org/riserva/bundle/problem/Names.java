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

  /** The known name that the fewest edits lead to; the first of them if several tie. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String key = key(shorten(name));
    String best = null;
    double least = Double.MAX_VALUE;
    for (String candidate : known) {
      String other = key(candidate);
      double distance = edits(key, other) / (1.0 + Math.max(key.length(), other.length()));
      if (distance < least) {
        least = distance;
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }

  /** A clause that names the nearest known name, to end a message with; empty if none is known. */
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

  /** Levenshtein's distance. Commons Text has it, but would add two jars to this library for it. */
  private static int edits(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
