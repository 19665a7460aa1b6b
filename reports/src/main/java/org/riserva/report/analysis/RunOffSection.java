package org.riserva.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.riserva.engine.risk.RunOff;
import org.riserva.engine.risk.RunOff.Provision;
import org.riserva.engine.risk.RunOff.Year;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Row;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** The provision year by year, after Cocozza et al. */
final class RunOffSection {
  private RunOffSection() {}

  static void write(RunOff runOff, Section.Builder section) {
    String model = Objects.requireNonNullElse(runOff.model(), "CIR");
    section.paragraph(
        "Fixed benefits less net premiums, with deaths as the only exit, discounted at a flat "
            + Figures.percent(runOff.flatRate(), 2)
            + " and on the "
            + model
            + " model's term structure. Durations are Macaulay's. An elasticity is the relative change of the provision under "
            + model
            + " per relative change of the rate's volatility or speed.");
    if (!runOff.guaranteedOnly().isEmpty()) {
      section.note(
          "Only the guaranteed benefits count for "
              + String.join(", ", runOff.guaranteedOnly())
              + ", because the method is for fixed payments.");
    }
    runOff
        .leftOut()
        .forEach(
            out -> section.note("Tariff " + out.tariff() + " is left out: " + out.reason() + "."));
    onTables("First-order tables", runOff.firstOrder(), model, section);
    onTables("Second-order tables", runOff.secondOrder(), model, section);
    if (runOff.rateMove() != null) {
      section.note(
          "A value at risk is the provision times its duration times "
              + Figures.percent(runOff.rateMove(), 2)
              + ", the rate's move over one year at the "
              + Figures.plain(100 * runOff.level())
              + "% level.");
    }
  }

  private static void onTables(
      String tables, RunOff.OnTables runOff, String model, Section.Builder section) {
    Table.Builder today =
        Table.builder(
            tables + ": today",
            "Tariff",
            "Flat",
            "Duration",
            "Value at risk",
            model,
            "Duration",
            "Value at risk");
    runOff
        .tariffs()
        .forEach(tariff -> today.add(Row.tariff(tariff.tariff(), today(tariff.provision()))));
    today.total("Portfolio", today(runOff.portfolio()));

    List<Year> years = runOff.portfolio().years();
    Table.Builder yearly =
        Table.builder(
            tables + ": by year",
            "Year",
            "Flat",
            "Duration",
            model,
            "Duration",
            "Elasticity to volatility",
            "Elasticity to speed");
    for (Year year : years.subList(0, years.size() - 1)) {
      if (Years.shown(year.year(), years.size() - 2)) {
        yearly.row(
            Integer.toString(year.year()),
            Cell.amount(year.flat()),
            Cell.number(year.flatDuration(), 2),
            Cell.amount(year.cir()),
            Cell.number(year.cirDuration(), 2),
            Cell.number(year.volatilityElasticity(), 4),
            Cell.number(year.speedElasticity(), 4));
      }
    }
    section.heading(tables).add(today.build());
    if (years.size() > 1) {
      List<Chart.Series> lines = new ArrayList<>();
      lines.add(Chart.Series.of("Flat rate", years.stream().mapToDouble(Year::flat).toArray()));
      if (years.get(0).cir() != null) {
        lines.add(new Chart.Series(model, years.stream().map(Year::cir).toList()));
      }
      section
          .add(
              Chart.lines(
                  tables + ": the provision",
                  "Year",
                  years.stream().map(Year::year).toList(),
                  lines))
          .add(yearly.build());
    }
  }

  private static Cell[] today(Provision provision) {
    Year now = provision.years().get(0);
    return new Cell[] {
      Cell.amount(now.flat()),
      Cell.number(now.flatDuration(), 2),
      Cell.amount(provision.flatValueAtRisk()),
      Cell.amount(now.cir()),
      Cell.number(now.cirDuration(), 2),
      Cell.amount(provision.cirValueAtRisk())
    };
  }
}
