package org.riserva.engine.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.analysis.AnalysisOptions;
import org.riserva.engine.calibration.Calibration;
import org.riserva.engine.capital.RealWorld;
import org.riserva.engine.mortality.LifeExpectancy;
import org.riserva.engine.solvency.SolvencyInputs;
import org.riserva.engine.valuation.Book;

/**
 * All that one entity's close depends on.
 *
 * @param calibration how the market was fitted, which the results repeat
 * @param warnings what the reader found that may change a figure, which they repeat too
 * @param lifeExpectancies of the tariffs' mortality tables, likewise
 */
public record Inputs(
    String entity,
    String currency,
    Book book,
    RealWorld realWorld,
    @Nullable Calibration calibration,
    SolvencyInputs solvency,
    AnalysisOptions analyses,
    List<InputWarning> warnings,
    List<LifeExpectancy> lifeExpectancies) {

  /** A close that was not read from files. */
  public Inputs(
      String entity,
      String currency,
      Book book,
      RealWorld realWorld,
      @Nullable Calibration calibration,
      SolvencyInputs solvency,
      AnalysisOptions analyses) {
    this(entity, currency, book, realWorld, calibration, solvency, analyses, List.of(), List.of());
  }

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
