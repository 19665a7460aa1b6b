package org.riserva.engine.capital;

import org.riserva.engine.reserve.ReserveBases;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Sum;
import org.riserva.engine.valuation.Totals;
import org.riserva.engine.valuation.ValuedPolicy;

/** Plans the Solvency I margin, policy by policy (Johansson 2008, section 7.4). */
public final class Solvency1Analysis {
  private final Measure traditional;
  private final Sum onReserves;
  private final Sum onCapitalAtRisk;

  public Solvency1Analysis(Plan plan) {
    traditional = ReserveBases.on(plan).traditional();
    onReserves = plan.sum(this::firstResult);
    onCapitalAtRisk = plan.sum(this::secondResult);
    plan.column("solvency1_margin", p -> firstResult(p) + secondResult(p));
  }

  public Solvency1 margin(Totals totals) {
    double first = totals.of(onReserves);
    double second = totals.of(onCapitalAtRisk);
    return new Solvency1(first + second, first, second, totals.value(traditional) + first + second);
  }

  /** 4%, or 1% where the policyholder bears all investment risk and the charges are fixed. */
  private double firstResult(ValuedPolicy valued) {
    boolean riskPassedOn =
        valued.tariff().product().linked()
            && !valued.standing().guaranteesUnits()
            && valued.tariff().terms().link().issuerSpread() == 0;
    return (riskPassedOn ? 0.01 : 0.04) * Math.max(0, valued.value(traditional));
  }

  /** 0.3%; for term cover of up to three years 0.1%, and of up to five 0.15%. */
  private double secondResult(ValuedPolicy valued) {
    int term = valued.standing().term();
    double rate = 0.003;
    if (valued.tariff().product().paysOnDeathOnly() && term <= 5) {
      rate = term <= 3 ? 0.001 : 0.0015;
    }
    double onDeath = valued.policy().count() * valued.contract().dueOnDeath();
    return rate * Math.max(0, onDeath - valued.value(traditional));
  }
}
