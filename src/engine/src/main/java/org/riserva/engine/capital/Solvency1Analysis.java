package org.riserva.engine.capital;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.reserve.ReserveBases;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Sum;
import org.riserva.engine.valuation.Totals;
import org.riserva.engine.valuation.ValuedPolicy;
import org.riserva.engine.valuation.reinsurance.Cession;
import org.riserva.engine.valuation.reinsurance.Cessions;

/** Plans the Solvency I margin, policy by policy (Johansson 2008, section 7.4). */
public final class Solvency1Analysis {
  private static final double LEAST_OF_RESERVES = 0.85;
  private static final double LEAST_OF_CAPITAL_AT_RISK = 0.5;

  private final Measure traditional;
  private final Sum onReserves;
  private final Sum onCapitalAtRisk;
  private final @Nullable Ceded reserves;
  private final @Nullable Ceded capitalAtRisk;

  private record Ceded(Sum gross, Sum ceded) {
    double retained(Totals totals, double least) {
      return totals.of(gross) > 0 ? Math.max(least, 1 - totals.of(ceded) / totals.of(gross)) : 1;
    }
  }

  public Solvency1Analysis(Plan plan, Cessions cessions) {
    traditional = ReserveBases.on(plan).traditional();
    onReserves = plan.sum(this::firstResult);
    onCapitalAtRisk = plan.sum(this::secondResult);
    plan.column("solvency1_margin", p -> firstResult(p) + secondResult(p));
    reserves = ceded(plan, cessions, this::reserve, Cession::ofSavings);
    capitalAtRisk = ceded(plan, cessions, this::atRisk, Cession::share);
  }

  /** The margin of some tariffs, with the reinsurance ratios of the whole company. */
  public Solvency1 margin(Totals totals, Totals company) {
    double first = totals.of(onReserves);
    double second = totals.of(onCapitalAtRisk);
    Solvency1.Retention kept = null;
    if (reserves != null && capitalAtRisk != null) {
      kept =
          new Solvency1.Retention(
              first + second,
              reserves.retained(company, LEAST_OF_RESERVES),
              capitalAtRisk.retained(company, LEAST_OF_CAPITAL_AT_RISK));
      first *= kept.ofReserves();
      second *= kept.ofCapitalAtRisk();
    }
    return new Solvency1(
        first + second, first, second, totals.value(traditional) + first + second, kept);
  }

  private static @Nullable Ceded ceded(
      Plan plan,
      Cessions cessions,
      ToDoubleFunction<ValuedPolicy> amount,
      ToDoubleFunction<Cession> share) {
    return cessions.any()
        ? new Ceded(
            plan.sum(amount), plan.sum(p -> cessions.sum(p, share) * amount.applyAsDouble(p)))
        : null;
  }

  private double reserve(ValuedPolicy valued) {
    return Math.max(0, valued.value(traditional));
  }

  /** 4%, or 1% where the policyholder bears all investment risk and the charges are fixed. */
  private double firstResult(ValuedPolicy valued) {
    boolean riskPassedOn =
        valued.tariff().product().linked()
            && !valued.standing().guaranteesUnits()
            && valued.tariff().terms().link().issuerSpread() == 0;
    return (riskPassedOn ? 0.01 : 0.04) * reserve(valued);
  }

  /** 0.3%; for term cover of up to three years 0.1%, and of up to five 0.15%. */
  private double secondResult(ValuedPolicy valued) {
    int term = valued.standing().term();
    double rate = 0.003;
    if (valued.tariff().product().paysOnDeathOnly() && term <= 5) {
      rate = term <= 3 ? 0.001 : 0.0015;
    }
    return rate * atRisk(valued);
  }

  private double atRisk(ValuedPolicy valued) {
    double onDeath = valued.policy().count() * valued.contract().dueOnDeath();
    return Math.max(0, onDeath - valued.value(traditional));
  }
}
