package org.riserva.engine.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.Cir;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.risk.RunOff.LeftOut;
import org.riserva.engine.risk.RunOff.OnTables;
import org.riserva.engine.risk.RunOff.Provision;
import org.riserva.engine.risk.RunOff.TariffProvision;
import org.riserva.engine.risk.RunOff.Year;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Series;
import org.riserva.engine.valuation.SurrenderShock;
import org.riserva.engine.valuation.Totals;

/** Plans the {@link RunOff}. It needs no paths: fixed payments are discounted on curves. */
public final class RunOffAnalysis {
  /** The relative change of a parameter, either way, behind an elasticity. */
  private static final double STEP = 1e-3;

  private final double flatRate;
  private final double level;
  private final List<Tariff> tariffs;
  private final Series firstOrder;
  private final Series secondOrder;
  private final MonthlyDiscounts flat;
  private final @Nullable RateModel model;

  /** The curves of the rate model, today's and with one parameter moved. */
  private record RateModel(MonthlyDiscounts curve, Moved volatility, Moved speed, double move) {}

  private record Moved(MonthlyDiscounts up, MonthlyDiscounts down) {
    /** The shift stays, or refitting it would hide the parameter's whole effect. */
    static Moved of(Curve curve, Cir cir, DoubleFunction<Cir> scaled) {
      return new Moved(
          with(curve, cir, scaled.apply(1 + STEP)), with(curve, cir, scaled.apply(1 - STEP)));
    }

    private static MonthlyDiscounts with(Curve curve, Cir cir, Cir moved) {
      return new MonthlyDiscounts(
          years -> curve.discount(years) * moved.discount(years) / cir.discount(years));
    }

    double change(FixedPayments payments, int year) {
      return (payments.provision(year, up) - payments.provision(year, down)) / (2 * STEP);
    }
  }

  public RunOffAnalysis(Plan plan, double flatRate, Confidence confidence) {
    this.flatRate = flatRate;
    level = confidence.level();
    tariffs = plan.tariffsInUse();
    firstOrder = payments(plan, Experience.FIRST_ORDER);
    secondOrder =
        payments(
            plan,
            new Experience(
                Experience.Mortality.BEST_ESTIMATE,
                1,
                0,
                SurrenderShock.NO_SURRENDERS,
                Experience.Premium.NET,
                0,
                0));
    flat = new MonthlyDiscounts(Curve.flat(flatRate));
    Cir cir = plan.book().market().rates();
    Curve curve = plan.book().market().curve();
    model =
        cir == null
            ? null
            : new RateModel(
                plan.central().discounts(),
                Moved.of(
                    curve,
                    cir,
                    k -> new Cir(cir.speed(), cir.mean(), k * cir.volatility(), cir.start())),
                Moved.of(
                    curve,
                    cir,
                    k -> new Cir(k * cir.speed(), cir.mean(), cir.volatility(), cir.start())),
                confidence.normalQuantile() * cir.deviationAfterAYear());
  }

  public RunOff results(Totals totals) {
    List<LeftOut> leftOut = new ArrayList<>();
    List<String> guaranteedOnly = new ArrayList<>();
    for (Tariff tariff : tariffs) {
      if (tariff.product().linked()) {
        leftOut.add(new LeftOut(tariff.name(), "its benefits follow a fund or an index"));
      } else if (!fixed(tariff)) {
        leftOut.add(new LeftOut(tariff.name(), "its annuity conversion option depends on rates"));
      } else if (tariff.participation() != null) {
        guaranteedOnly.add(tariff.name());
      }
    }
    return new RunOff(
        flatRate,
        level,
        model == null ? null : model.move(),
        onTables(totals, firstOrder),
        onTables(totals, secondOrder),
        List.copyOf(guaranteedOnly),
        List.copyOf(leftOut));
  }

  private static boolean fixed(Tariff tariff) {
    return !tariff.product().linked() && tariff.features().conversionRate() == 0;
  }

  private static Series payments(Plan plan, Experience experience) {
    Measure measure = plan.measure(experience, plan.central(), Rule.GUARANTEED);
    return plan.series(
        12 * plan.years() + 1,
        (policy, byMonth) -> {
          if (fixed(policy.tariff())) {
            FixedPayments.add(policy, measure, byMonth);
          }
        });
  }

  private OnTables onTables(Totals totals, Series payments) {
    return new OnTables(
        provision(totals.of(payments)),
        tariffs.stream()
            .filter(RunOffAnalysis::fixed)
            .map(
                tariff ->
                    new TariffProvision(tariff.name(), provision(totals.in(tariff).of(payments))))
            .toList());
  }

  private Provision provision(double[] byMonth) {
    FixedPayments payments = new FixedPayments(byMonth);
    List<Year> years =
        IntStream.rangeClosed(0, payments.years()).mapToObj(year -> year(payments, year)).toList();
    if (model == null) {
      return new Provision(years, null, null);
    }
    return new Provision(
        years,
        model.move() * Math.abs(payments.moneyDuration(0, flat)),
        model.move() * Math.abs(payments.moneyDuration(0, model.curve())));
  }

  private Year year(FixedPayments payments, int year) {
    double atFlat = payments.provision(year, flat);
    Double flatDuration = ratio(payments.moneyDuration(year, flat), atFlat);
    if (model == null) {
      return new Year(year, atFlat, flatDuration, null, null, null, null);
    }
    double atCir = payments.provision(year, model.curve());
    return new Year(
        year,
        atFlat,
        flatDuration,
        atCir,
        ratio(payments.moneyDuration(year, model.curve()), atCir),
        ratio(model.volatility().change(payments, year), atCir),
        ratio(model.speed().change(payments, year), atCir));
  }

  private static @Nullable Double ratio(double amount, double provision) {
    return provision == 0 ? null : amount / provision;
  }
}
