package org.riserva.report.calibration;

import static org.riserva.report.document.Cell.number;
import static org.riserva.report.document.Cell.percent;
import static org.riserva.report.document.Cell.text;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.calibration.Calibration;
import org.riserva.engine.calibration.CapFloor;
import org.riserva.engine.calibration.CirFit;
import org.riserva.engine.calibration.CirFit.OptionRow;
import org.riserva.engine.calibration.CirFit.SwapRow;
import org.riserva.engine.calibration.OptionQuote;
import org.riserva.engine.calibration.PublishedCurve;
import org.riserva.engine.calibration.RateModel;
import org.riserva.engine.calibration.RealWorldFit;
import org.riserva.engine.calibration.SwaptionFit;
import org.riserva.engine.market.Cir;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** The published curve, the fits, and every quote against the model. */
public final class CalibrationSection {
  private static final double BASIS_POINTS = 1e4;

  private CalibrationSection() {}

  public static Section of(Calibration calibration) {
    Section.Builder section = Section.builder("calibration", "Curve and calibration");
    calibration.findings().forEach(section::warning);
    if (calibration.publishedCurve() != null) {
      published(section, calibration.publishedCurve());
    }
    if (calibration.riskNeutral() != null) {
      riskNeutral(section, calibration.riskNeutral());
    }
    SwaptionFit swaptions = calibration.swaptions();
    if (swaptions != null && swaptions.model() != null) {
      SwaptionTables.fit(section, swaptions, swaptions.model());
    }
    if (!calibration.swapCurve().isEmpty()) {
      swapCurve(section, calibration.swapCurve());
    }
    if (calibration.realWorld() != null) {
      realWorld(section, calibration.realWorld());
    }
    return section.build();
  }

  private static void published(Section.Builder section, PublishedCurve curve) {
    Double adjustment = curve.volatilityAdjustment();
    Table.Builder terms =
        Table.builder("As EIOPA states them", "Term", "Value")
            .row("Last liquid point, years", Cell.count(curve.lastLiquidPoint()))
            .row("Convergence period, years", Cell.count(curve.convergence()))
            .row("Ultimate forward rate", percent(curve.ultimateForwardRate(), 2))
            .row("Speed of convergence, alpha", number(curve.alpha(), 6))
            .row("Credit risk adjustment", percent(curve.creditRiskAdjustment(), 2));
    if (adjustment != null) {
      terms.row("Volatility adjustment", percent(adjustment, 2));
    }
    section
        .heading("EIOPA's curve")
        .paragraph(
            "The curve is EIOPA's risk-free term structure of %s, column %s, %s the volatility adjustment."
                .formatted(
                    Figures.date(curve.date()),
                    curve.area(),
                    adjustment == null ? "without" : "with"))
        .add(terms.build());
  }

  private static void riskNeutral(Section.Builder section, CirFit fit) {
    section
        .heading("Risk-neutral parameters")
        .paragraph(
            fit.model() == RateModel.CIR
                ? "CIR is fitted by least squares to the prices of the quotes below, as in De Felice"
                    + " and Moriconi (2004), sections 4.1 and 5.1."
                : "CIR, with the shift that reprices the swaps exactly, is fitted by least squares"
                    + " to the prices of the caps and floors below.")
        .add(parameters(fit));
    if (fit.model() == RateModel.CIR) {
      section.add(swapChart(fit.swaps())).add(swaps(fit.swaps()));
    }
    if (!fit.options().isEmpty()) {
      section
          .add(options(fit.options()))
          .note(
              "Prices are in basis points of the notional. Volatilities are the normal ones that"
                  + " the prices imply on the swap curve, in basis points a year; n/c marks a price"
                  + " without time value.");
    }
  }

  private static Table parameters(CirFit fit) {
    Cir model = fit.parameters();
    Table.Builder table = Table.builder("Fitted parameters", "Figure", "Value", "Remark");
    parameter(table, fit, "rate_speed", model.speed());
    parameter(table, fit, "rate_mean", model.mean());
    parameter(table, fit, "rate_volatility", model.volatility());
    parameter(table, fit, "rate_start", model.start());
    table.row("Error in swap rates, basis points", basisPoints(fit.swapError()));
    if (fit.optionError() != null) {
      table.row("Error in cap and floor prices", percent(fit.optionError(), 2));
    }
    if (fit.optionError() != null && fit.model() == RateModel.CIR) {
      table.row("The same, shifted onto the swap curve", percent(fit.shiftedOptionError(), 2));
    }
    return table
        .row("Fit", Cell.EMPTY, Cell.check(!fit.poor(), fit.poor() ? "poor" : "within limits"))
        .build();
  }

