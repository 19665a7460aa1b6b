package org.riserva.report.valuation;

import static org.riserva.report.valuation.ByTariff.amounts;

import java.util.List;
import org.riserva.engine.reserve.Decomposition;
import org.riserva.engine.reserve.Options;
import org.riserva.engine.reserve.ValueInForce;
import org.riserva.engine.run.Results;
import org.riserva.engine.run.TariffResults;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Chart.Step;
import org.riserva.report.document.Row;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** The reserves of each order, the options inside them, and the value between them. */
final class ReserveSections {
  static final String RESERVES = "reserves";
  static final String OPTIONS = "options";
  static final String VALUE_IN_FORCE = "value-in-force";

  private ReserveSections() {}

  static Section reserves(Results results) {
    return Section.builder(RESERVES, "Reserves")
        .paragraph(
            "The traditional reserve discounts today's amounts at the technical rate. The"
                + " first-order reserve keeps its mortality, but lets benefits and premiums be"
                + " readjusted and values them at market prices. The second order takes realistic"
                + " mortality, the third adds surrenders and stopped premiums, and the office reserve counts gross"
                + " premiums in place of net.")
        .add(
            ByTariff.withTotal(
                Table.builder(
                    "Reserves by tariff",
                    "Tariff",
                    "Traditional",
                    "First order",
                    "Second order",
                    "Third order",
                    "Third order, office",
                    "Standard error of first order"),
                results,
                TariffResults::reserves,
                results.reserves(),
                r ->
                    amounts(
                        r.traditional(),
                        r.firstOrder(),
                        r.secondOrder(),
                        r.thirdOrder(),
                        r.thirdOrderOffice(),
                        r.standardError())))
        .add(
            ByTariff.withTotal(
                Table.builder(
                    "Business in force",
                    "Tariff",
                    "Rows",
                    "Policies",
                    "Sum insured",
                    "Yearly gross premium"),
                results,
                TariffResults::volume,
                results.volume(),
                v ->
                    List.of(
                        Cell.count(v.rows()),
                        Cell.number(v.policies(), 0),
                        Cell.amount(v.sumInsured()),
                        Cell.amount(v.grossPremium()))))
        .note(
            "The sum insured is the yearly amount of an annuity, and the fund value of a"
                + " unit-linked policy. Totals are summed before rounding.")
        .build();
  }

  static Section options(Results results) {
    Options options = results.options();
    Table parts =
        Table.builder("Decomposition", "Payments", "Value", "Base", "Put", "Guaranteed", "Call")
            .group("First order")
            .add(row("Benefits", options.benefits()).indented(1))
            .add(row("Less net premiums", options.premiums()).indented(1))
            .add(
                Row.of(
                        "First-order reserve",
                        amounts(
                            results.reserves().firstOrder(),
                            options.base(),
                            options.put(),
                            options.guaranteed(),
                            options.call()))
                    .styled(Row.Style.SUBTOTAL)
                    .detailedIn(RESERVES))
            .group("Third order")
            .add(row("Benefits", options.thirdOrderBenefits()).indented(1))
            .add(row("Less net premiums", options.thirdOrderPremiums()).indented(1))
            .add(
                row("Third-order reserve", options.thirdOrder())
                    .styled(Row.Style.SUBTOTAL)
                    .detailedIn(RESERVES))
            .build();
    Section.Builder section =
        Section.builder(OPTIONS, "Embedded options")
            .paragraph(
                "A reserve splits in two ways. It is the base value, which has no minimum rate,"
                    + " plus a put: the value of the guarantee. It is also the guaranteed value,"
                    + " which earns only the minimum rate, plus a call: the value of the"
                    + " participation.")
            .add(parts)
            .note(
                "Readjusted premiums carry options too, so a net put or call can be negative. On"
                    + " benefits alone neither can.")
            .add(
                ByTariff.withTotal(
                    Table.builder(
                        "Options by tariff",
                        "Tariff",
                        "Base",
                        "Put",
                        "Guaranteed",
                        "Call",
                        "Put, third order",
                        "Call, third order"),
                    results,
                    TariffResults::options,
                    options,
                    o ->
                        amounts(
                            o.base(),
                            o.put(),
                            o.guaranteed(),
                            o.call(),
                            o.thirdOrder().put(),
                            o.thirdOrder().call())));
    if (results.tariffs().stream().anyMatch(t -> t.terms().features().conversionRate() > 0)) {
      section.add(
          ByTariff.withTotal(
              Table.builder(
                  "Guaranteed annuity conversion", "Tariff", "Within the first-order reserve"),
              results,
              TariffResults::options,
              options,
              o -> amounts(o.conversion())));
    }
    return section.build();
  }

  private static Row row(String label, Decomposition d) {
    return Row.of(label, amounts(d.value(), d.base(), d.put(), d.guaranteed(), d.call()));
  }

  static Section valueInForce(Results results) {
    ValueInForce total = results.vbif();
    return Section.builder(VALUE_IN_FORCE, "Value in force")
        .paragraph(
            "The value in force is what the traditional reserve holds beyond the third-order office"
                + " reserve, before expenses, commission, tax and the cost of capital. Each source is the step"
                + " from one basis to the next.")
        .add(
            Chart.waterfall(
                "Value in force by source",
                List.of(
                    Step.change("Financial", total.financial()),
                    Step.change("Mortality", total.mortality()),
                    Step.change("Surrender", total.surrender()),
                    Step.change("Loading", total.loading()),
                    Step.total("Value in force", total.total()))))
        .add(
            ByTariff.withTotal(
                Table.builder(
                    "Value in force by tariff",
                    "Tariff",
                    "Financial",
                    "Mortality",
                    "Surrender",
                    "Loading",
                    "Total"),
                results,
                TariffResults::vbif,
                total,
                v -> amounts(v.financial(), v.mortality(), v.surrender(), v.loading(), v.total())))
        .build();
  }
}
