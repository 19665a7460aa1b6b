package org.riserva.engine.solvency;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.riserva.engine.scr.Charge;
import org.riserva.engine.scr.CounterpartyExposure;
import org.riserva.engine.scr.CounterpartyRisk;
import org.riserva.engine.scr.FutureYear;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.scr.OperationalRisk;
import org.riserva.engine.scr.ReferenceUndertaking;
import org.riserva.engine.scr.RiskMargin;

/**
 * The risk margin, and its split over the lines by what each would need alone (Art. 37(3)). The
 * buyer uses no volatility adjustment (EIOPA's Q&amp;A 2350).
 */
final class SharedMargin {
  private final Revaluation valued;
  private final SolvencyInputs.Supplied supplied;
  private final Underwriting buyer;
  private final RiskMargin whole;
  private final Map<LineOfBusiness, Double> alone = new EnumMap<>(LineOfBusiness.class);

  SharedMargin(Revaluation valued, SolvencyInputs inputs) {
    this.valued = valued;
    supplied = inputs.supplied();
    buyer = new Underwriting(valued.rules(), valued.unadjusted(), inputs);
    Map<LineOfBusiness, List<FutureYear>> future = new EnumMap<>(LineOfBusiness.class);
    for (WholeLine line : buyer.lines()) {
      future.put(line.line(), line.future());
      alone.put(line.line(), marginAlone(line));
    }
    List<CounterpartyExposure> following =
        buyer.exposures().stream().filter(exposure -> exposure.kind().followsPolicies()).toList();
    whole =
        margin(
            new ReferenceUndertaking(
                buyer::charge,
                future.keySet().stream().anyMatch(LineOfBusiness::health)
                    ? supplied.health()
                    : Charge.NONE,
                future.containsKey(LineOfBusiness.NON_LIFE) ? supplied.nonLife() : Charge.NONE,
                CounterpartyRisk.of(valued.rules(), following).total(),
                buyer.operationalVolumes(),
                buyer.sum(any -> true, WholeLine::netDiscretionary),
                future));
  }

  RiskMargin whole() {
    return whole;
  }

  double of(LineOfBusiness line) {
    double all = alone.values().stream().reduce(0.0, Double::sum);
    return whole.total() * (all > 0 ? alone.getOrDefault(line, 0.0) / all : 1.0 / alone.size());
  }

  private double marginAlone(WholeLine line) {
    LineOfBusiness business = line.line();
    boolean linked = business == LineOfBusiness.UNIT_LINKED;
    double provisions = linked ? 0 : line.value().bestEstimate();
    var volumes =
        business.nonLife()
            ? new OperationalRisk.Volumes(0, 0, 0, 0, 0, 0, provisions)
            : new OperationalRisk.Volumes(
                0, 0, provisions, linked ? buyer.operationalVolumes().unitLinkedExpenses() : 0);
    double healthBenefits = buyer.sum(LineOfBusiness::health, other -> other.value().benefits());
    double ofHealth =
        business.health() && healthBenefits > 0 ? line.value().benefits() / healthBenefits : 0;
    return margin(
            new ReferenceUndertaking(
                risk -> Underwriting.chargeAlone(line, risk),
                supplied.health().times(ofHealth),
                business == LineOfBusiness.NON_LIFE ? supplied.nonLife() : Charge.NONE,
                0,
                volumes,
                line.netDiscretionary(),
                Map.of(business, line.future())))
        .total();
  }

  private RiskMargin margin(ReferenceUndertaking undertaking) {
    return RiskMargin.of(
        valued.rules(),
        valued.curves().basic().curve(),
        undertaking.years(),
        year -> undertaking.scr(valued.rules(), year));
  }
}
