package org.riserva.report.solvency;

import static org.riserva.report.document.Cell.amount;
import static org.riserva.report.document.Cell.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.regulation.Regime;
import org.riserva.engine.revaluation.Headline;
import org.riserva.engine.revaluation.OwnAdjustment;
import org.riserva.engine.revaluation.SolvencyResults;
import org.riserva.engine.solvency.CurveSummary;
import org.riserva.engine.solvency.CurveSummary.Point;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Chart.Series;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** The risk-free curves, and the results without the volatility adjustment and the phase-in. */
final class CurveSection {
  private CurveSection() {}

  static Section of(SolvencyResults results) {
    Section.Builder section = Section.builder("risk-free-curves", "Risk-free curves");
    List<Series> series = new ArrayList<>();
    for (StandardFormula result : List.of(results.standardFormula(), results.parallelRun())) {
      section.bullet("Under the " + Labels.rules(result) + " " + method(result.curve()));
      series.add(series(result, "Basic", Point::basic));
      series.add(series(result, "Up", Point::up));
      series.add(series(result, "Down", Point::down));
    }
    StandardFormula inForce = results.standardFormula();
    List<Integer> maturities = inForce.curve().points().stream().map(Point::maturity).toList();
    section.add(Chart.lines("Spot rates", "Years", maturities, series).in(Cell.Kind.PERCENT, 2));
    section.add(rates(inForce, results.parallelRun()));
    Headline without = results.solvency2().withoutVolatilityAdjustment();
    if (without != null) {
      section.add(effect("The volatility adjustment set to zero", "At zero", inForce, without));
    }
    OwnAdjustment own = results.solvency2().ownVolatilityAdjustment();
    if (own != null) {
      section.add(own(own));
    }
    Headline unphased = results.solvency2().withoutPhaseIn();
    if (unphased != null) {
      StandardFormula reviewed =
          inForce.rules().equals(Regime.RULES_2027.label()) ? inForce : results.parallelRun();
      section.add(
          effect(
              "The phase-in of the extrapolation (Dir. Art. 77a(2))",
              "Without it",
              reviewed,
              unphased));
    }
    return section.build();
  }

  private static String method(CurveSummary curve) {
    String basic =
        switch (curve.method()) {
          case AS_GIVEN -> "the bundle's curve is used as given";
          case SMITH_WILSON -> "Smith-Wilson extends the curve, with alpha " + plain(curve.speed());
          case SMOOTHED_FORWARDS ->
              "forward rates move to the ultimate one at the speed " + plain(curve.speed());
        };
    if (curve.volatilityAdjustment() == 0) {
      return basic + ", with no volatility adjustment.";
    }
    Double speed = curve.adjustedSpeed();
    return basic
        + ". The best estimate takes a volatility adjustment of "
        + Labels.percent(curve.volatilityAdjustment())
        + (speed == null || speed.equals(curve.speed())
            ? "."
            : ", with alpha " + plain(speed) + ".");
  }

  private static String plain(@Nullable Double figure) {
    return figure == null ? Cell.NOT_COMPUTED : Figures.plain(figure);
  }

  private static Series series(StandardFormula result, String name, ToDoubleFunction<Point> rate) {
    return Series.of(
        name + ", " + result.rules(), result.curve().points().stream().mapToDouble(rate).toArray());
  }

  private static Table rates(StandardFormula first, StandardFormula second) {
    List<String> columns = new ArrayList<>(List.of("Years"));
    for (StandardFormula result : List.of(first, second)) {
      for (String name : List.of("Basic", "Adjusted", "Up", "Down")) {
        columns.add(name + ", " + result.rules());
      }
    }
    Table.Builder table = Table.builder("Spot rates; the shocks are of the basic curve", columns);
    for (int i = 0; i < first.curve().points().size(); i++) {
      List<Cell> cells = new ArrayList<>();
      for (StandardFormula result : List.of(first, second)) {
        Point point = result.curve().points().get(i);
        for (double rate : List.of(point.basic(), point.adjusted(), point.up(), point.down())) {
          cells.add(percent(rate, 3));
        }
      }
      String maturity = Integer.toString(first.curve().points().get(i).maturity());
      table.row(maturity, cells.toArray(Cell[]::new));
    }
    return table.build();
  }

  private static Table own(OwnAdjustment own) {
    Table.Builder table =
        Table.builder(
                "The insurer's own volatility adjustment, 2027 rules (Dir. Art. 77d)",
                "Figure",
                "Value")
            .row("Risk-corrected spread", percent(own.riskCorrectedSpread(), 3));
    if (own.assetsFall() != null) {
      table
          .row("Fall in debt, at a ratio of one", amount(own.assetsFall()))
          .row("Fall in the best estimate, at a ratio of one", amount(own.bestEstimateFall()));
    }
    return table
        .row(
            "Credit spread sensitivity ratio" + (own.assetsFall() == null ? ", as given" : ""),
            percent(own.sensitivityRatio(), 1))
        .row("Currency part", percent(own.currencyPart(), 3))
        .row("Macro part", percent(own.macroPart(), 3))
        .total("Volatility adjustment", percent(own.total(), 3))
        .build();
  }

  private static Table effect(String title, String column, StandardFormula with, Headline without) {
    return Table.builder(title + ", " + Labels.rules(with), "Figure", "With it", column)
        .row("Best estimate", amount(with.bestEstimate()), amount(without.bestEstimate()))
        .row("Risk margin", amount(with.riskMargin()), amount(without.riskMargin()))
        .row("SCR", amount(with.scr()), amount(without.scr()))
        .row("MCR", amount(with.mcr()), amount(without.mcr()))
        .row(
            "Eligible own funds",
            amount(with.eligibleOwnFunds()),
            amount(without.eligibleOwnFunds()))
        .total("Solvency ratio", percent(with.scrRatio(), 1), percent(without.scrRatio(), 1))
        .build();
  }
}
