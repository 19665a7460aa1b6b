package org.riserva.engine.risk;

import java.util.List;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.market.ShortRateModel;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Totals;

/**
 * Plans the {@link Sensitivities}. They cost four valuations, two of them on paths of their own.
 */
public final class SensitivityAnalysis {
  private final List<Tariff> tariffs;
  private final Derivatives derivatives;

  public SensitivityAnalysis(Plan plan, ShortRateModel rates) {
    tariffs = plan.tariffsInUse();
    derivatives = new Derivatives(plan, rates);
  }

  public Sensitivities results(Totals totals) {
    return new Sensitivities(
        parts(totals),
        tariffs.stream()
            .map(tariff -> new Sensitivities.TariffParts(tariff.name(), parts(totals.in(tariff))))
            .toList());
  }

  private Sensitivities.Parts parts(Totals totals) {
    return new Sensitivities.Parts(
        derivatives.of(move -> move.premiums(totals)),
        derivatives.of(move -> move.benefits(totals)),
        derivatives.of(move -> totals.leg(move.measure(), Leg.SURVIVAL)),
        derivatives.of(move -> totals.leg(move.measure(), Leg.DEATH)));
  }
}
