package org.riserva.engine.run;

import org.riserva.engine.capital.InternalModel;
import org.riserva.engine.capital.RiskCapital;
import org.riserva.engine.capital.Solvency1;
import org.riserva.engine.reserve.Options;
import org.riserva.engine.reserve.Reserves;
import org.riserva.engine.reserve.ValueInForce;
import org.riserva.engine.reserve.Volume;

/**
 * The figures of one tariff. Its risk capitals are those it would need alone, so they do not add up
 * to the portfolio's; their losses do.
 */
public record TariffResults(
    String tariff,
    TariffTerms terms,
    Volume volume,
    Reserves reserves,
    Options options,
    ValueInForce vbif,
    RiskCapital riskCapital,
    InternalModel internalModel,
    Solvency1 solvency1) {}
