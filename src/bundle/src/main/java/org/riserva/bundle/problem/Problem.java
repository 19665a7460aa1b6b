package org.riserva.bundle.problem;

/**
 * A fault in the input, or a warning about it.
 *
 * @param file the file's name within the bundle, with the sheet if it is a workbook
 * @param row the line of a text file or the row of a sheet, from 1; 0 for the file as a whole
 * @param message the cause, quoting the offending value
 */
public record Problem(String file, int row, String message) {

  /** Replaces control characters, so that a problem is always one harmless line of output. */
  public Problem {
    file = Names.printable(file);
    message = Names.printable(message);
  }

  public Problem(Place place, String message) {
    this(place.file(), place.row(), message);
  }

  @Override
  public String toString() {
    return new Place(file, row) + ": " + message;
  }
}
