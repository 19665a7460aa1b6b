package org.riserva.report.analysis;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;
import org.riserva.engine.surrender.SurrenderOption;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Row;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** The surrender option under rational exercise, beside its value at experience rates. */
final class SurrenderSection {
  private SurrenderSection() {}

  static void write(SurrenderOption option, Section.Builder section) {
    section.paragraph(
        "The office reserve if nobody surrenders, at the tariffs' surrender rates, and if every policyholder surrenders on the anniversary on which that is worth more than staying. The last is found by least-squares Monte Carlo on "
            + Figures.number(option.paths(), 0)
            + " paths. Each option is the rise in the reserve, so one that profits the insurer is negative.");
    Table.Builder table =
        Table.builder(
            "Reserves and the surrender option",
            "Tariff",
            "No surrenders",
            "Experience",
            "Rational",
            "Option at experience",
            "Rational option");
    option
        .tariffs()
        .forEach(values -> table.add(Row.tariff(requireNonNull(values.tariff()), cells(values))));
    if (!option.tariffs().isEmpty()) {
      section.add(table.total("Total", cells(option.total())).build());
    } else if (option.notValued().isEmpty()) {
      section.paragraph("No tariff in use can be surrendered.");
    }
    option
        .notValued()
        .forEach(
            out -> section.note("Tariff " + out.figure() + " is left out: " + out.reason() + "."));
  }

  private static Cell[] cells(SurrenderOption.Values values) {
    return Stream.of(
            values.withoutSurrenders(),
            values.experience(),
            values.rational(),
            values.experienceOption(),
            values.rationalOption())
        .map(Cell::amount)
        .toArray(Cell[]::new);
  }
}
