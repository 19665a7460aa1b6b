package org.riserva.report.valuation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.capital.RealWorld;
import org.riserva.engine.market.Cir;
import org.riserva.engine.market.Equity;
import org.riserva.engine.market.G2;
import org.riserva.engine.market.HullWhite;
import org.riserva.engine.market.Property;
import org.riserva.engine.run.Assumptions;
import org.riserva.engine.run.Assumptions.CurvePoint;
import org.riserva.engine.run.TariffTerms;
import org.riserva.engine.simulation.ScenarioLayout;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** The market, the funds and each tariff's terms, as the run took them. */
public final class AssumptionsSection {
  public static final String DISCOUNT_FACTOR = "Discount factor";

  private AssumptionsSection() {}

  /** A tariff's name and terms. */
  public record NamedTerms(String name, TariffTerms terms) {}

  /** Needs no valuation, so it also serves to compare two bundles. */
  public static Section of(Assumptions assumptions, List<NamedTerms> tariffs) {
    List<CurvePoint> curve = assumptions.curve();
    Section.Builder section =
        Section.builder("assumptions", "Assumptions")
            .heading("Market")
            .paragraph(MarketWords.curve(assumptions))
            .add(
                Chart.lines(
                        "Risk-free spot rates, compounded annually",
                        "Years",
                        curve.stream().map(CurvePoint::years).toList(),
                        List.of(
                            Chart.Series.of(
                                "Spot rate",
                                curve.stream().mapToDouble(CurvePoint::rate).toArray())))
                    .in(Cell.Kind.PERCENT, 3))
            .add(curve("Risk-free curve", curve))
            .add(parameters(assumptions));
    if (assumptions.inflation() != null) {
      section.add(curve("Real curve", assumptions.inflation().realCurve()));
    }
    FundTables.of(assumptions, tariffs).forEach(section::add);
    section.heading("Tariffs");
    TariffTables.of(tariffs).forEach(section::add);
    return section
        .note(
            "Ages are whole years at issue, on the basis shown. The scale multiplies the"
                + " second-order death rates. The expense is per policy and year. It and the expense"
                + " per claim are in today's money and unscaled. Commission is by policy year, and"
                + " whatever is charged on the reserve is yearly. A policy may have its own"
                + " frequency, technical rate, minimum rate and guarantee term.")
        .build();
  }

  private static Table curve(String title, List<CurvePoint> points) {
    Table.Builder table = Table.builder(title, "Maturity", "Spot rate", DISCOUNT_FACTOR);
    for (CurvePoint point : points) {
      String maturity = point.years() + (point.years() == 1 ? " year" : " years");
      table.row(maturity, Cell.percent(point.rate(), 3), Cell.number(point.discount(), 6));
    }
    return table.build();
  }

  private static Table parameters(Assumptions assumptions) {
    Table.Builder table = Table.builder("Parameters", "Parameter", "Value");
    ScenarioLayout given = assumptions.scenarios();
    if (given != null) {
      table
          .row("Scenarios: number", Cell.count(given.scenarios()))
          .row("Scenarios: years", Cell.count(given.years()))
          .row("Scenarios: months from date to date", Cell.count(given.step()))
          .row("Scenarios: terms of bonds", Cell.count(given.terms().size()));
    }
    rates(assumptions, table);
    Equity equity = assumptions.equity();
    if (equity != null) {
      table
          .row("Equity: volatility", rate(equity.volatility()))
          .row("Equity: correlation with the short rate", Cell.number(equity.correlation(), 4));
    }
    Property property = assumptions.property();
    if (property != null) {
      table
          .row("Property: volatility", rate(property.volatility()))
          .row(
              "Property: correlation with the short rate",
              Cell.number(property.rateCorrelation(), 4))
          .row("Property: correlation with equity", Cell.number(property.equityCorrelation(), 4));
    }
    Assumptions.Inflation prices = assumptions.inflation();
    if (prices != null && given == null) {
      table
          .row("Real rate: speed of reversion", Cell.number(prices.realSpeed(), 6))
          .row("Real rate: volatility", rate(prices.realVolatility()))
          .row(
              "Real rate: correlation with the short rate",
              Cell.number(prices.realCorrelation(), 4))
          .row("Consumer prices: volatility", rate(prices.volatility()));
    }
    if (prices != null) {
      table.row("Consumer prices: rise over the last twelve months", rate(prices.recent()));
    }
    RealWorld real = assumptions.realWorld();
    return table
        .row("Real world: long-run mean of the short rate", rate(real.rateMean()))
        .row("Real world: equity drift", rate(real.equityDrift()))
        .row("Real world: volatility of mortality", rate(real.mortalityVolatility()))
        .row("Expense inflation", rate(assumptions.expenseInflation()))
        .build();
  }

  private static void rates(Assumptions assumptions, Table.Builder table) {
    Cir cir = assumptions.rates();
    if (cir != null) {
      table
          .row("Short rate: speed of reversion, a", Cell.number(cir.speed(), 6))
          .row("Short rate: long-run mean, b", rate(cir.mean()))
          .row("Short rate: volatility, ν", Cell.number(cir.volatility(), 6))
          .row("Short rate: start", rate(cir.start()));
    }
    HullWhite hullWhite = assumptions.hullWhite();
    if (hullWhite != null) {
      table
          .row("Hull-White: speed of reversion, a", Cell.number(hullWhite.speed(), 6))
          .row("Hull-White: volatility, σ", rate(hullWhite.volatility()))
          .row("Hull-White: short rate today", rate(hullWhite.start()));
    }
    G2 g2 = assumptions.g2();
    if (g2 != null) {
      table
          .row("G2++: speed of x, a", Cell.number(g2.speedX(), 6))
          .row("G2++: volatility of x, σ", rate(g2.volatilityX()))
          .row("G2++: speed of y, b", Cell.number(g2.speedY(), 6))
          .row("G2++: volatility of y, η", rate(g2.volatilityY()))
          .row("G2++: correlation, ρ", Cell.number(g2.correlation(), 4));
    }
  }

  private static Cell rate(@Nullable Double value) {
    return value == null ? Cell.text("not given") : Cell.percent(value, 4);
  }
}
