package org.riserva.bundle.problem;

import java.util.Objects;
import java.util.function.Supplier;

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

  /**
   * Runs a calculation of the engine, whose refusal is worded for the user, and ties that to a
   * file.
   */
  public static <T> T at(Place place, Supplier<T> calculation) {
    try {
      return calculation.get();
    } catch (IllegalArgumentException e) {
      throw new BadInput(place, Objects.requireNonNull(e.getMessage()));
    }
  }

  public Problem problem() {
    return new Problem(file, row, reason);
  }
}
