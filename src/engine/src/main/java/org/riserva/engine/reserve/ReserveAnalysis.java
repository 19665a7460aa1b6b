package org.riserva.engine.reserve;

import java.util.function.ToDoubleFunction;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.valuation.Estimate;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.Sum;
import org.riserva.engine.valuation.Totals;
import org.riserva.engine.valuation.ValuedPolicy;

/** Plans the reserves, options and value in force, and reads them for any choice of tariffs. */
public final class ReserveAnalysis {

  /** One experience under the three rules. */
  private record Rules(Measure full, Measure base, Measure guaranteed) {

    static Rules on(Plan plan, Experience experience) {
      return new Rules(
          plan.measure(experience, plan.central(), Rule.FULL),
          plan.measure(experience, plan.central(), Rule.BASE),
          plan.measure(experience, plan.central(), Rule.GUARANTEED));
    }

    Decomposition split(ToDoubleFunction<Measure> part) {
      return Decomposition.of(
          part.applyAsDouble(full), part.applyAsDouble(base), part.applyAsDouble(guaranteed));
    }
  }

  private final ReserveBases bases;
  private final Rules first;
  private final Rules third;
  private final Estimate error;
  private final Sum conversion;
  private final Sum policies;
  private final Sum insured;
  private final Sum premiums;

  public ReserveAnalysis(Plan plan) {
    bases = ReserveBases.on(plan);
    first = Rules.on(plan, Experience.FIRST_ORDER);
    third = Rules.on(plan, Experience.THIRD_ORDER);
    error = plan.estimate(bases.first());
    policies = plan.sum(p -> p.policy().isPart() ? 0 : p.policy().count());
    insured = plan.sum(p -> p.policy().count() * p.policy().sumInsured());
    premiums =
        plan.sum(p -> p.standing().premiumsDue() ? p.policy().count() * p.policy().gross() : 0);

    column(plan, "traditional", bases.traditional());
    column(plan, "first_order", bases.first());
    column(plan, "second_order", bases.second());
    column(plan, "third_order", bases.third());
    column(plan, "third_order_office", bases.office());
    column(plan, "base", first.base());
    column(plan, "guaranteed", first.guaranteed());
    optionColumns(plan, "put", first.base(), third.base());
    optionColumns(plan, "call", first.guaranteed(), third.guaranteed());
    gapColumn(plan, "vbif_financial", bases.traditional(), bases.first());
    gapColumn(plan, "vbif_mortality", bases.first(), bases.second());
    gapColumn(plan, "vbif_surrender", bases.second(), bases.third());
    gapColumn(plan, "vbif_loading", bases.third(), bases.office());
    gapColumn(plan, "vbif", bases.traditional(), bases.office());
    ToDoubleFunction<ValuedPolicy> option = p -> p.conversionOption(bases.first());
    boolean convertible =
        plan.tariffsInUse().stream().anyMatch(t -> t.terms().benefits().conversionRate() > 0);
    conversion = convertible ? plan.column("conversion_option", option) : plan.sum(option);
  }

  public Volume volume(Totals totals) {
    return new Volume(totals.rows(), totals.of(policies), totals.of(insured), totals.of(premiums));
  }

  public Reserves reserves(Totals totals) {
    return new Reserves(
        totals.value(bases.traditional()),
        totals.value(bases.first()),
        totals.value(bases.second()),
        totals.value(bases.third()),
        totals.value(bases.office()),
        totals.standardError(error));
  }

  public Options options(Totals totals) {
    Decomposition net = first.split(totals::value);
    return new Options(
        net.base(),
        net.put(),
        net.guaranteed(),
        net.call(),
        first.split(totals::benefits),
        first.split(measure -> totals.leg(measure, Leg.PREMIUM)),
        third.split(totals::value),
        third.split(totals::benefits),
        third.split(measure -> totals.leg(measure, Leg.PREMIUM)),
        totals.of(conversion));
  }

  public ValueInForce valueInForce(Totals totals) {
    return ValueInForce.of(reserves(totals));
  }

  private void optionColumns(Plan plan, String name, Measure firstWithout, Measure thirdWithout) {
    Measure full = first.full();
    gapColumn(plan, name, full, firstWithout);
    plan.column(name + "_benefits", p -> p.benefits(full) - p.benefits(firstWithout));
    plan.column(
        name + "_premiums", p -> p.leg(full, Leg.PREMIUM) - p.leg(firstWithout, Leg.PREMIUM));
    gapColumn(plan, name + "_third_order", third.full(), thirdWithout);
  }

  private static void column(Plan plan, String name, Measure measure) {
    plan.column(name, p -> p.value(measure));
  }

  private static void gapColumn(Plan plan, String name, Measure from, Measure less) {
    plan.column(name, p -> p.value(from) - p.value(less));
  }
}
