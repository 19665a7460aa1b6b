package org.riserva.engine.revaluation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.PricedAsset;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.extrapolation.RiskFree;
import org.riserva.engine.extrapolation.RiskFreeTerms;
import org.riserva.engine.extrapolation.RiskFreeTerms.Spreads;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.solvency.SolvencyInputs;
import org.riserva.engine.solvency.SuppliedProvision;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.engine.valuation.Totals;

/**
 * The insurer's own volatility adjustment under the 2027 rules (Dir. Art. 77d(3), (4)).
 *
 * @param assetsFall how much its debt in the currency falls when spreads rise by the adjustment at
 *     a ratio of one; absent where the ratio was given
 * @param bestEstimateFall how much the best estimate falls under that adjustment
 * @param sensitivityRatio the first over the second, between 0 and 1
 */
public record OwnAdjustment(
    double riskCorrectedSpread,
    @Nullable Double assetsFall,
    @Nullable Double bestEstimateFall,
    double sensitivityRatio,
    double currencyPart,
    double macroPart,
    double total) {

  /** The move that measures the ratio where the currency's spread is nil. */
  private static final double BASIS_POINT = 1e-4;

  private static final String MACRO = "volatility_adjustment.macro";

  /**
   * Measures the ratio unless it is given, which takes a pass of its own over the policies.
   *
   * @return null if the bundle does not ask for it
   */
  public static @Nullable OwnAdjustment of(
      Book book, SolvencyInputs inputs, String currency, Workers workers) {
    RiskFreeTerms terms = inputs.riskFree();
    Spreads spreads = terms.spreads();
    if (spreads == null || spreads.sensitivityRatio() != null) {
      return unmeasured(inputs);
    }
    RuleSet rules = RuleSet.of(Regime.RULES_2027, inputs.overrides());
    double full = rules.value("volatility_adjustment.share") * spreads.currency();
    double move = full == 0 ? BASIS_POINT : full;
    RiskFree curves =
        RiskFree.of(
            rules,
            book.market().curve(),
            terms.withAdjustment2027(move),
            book.date(),
            currency,
            true);
    Plan plan = new Plan(book, workers);
    Measure before = bestEstimate(plan, curves.basic().curve());
    Measure after = bestEstimate(plan, curves.adjusted().curve());
    Totals totals = plan.run(PolicyOutput.NONE);
    double liabilities = totals.value(before) - totals.value(after);
    for (SuppliedProvision supplied : inputs.provisions().supplied()) {
      liabilities +=
          supplied.valueOf(SuppliedProvision.Year::net, curves.basic().curve(), 0)
              - supplied.valueOf(SuppliedProvision.Year::net, curves.adjusted().curve(), 0);
    }
    List<Asset> listed = requireNonNull(inputs.assets(), "the ratio is measured on the assets");
    Holdings holdings =
        new Holdings(
            listed, plan.tariffsInUse(), inputs.provisions().supplied(), book, workers.threads());
    double assets = 0;
    for (Asset asset : holdings.lookedThrough()) {
      if (asset.type().isDebt() && asset.currency().equals(currency)) {
        PricedAsset priced = new PricedAsset(asset, book.date(), curves.basic().curve());
        double fall = asset.marketValue() - priced.valueAtWiderSpread(StrictMath.log1p(move));
        assets += holdings.insurersShare(asset) * fall;
      }
    }
    double ratio = liabilities == 0 ? 1 : Math.max(0, Math.min(1, assets / liabilities));
    return at(rules, spreads, ratio, assets, liabilities);
  }

  /** With the ratio as given, or else at one, which serves to estimate the work of a close. */
  public static @Nullable OwnAdjustment unmeasured(SolvencyInputs inputs) {
    Spreads spreads = inputs.riskFree().spreads();
    if (spreads == null) {
      return null;
    }
    RuleSet rules = RuleSet.of(Regime.RULES_2027, inputs.overrides());
    return at(rules, spreads, requireNonNullElse(spreads.sensitivityRatio(), 1.0), null, null);
  }

  private static Measure bestEstimate(Plan plan, Curve curve) {
    return plan.measure(Experience.BEST_ESTIMATE, plan.central().withCurve(curve), Rule.FULL);
  }

  private static OwnAdjustment at(
      RuleSet rules,
      Spreads spreads,
      double ratio,
      @Nullable Double assetsFall,
      @Nullable Double bestEstimateFall) {
    double share = rules.value("volatility_adjustment.share") * ratio;
    double excess = spreads.country() - rules.value(MACRO, "multiple") * spreads.currency();
    double above = spreads.country() * spreads.countryDebtShare() - rules.value(MACRO, "from");
    double weight = Math.max(0, Math.min(1, above / rules.value(MACRO, "width")));
    double own = share * spreads.currency();
    double macro = share * Math.max(0, excess) * weight;
    return new OwnAdjustment(
        spreads.currency(), assetsFall, bestEstimateFall, ratio, own, macro, own + macro);
  }
}
