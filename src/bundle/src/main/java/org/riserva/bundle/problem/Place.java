package org.riserva.bundle.problem;

/**
 * Where something stands in the input.
 *
 * @param file the file's name within the bundle, with the sheet if it is a workbook
 * @param row the line of a text file or the row of a sheet, from 1; 0 for the file as a whole
 */
public record Place(String file, int row) {

  /** The file as a whole. */
  public static Place of(String file) {
    return new Place(file, 0);
  }

  /** In the fewest words that find it from another place. */
  public String seenFrom(Place other) {
    return file.equals(other.file) ? "row " + row : toString();
  }

  @Override
  public String toString() {
    return row == 0 ? file : file + ", row " + row;
  }
}