  private static void parameter(Table.Builder table, CirFit fit, String setting, double value) {
    boolean bound = fit.atBound().contains(setting);
    table.row(setting, number(value, 6), bound ? Cell.check(false, "at a bound") : Cell.EMPTY);
  }

  private static Chart swapChart(List<SwapRow> swaps) {
    return Chart.lines(
            "Par swap rates",
            "Years",
            swaps.stream().map(SwapRow::maturity).toList(),
            List.of(
                series("Market", swaps, SwapRow::market), series("Model", swaps, SwapRow::model)))
        .in(Cell.Kind.PERCENT, 2);
  }

  private static Chart.Series series(
      String name, List<SwapRow> swaps, ToDoubleFunction<SwapRow> rate) {
    return Chart.Series.of(name, swaps.stream().mapToDouble(rate).toArray());
  }

  private static Table swaps(List<SwapRow> swaps) {
    Table.Builder table =
        Table.builder("Swaps against the model", "Years", "Market", "Model", "Error, basis points");
    for (SwapRow swap : swaps) {
      table.row(
          years(swap.maturity()),
          percent(swap.market(), 4),
          percent(swap.model(), 4),
          basisPoints(swap.model() - swap.market()));
    }
    return table.build();
  }

  private static Table options(List<OptionRow> options) {
    Table.Builder table =
        Table.builder(
            "Caps and floors against the model",
            "Years",
            "Kind",
            "Strike",
            "Quote",
            "Market price",
            "Model price",
            "Market volatility",
            "Model volatility");
    for (OptionRow option : options) {
      CapFloor contract = option.quote().contract();
      table.row(
          years(contract.maturity()),
          text(contract.kind() == CapFloor.Kind.CAP ? "cap" : "floor"),
          percent(contract.strike(), 3),
          text(quote(option.quote())),
          basisPoints(option.marketPrice()),
          basisPoints(option.modelPrice()),
          basisPoints(option.marketVolatility()),
          basisPoints(option.modelVolatility()));
    }
    return table.build();
  }

  private static String quote(OptionQuote quote) {
    return switch (quote.measure()) {
      case PRICE -> "price";
      case NORMAL_VOLATILITY -> "normal";
      case LOGNORMAL_VOLATILITY ->
          "lognormal "
              + Figures.percent(quote.value(), 1)
              + (quote.shift() == 0 ? "" : ", shift " + Figures.percent(quote.shift(), 1));
    };
  }

  private static void swapCurve(Section.Builder section, List<Calibration.Node> nodes) {
    Table.Builder table =
        Table.builder("Bootstrapped from the swaps", "Years", "Discount factor", "Spot rate");
    for (Calibration.Node node : nodes) {
      table.row(years(node.maturity()), number(node.discount(), 6), percent(node.rate(), 4));
    }
    section
        .heading("Swap curve")
        .add(table.build())
        .note(
            "A close discounts on this curve only if its bundle has neither a curve table nor"
                + " EIOPA's workbook.");
  }

  private static void realWorld(Section.Builder section, RealWorldFit fit) {
    section
        .heading("Real-world parameters")
        .paragraph(
            "Estimated from %s short rates, %s to %s, as in Cocozza et al., section 5.2."
                .formatted(fit.observations(), Figures.date(fit.from()), Figures.date(fit.to())))
        .add(
            Table.builder("Estimates", "Parameter", "Estimate", "Standard error")
                .row("Long-run mean", number(fit.mean(), 6), number(fit.meanError(), 6))
                .row("Speed", number(fit.speed(), 6), number(fit.speedError(), 6))
                .row("Volatility", number(fit.volatility(), 6))
                .build())
        .note("A close takes only the mean, as rate_mean_real_world, and only if that is not set.");
  }

  static String years(double maturity) {
    return Figures.plain(Math.rint(maturity * 1000) / 1000);
  }

  static Cell basisPoints(@Nullable Double value) {
    return number(value == null ? null : Double.valueOf(value * BASIS_POINTS), 2);
  }
}
