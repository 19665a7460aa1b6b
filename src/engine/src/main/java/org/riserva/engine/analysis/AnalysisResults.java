package org.riserva.engine.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.fairprice.FairPricing;
import org.riserva.engine.profit.AnnualProfits;
import org.riserva.engine.profit.ProfitTest;
import org.riserva.engine.profit.RiskAdjusted;
import org.riserva.engine.profit.ValuationRates;
import org.riserva.engine.risk.AssetLiability;
import org.riserva.engine.risk.RunOff;
import org.riserva.engine.risk.Sensitivities;
import org.riserva.engine.surrender.SurrenderOption;
import org.riserva.engine.valuation.NotComputed;

/**
 * The further analyses of a close. Fair pricing needs no valuation, so it is always there.
 *
 * @param notComputed why any other is absent, by its key within this record
 */
public record AnalysisResults(
    FairPricing fairPricing,
    @Nullable Sensitivities sensitivities,
    @Nullable AssetLiability assetLiability,
    @Nullable RunOff runOff,
    @Nullable AnnualProfits annualProfits,
    @Nullable RiskAdjusted riskAdjusted,
    @Nullable ValuationRates valuationRates,
    @Nullable List<ProfitTest> profitTests,
    @Nullable SurrenderOption surrenderOption,
    List<NotComputed> notComputed) {}
