package org.riserva.bundle.file;

import java.util.Locale;
import org.riserva.bundle.problem.BadInput;
import org.riserva.bundle.problem.Place;

/**
 * The most that a bundle may hold. Ten million policies take about 1 GB of CSV, or 2 GB as UTF-16,
 * so real input stays well inside.
 */
public enum Limits {
  FILE_BYTES(8_000_000_000L, "bytes in a file"),
  UNPACKED_BYTES(16_000_000_000L, "bytes in a zip or workbook once unpacked"),
  COMPRESSION(500, "unpacked bytes for each packed byte, in an entry above 10 MB"),
  FILES(2_000, "files in a folder, zip or workbook"),
  ROWS(20_000_000, "rows in a file or sheet, empty ones included"),
  OTHER_ROWS(500_000, "rows in a table other than the policies and the scenarios"),
  COLUMNS(16_384, "cells in a row"),
  ROW_LENGTH(1_000_000, "characters in a row"),
  CELL_LENGTH(32_767, "characters in a cell"),
  NAME_LENGTH(200, "characters in a name or code"),
  SHARED_TEXT(200_000_000, "bytes in a workbook's table of texts once unpacked");

  private final long most;
  private final String unit;

  Limits(long most, String unit) {
    this.most = most;
    this.unit = unit;
  }

  public long most() {
    return most;
  }

  /** The limit in words, such as "16,384 cells in a row". */
  public String describe() {
    return String.format(Locale.ROOT, "%,d %s", most, unit);
  }

  /** The cause to report for input past this limit. */
  public String exceeded() {
    return "is past the limit of " + describe();
  }

  /** Gives up on the file if {@code amount} is past this limit. */
  public void check(long amount, String file, int row) {
    if (amount > most) {
      throw new BadInput(new Place(file, row), exceeded());
    }
  }
}
