package org.riserva.bundle.output;

/** Writes a user's text into a CSV cell so that it stays text when a spreadsheet opens the file. */
public final class CsvText {
  private static final String FORMULA_STARTS = "=+-@\t\r＝＋－＠";

  private CsvText() {}

  /**
   * The cell for a text. An apostrophe goes before one that a spreadsheet would run as a formula,
   * and before one that only apostrophes keep from it, so that no two texts give the same cell.
   * Every separator in use is quoted, since the reader's locale picks which one splits the line.
   */
  public static String cell(String text) {
    int first = 0;
    while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
      first++;
    }
    boolean formula = first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
    String safe = formula ? "'" + text : text;
    for (int i = 0; i < safe.length(); i++) {
      char c = safe.charAt(i);
      if (c == ',' || c == ';' || c == '|' || c == '"' || c < ' ') {
        return '"' + safe.replace("\"", "\"\"") + '"';
      }
    }
    return safe;
  }
}
