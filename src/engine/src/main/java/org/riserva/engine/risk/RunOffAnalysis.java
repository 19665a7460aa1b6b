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
import org.riserva.engine.market.ShortRateModel;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.risk.RunOff.LeftOut;
import org.riserva.engine.risk.RunOff.OnTables;
import org.riserva.engine.risk.RunOff.Provision;
import org.riserva.engine.risk.RunOff.TariffProvision;
import org.riserva.engine.risk.RunOff.Year;
import org.riserva.engine.valuation.Decrements;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Series;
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
  private final @Nullable Curves model;

  /** The curves of the rate model, today's and with one parameter moved. */
  private record Curves(
      MonthlyDiscounts curve, Moved volatility, Moved speed, double move, String name) {}

  private record Moved(MonthlyDiscounts up, MonthlyDiscounts down) {
    /** The shift stays, or refitting it would hide the parameter's whole effect. */
    static Moved of(Curve curve, ShortRateModel rates, DoubleFunction<ShortRateModel> scaled) {
      return new Moved(
          with(curve, rates, scaled.apply(1 + STEP)), with(curve, rates, scaled.apply(1 - STEP)));
    }

    private static MonthlyDiscounts with(Curve curve, ShortRateModel rates, ShortRateModel moved) {
      return new MonthlyDiscounts(
          years -> curve.discount(years) * moved.discount(years) / rates.discount(years));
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
    secondOrder = payments(plan, Experience.withoutSurrenders(Decrements.Mortality.BEST_ESTIMATE));
    flat = new MonthlyDiscounts(Curve.flat(flatRate));
    ShortRateModel rates = plan.book().market().oneFactor();
    Curve curve = plan.book().market().curve();
    model =
        rates == null
            ? null
            : new Curves(
                plan.central().discounts(),
                Moved.of(curve, rates, k -> rates.scaled(1, k)),
                Moved.of(curve, rates, k -> rates.scaled(k, 1)),
                confidence.normalQuantile() * rates.deviationAfterAYear(),
                rates instanceof Cir ? "CIR" : "Hull-White");
  }

  public RunOff results(Totals totals) {
    List<LeftOut> leftOut = new ArrayList<>();
    List<String> guaranteedOnly = new ArrayList<>();
    for (Tariff tariff : tariffs) {
      if (tariff.product().linked()) {
        leftOut.add(new LeftOut(tariff.name(), "its benefits follow a fund or an index"));
      } else if (!fixed(tariff)) {
        leftOut.add(new LeftOut(tariff.name(), "its annuity conversion option depends on rates"));
      } else if (tariff.terms().participating()) {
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
        List.copyOf(leftOut),
        model == null ? null : model.name());
  }

  private static boolean fixed(Tariff tariff) {
    return !tariff.product().linked() && tariff.terms().benefits().conversionRate() == 0;
  }

  private static Series payments(Plan plan, Experience experience) {
    Measure measure = plan.whereAsked(experience, plan.central(), Rule.GUARANTEED);
    MonthlyDiscounts curve = plan.central().discounts();
    return plan.flows(
        measure, 12 * plan.years() + 1, (flow, byMonth) -> FixedPayments.add(flow, curve, byMonth));
  }

  private OnTables onTables(Totals totals, Series payments) {
    return new OnTables(
        provision(totals.where(RunOffAnalysis::fixed).of(payments)),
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
