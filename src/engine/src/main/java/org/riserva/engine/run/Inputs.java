package org.riserva.engine.run;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.analysis.AnalysisOptions;
import org.riserva.engine.calibration.Calibration;
import org.riserva.engine.capital.RealWorld;
import org.riserva.engine.solvency.SolvencyInputs;
import org.riserva.engine.valuation.Book;

/**
 * All that one entity's close depends on.
 *
 * @param calibration how the market was fitted, which the results repeat
 */
public record Inputs(
    String entity,
    String currency,
    Book book,
    RealWorld realWorld,
    @Nullable Calibration calibration,
    SolvencyInputs solvency,
    AnalysisOptions analyses) {

  /** A close without the further analyses. */
  public Inputs(
      String entity,
      String currency,
      Book book,
      RealWorld realWorld,
      @Nullable Calibration calibration,
      SolvencyInputs solvency) {
    this(entity, currency, book, realWorld, calibration, solvency, AnalysisOptions.NONE);
  }
}
