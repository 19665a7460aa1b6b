package org.riserva.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.capital.RealWorld;
import org.riserva.engine.capital.RiskMoves;
import org.riserva.engine.fairprice.FairPricingAnalysis;
import org.riserva.engine.market.ShortRateModel;
import org.riserva.engine.profit.AnnualProfitAnalysis;
import org.riserva.engine.profit.ProfitTesting;
import org.riserva.engine.profit.RiskAdjusted;
import org.riserva.engine.profit.RiskAdjustedAnalysis;
import org.riserva.engine.profit.ValuationRates;
import org.riserva.engine.risk.AssetLiabilityAnalysis;
import org.riserva.engine.risk.RunOffAnalysis;
import org.riserva.engine.risk.SensitivityAnalysis;
import org.riserva.engine.surrender.RationalSurrender;
import org.riserva.engine.valuation.NotComputed;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Totals;

/** Plans the analyses that are switched on, and reads their results. */
public final class Analyses {
  private static final String RATE_MODEL =
      "the settings rate_speed, rate_mean, rate_volatility and rate_start";

  private final Plan plan;
  private final AnalysisOptions options;
  private final List<NotComputed> notComputed = new ArrayList<>();
  private final FairPricingAnalysis fairPricing;
  private @Nullable SensitivityAnalysis sensitivities;
  private @Nullable AssetLiabilityAnalysis assetLiability;
  private @Nullable RunOffAnalysis runOff;
  private @Nullable AnnualProfitAnalysis annualProfits;
  private @Nullable RiskAdjustedAnalysis riskAdjusted;
  private @Nullable RationalSurrender surrenderOption;

  /** Takes the assets, or null where the bundle lists none. */
  public Analyses(
      Plan plan, AnalysisOptions options, RealWorld realWorld, @Nullable List<Asset> assets) {
    this.plan = plan;
    this.options = options;
    fairPricing = new FairPricingAnalysis(plan);
    planRisks(realWorld, assets);
    planProfits();
    if (options.rationalSurrender()) {
      surrenderOption = new RationalSurrender(plan);
    } else {
      needs("surrenderOption", "the setting rational_surrender");
    }
  }

  /** Some analyses value a book of their own here, after the main pass. */
  public AnalysisResults results(Totals totals) {
    return new AnalysisResults(
        fairPricing.results(totals),
        sensitivities == null ? null : sensitivities.results(totals),
        assetLiability == null ? null : assetLiability.results(totals),
        runOff == null ? null : runOff.results(totals),
        annualProfits == null ? null : annualProfits.results(totals),
        riskAdjusted == null ? null : riskAdjusted.results(totals),
        options.valuationRates() && reachesValuationRates() ? ValuationRates.of(plan) : null,
        options.newPolicies().isEmpty() ? null : ProfitTesting.of(options.newPolicies(), plan),
        surrenderOption == null ? null : surrenderOption.result(totals),
        List.copyOf(notComputed));
  }

  private void planRisks(RealWorld realWorld, @Nullable List<Asset> assets) {
    ShortRateModel rates = plan.book().market().oneFactor();
    String model = plan.book().market().rates() == null ? RATE_MODEL : RiskMoves.ONE_FACTOR;
    if (!options.sensitivities()) {
      needs("sensitivities", "the setting sensitivities");
    } else if (rates == null) {
      needs("sensitivities", model);
    } else {
      sensitivities = new SensitivityAnalysis(plan, rates);
    }

    if (!options.assetLiability()) {
      needs("assetLiability", "the setting asset_liability");
    } else if (rates == null) {
      needs("assetLiability", model);
    } else if (assets == null) {
      needs("assetLiability", "the table assets");
    } else {
      assetLiability =
          new AssetLiabilityAnalysis(plan, rates, realWorld, assets, options.confidence());
      notComputed.addAll(assetLiability.notComputed());
    }

    Double flatRate = options.runOffRate();
    if (flatRate == null) {
      needs("runOff", "the setting run_off_rate");
    } else {
      runOff = new RunOffAnalysis(plan, flatRate, options.confidence());
      if (rates == null) {
        notComputed.add(
            new NotComputed(
                "runOff.cir", "the figures under CIR and the values at risk need " + model));
      }
    }
  }

  private void planProfits() {
    if (options.annualProfits()) {
      annualProfits = new AnnualProfitAnalysis(plan);
    } else {
      needs("annualProfits", "the setting annual_profits");
    }
    RiskAdjusted.Scenario scenario = options.scenario();
    if (scenario == null) {
      needs("riskAdjusted", "the settings scenario_return and risk_discount_rate");
    } else {
      riskAdjusted = new RiskAdjustedAnalysis(plan, scenario);
    }
    if (!options.valuationRates()) {
      needs("valuationRates", "the setting valuation_rates");
    } else if (!reachesValuationRates()) {
      needs("valuationRates", "scenarios of at least " + ValuationRates.YEARS + " years");
    }
    if (options.newPolicies().isEmpty()) {
      needs("profitTests", "the table new_policies");
    }
  }

  private boolean reachesValuationRates() {
    return plan.book().simulation().reaches(ValuationRates.YEARS);
  }

  private void needs(String figure, String input) {
    notComputed.add(new NotComputed(figure, "it needs " + input));
  }
}
