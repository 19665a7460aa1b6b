package org.riserva.engine.run;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.analysis.AnalysisResults;
import org.riserva.engine.calibration.Calibration;
import org.riserva.engine.capital.InternalModel;
import org.riserva.engine.capital.RiskCapital;
import org.riserva.engine.capital.Solvency1;
import org.riserva.engine.mortality.LifeExpectancy;
import org.riserva.engine.reserve.FundResults;
import org.riserva.engine.reserve.Options;
import org.riserva.engine.reserve.Reserves;
import org.riserva.engine.reserve.ValueInForce;
import org.riserva.engine.reserve.Volume;
import org.riserva.engine.revaluation.SolvencyResults;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.engine.valuation.NotComputed;

/**
 * The figures of one close. They depend on the inputs and the engine's version, and on nothing
 * else.
 *
 * @param format the version of this layout
 * @param standardFormula under the Solvency II rules in force on the valuation date
 * @param parallelRun the same under the other rule set
 * @param tariffs those that have policies
 * @param notComputed why each absent figure is absent
 * @param warnings what in the input may have changed a figure
 * @param lifeExpectancies of each mortality table that a tariff names, before any scale
 * @param bookFunds the funds at book value that back any policy
 */
public record Results(
    int format,
    String engineVersion,
    String entity,
    LocalDate valuationDate,
    String currency,
    Volume volume,
    Reserves reserves,
    Options options,
    ValueInForce vbif,
    RiskCapital riskCapital,
    InternalModel internalModel,
    Solvency1 solvency1,
    StandardFormula standardFormula,
    StandardFormula parallelRun,
    SolvencyResults.Supplement solvency2,
    List<TariffResults> tariffs,
    AnalysisResults analyses,
    Assumptions assumptions,
    @Nullable Calibration calibration,
    SimulationQuality simulation,
    List<NotComputed> notComputed,
    List<InputWarning> warnings,
    List<LifeExpectancy> lifeExpectancies,
    List<FundResults> bookFunds) {
  public static final int FORMAT = 1;

  /** The results of engine 0.1.0 lack the last lists. */
  public Results {
    warnings = Objects.requireNonNullElse(warnings, List.of());
    lifeExpectancies = Objects.requireNonNullElse(lifeExpectancies, List.of());
    bookFunds = Objects.requireNonNullElse(bookFunds, List.of());
  }
}
