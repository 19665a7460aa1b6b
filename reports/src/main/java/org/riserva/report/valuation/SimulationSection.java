package org.riserva.report.valuation;

import java.util.ArrayList;
import java.util.List;
import org.riserva.engine.calibration.Calibration;
import org.riserva.engine.reserve.Reserves;
import org.riserva.engine.run.Results;
import org.riserva.engine.run.SimulationQuality;
import org.riserva.engine.simulation.MartingaleTest;
import org.riserva.engine.simulation.ScenarioChecks;
import org.riserva.report.calibration.SwaptionTables;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** How far the simulated figures can be trusted. */
final class SimulationSection {
  private SimulationSection() {}

  static Section of(Results results) {
    SimulationQuality quality = results.simulation();
    Reserves reserves = results.reserves();
    boolean given = results.assumptions().scenarios() != null;
    Table.Builder precision =
        Table.builder("Precision", "Item", "Value")
            .row(
                given ? "Scenarios of the bundle's own" : "Paths, in antithetic pairs",
                Cell.count(quality.paths()))
            // As text, since a double cannot hold every seed.
            .row(
                given ? "Seed of the months filled in" : "Seed",
                Cell.code(Long.toString(quality.seed())))
            .row("Independent batches behind the standard error", Cell.count(quality.batches()))
            .row(
                "Standard error of the first-order reserve, in " + results.currency(),
                Cell.number(reserves.standardError(), 2));
    if (reserves.firstOrder() != 0) {
      precision.row(
          "The same as a share of that reserve",
          Cell.percent(reserves.standardError() / Math.abs(reserves.firstOrder()), 4));
    }
    Section.Builder section =
        Section.builder("simulation", "Quality of the simulation")
            .paragraph(
                "The standard error measures the noise of the simulation, not the uncertainty of"
                    + " the assumptions. Every stress is valued on the same random numbers.")
            .add(precision.build());
    List<MartingaleTest> tests = quality.martingaleTests();
    if (tests.isEmpty()) {
      return section.note("No policy needed paths, so there are no martingale tests.").build();
    }
    section
        .heading("Martingale tests")
        .paragraph(
            "An asset's simulated value, deflated and divided by today's price, should average 1."
                + " The band is the 99.9% confidence interval, widened by 0.2 basis points a year"
                + " for the monthly steps."
                + (given
                    ? " The scenarios are tested before they are rescaled, as if they were independent."
                        + " Every year and bond is tested, and of those not listed each asset's worst failure is added."
                    : ""));
    Table.Builder table =
        Table.builder(
            "Deflated value per unit of today's price",
            "Asset",
            "Years",
            "Mean",
            "Standard error",
            "Band, either side of 1",
            "Outcome");
    for (MartingaleTest test : tests) {
      table.row(
          Words.capitalised(test.asset()),
          Cell.count(test.years()),
          Cell.number(test.mean(), 6),
          Cell.number(test.standardError(), 6),
          Cell.number(test.halfWidth(), 6),
          Cell.check(test.passed(), test.passed() ? "Within" : "Outside"));
    }
    section.add(chart(tests)).add(table.build());
    if (given) {
      section.heading("The scenarios' start").add(start(quality.scenarioStart()));
    }
    Calibration calibration = results.calibration();
    if (calibration != null && calibration.swaptions() != null) {
      SwaptionTables.repriced(section, quality.swaptions(), calibration.swaptions().rows().size());
    }
    return section.build();
  }

  private static Table start(List<ScenarioChecks.Start> start) {
    Table.Builder table =
        Table.builder(
            "Spot rates today", "Years", "Curve", "Furthest scenario", "Within 10 basis points");
    for (ScenarioChecks.Start term : start) {
      table.row(
          Figures.plain(term.term()),
          Cell.percent(term.curve(), 3),
          Cell.percent(term.scenarios(), 3),
          Cell.check(term.passed(), term.passed() ? "Within" : "Outside"));
    }
    return table.build();
  }

  /** The first asset's gap between its bands; the table has the others. */
  private static Chart chart(List<MartingaleTest> all) {
    String asset = all.get(0).asset();
    List<MartingaleTest> tests = all.stream().filter(test -> test.asset().equals(asset)).toList();
    List<Chart.Series> series = new ArrayList<>();
    series.add(
        Chart.Series.of("Mean less 1", tests.stream().mapToDouble(t -> t.mean() - 1).toArray()));
    series.add(
        Chart.Series.of("Upper band", tests.stream().mapToDouble(t -> t.halfWidth()).toArray()));
    series.add(
        Chart.Series.of("Lower band", tests.stream().mapToDouble(t -> -t.halfWidth()).toArray()));
    return Chart.lines(
            "Pricing error: " + asset,
            "Years",
            tests.stream().map(MartingaleTest::years).toList(),
            series)
        .in(Cell.Kind.PERCENT, 4);
  }
}
