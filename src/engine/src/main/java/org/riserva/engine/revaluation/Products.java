package org.riserva.engine.revaluation;

import java.util.ArrayList;
import java.util.List;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.template.ProductValue;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Sum;
import org.riserva.engine.valuation.Totals;
import org.riserva.engine.valuation.ValuedPolicy;

/** Plans the figures that S.14.01 asks of each tariff. */
final class Products {
  private final Plan plan;
  private final Liabilities policies;
  private final Sum contracts;
  private final Sum surrenderable;
  private final Sum surrenderableValue;
  private final Sum surrenderValue;

  Products(Plan plan, Liabilities policies) {
    this.plan = plan;
    this.policies = policies;
    Split central = policies.central();
    contracts = plan.sum(Products::count);
    surrenderable = plan.sum(p -> canSurrender(p) ? count(p) : 0);
    surrenderableValue = plan.sum(p -> canSurrender(p) ? central.value(p) : 0);
    surrenderValue = plan.sum(ValuedPolicy::surrenderValue);
  }

  private static double count(ValuedPolicy valued) {
    return valued.policy().isPart() ? 0 : valued.policy().count();
  }

  private static boolean canSurrender(ValuedPolicy valued) {
    return valued.standing().canSurrender() && valued.standing().surrenderBasis().pays();
  }

  List<ProductValue> results(Totals all) {
    List<ProductValue> products = new ArrayList<>();
    for (Tariff tariff : plan.tariffsInUse()) {
      Totals totals = all.in(tariff);
      products.add(
          new ProductValue(
              tariff.name(),
              LineOfBusiness.of(tariff),
              totals.of(contracts),
              totals.of(surrenderable),
              policies.central().value(totals),
              totals.of(surrenderableValue),
              totals.leg(policies.central().full(), Leg.PREMIUM),
              policies.capitalAtRisk(totals),
              totals.of(surrenderValue)));
    }
    return products;
  }
}
