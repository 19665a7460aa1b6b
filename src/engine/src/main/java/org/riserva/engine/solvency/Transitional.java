package org.riserva.engine.solvency;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.scr.LineOfBusiness;

/**
 * An approved transitional deduction from the provisions (Dir. Art. 308d).
 *
 * @param difference between the net provisions under Solvency II and those before it
 * @param limit on the deduction, if the supervisor has set one
 */
public record Transitional(LineOfBusiness line, double difference, @Nullable Double limit) {
  private static final int FIRST_YEAR = 2016;
  private static final int END = 2032;

  /** The portion that may be deducted: all in 2016, and a sixteenth less in each later year. */
  public static double portion(LocalDate date) {
    return Math.max(0, Math.min(1, (double) (END - date.getYear()) / (END - FIRST_YEAR)));
  }

  public double deduction(LocalDate date) {
    double most = difference * portion(date);
    return limit == null ? most : Math.min(limit, most);
  }
}
