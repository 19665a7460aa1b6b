package org.riserva.engine.profit;

import java.util.List;
import java.util.stream.IntStream;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.profit.AnnualProfits.Profit;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Totals;

/** Plans the {@link AnnualProfits}: the Homans formula with the guarantees and without. */
public final class AnnualProfitAnalysis {
  private final List<Tariff> tariffs;
  private final Homans full;
  private final Homans base;

  public AnnualProfitAnalysis(Plan plan) {
    tariffs = plan.tariffsInUse();
    full = new Homans(plan, Rule.FULL, plan.central().discounts());
    base = new Homans(plan, Rule.BASE, plan.central().discounts());
  }

  public AnnualProfits results(Totals totals) {
    return new AnnualProfits(
        value(totals),
        years(totals),
        tariffs.stream()
            .map(tariff -> new AnnualProfits.TariffProfit(tariff.name(), value(totals.in(tariff))))
            .toList());
  }

  Profit value(Totals totals) {
    return Profit.of(full.value(totals), base.value(totals));
  }

  List<AnnualProfits.Year> years(Totals totals) {
    List<Gains> expected = full.expected(totals);
    List<Gains> expectedBase = base.expected(totals);
    List<Gains> values = full.values(totals);
    List<Gains> baseValues = base.values(totals);
    return IntStream.range(0, values.size())
        .mapToObj(
            i ->
                new AnnualProfits.Year(
                    i + 1,
                    Profit.of(expected.get(i), expectedBase.get(i)),
                    Profit.of(values.get(i), baseValues.get(i))))
        .toList();
  }
}
