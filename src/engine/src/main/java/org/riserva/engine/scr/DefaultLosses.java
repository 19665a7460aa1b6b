package org.riserva.engine.scr;

import java.util.List;
import java.util.Map;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.regulation.RuleSet;

/**
 * The default charge as a loss on each claim, which is what the net charge starts from (Art.
 * 206(2)). The type 1 charge is shared out by the standard deviation of each claim's own loss.
 */
public final class DefaultLosses {
  private final RuleSet rules;
  private final CounterpartyRisk risk;
  private final double deviations;

  public DefaultLosses(RuleSet rules, List<CounterpartyExposure> exposures) {
    this.rules = rules;
    risk = CounterpartyRisk.of(rules, exposures);
    deviations =
        exposures.stream()
            .filter(claim -> claim.kind().isType1())
            .mapToDouble(claim -> deviation(rules, claim))
            .reduce(0, Double::sum);
  }

  public CounterpartyRisk risk() {
    return risk;
  }

  /** The loss on one of the claims. */
  public double on(CounterpartyExposure claim) {
    if (!claim.kind().isType1()) {
      return CounterpartyRisk.type2Share(rules, claim.kind())
          * CounterpartyRisk.lossGivenDefault(rules, claim);
    }
    return deviations == 0 ? 0 : risk.type1() * deviation(rules, claim) / deviations;
  }

  /**
   * The module's gross and net charge.
   *
   * @param absorbed by fund: the share of a loss in it that discretionary benefits take
   */
  public Charge charge(List<Asset> lookedThrough, Map<String, Double> absorbed) {
    double type1 = risk.type1();
    double type2 = risk.type2();
    for (Asset asset : lookedThrough) {
      double share = asset.fund() == null ? 0 : absorbed.getOrDefault(asset.fund(), 0.0);
      CounterpartyExposure claim =
          share == 0 ? null : AssetShocks.asExposure(rules, asset).orElse(null);
      if (claim != null && claim.kind().isType1()) {
        type1 -= share * on(claim);
      } else if (claim != null) {
        type2 -= share * on(claim);
      }
    }
    return new Charge(
        risk.total(), Correlations.pair(rules.value("default.correlation"), type1, type2));
  }

  private static double deviation(RuleSet rules, CounterpartyExposure claim) {
    double p = CounterpartyRisk.probability(rules, claim.credit());
    return CounterpartyRisk.lossGivenDefault(rules, claim) * Math.sqrt(p * (1 - p));
  }
}
