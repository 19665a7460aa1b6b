package org.riserva.bundle.problem;

/** Ends the reading of a file that is too damaged, or too large, to go on with. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final int row;
  private final String reason;

  public BadInput(Place place, String reason) {
    super(new Problem(place, reason).toString());
    this.file = place.file();
    this.row = place.row();
    this.reason = reason;
  }

  public Problem problem() {
    return new Problem(file, row, reason);
  }
}
