package org.riserva.bundle.file;

import java.util.Arrays;

/** The trimmed cells of the current row, held within the limits on rows and cells. */
abstract class BufferedCells implements Cells {
  final String label;
  private String[] texts = new String[32];
  private int width;
  private int length;
  private int row;

  BufferedCells(String label) {
    this.label = label;
  }

  void start(long number) {
    Limits.ROWS.check(number, label, 0);
    row = (int) number;
    width = 0;
    length = 0;
  }

  /** Sets a cell to the right of those set so far. */
  void set(int column, String text) {
    if (column >= texts.length) {
      Limits.COLUMNS.check(column + 1L, label, row);
      texts = Arrays.copyOf(texts, (int) Math.min(2L * column, Limits.COLUMNS.most()));
    }
    while (width < column) {
      texts[width++] = "";
    }
    if (text.isEmpty()) {
      texts[width++] = "";
      return;
    }
    Limits.CELL_LENGTH.check(text.length(), label, row);
    String trimmed = trim(text);
    length += trimmed.length();
    Limits.ROW_LENGTH.check(length, label, row);
    texts[width++] = trimmed;
  }

  boolean isEmpty() {
    return length == 0;
  }

  @Override
  public int row() {
    return row;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public String text(int column) {
    return column < width ? texts[column] : "";
  }

  private static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Spaces of any kind, and the marks that joining files or copying from the web leaves. */
  private static boolean isPadding(char c) {
    return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B));
  }
}
