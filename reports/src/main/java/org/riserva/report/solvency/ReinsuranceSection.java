package org.riserva.report.solvency;

import static org.riserva.report.document.Cell.amount;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.riserva.engine.solvency.LineYear;
import org.riserva.engine.solvency.Provisions;
import org.riserva.engine.solvency.Reinsurer;
import org.riserva.engine.solvency.StandardFormula;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Row;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** What is recoverable from each reinsurer, and the relief that it gives. */
final class ReinsuranceSection {
  private static final int YEARS_SHOWN = 10;

  private ReinsuranceSection() {}

  /** Empty without reinsurance. */
  static Optional<Section> of(StandardFormula result) {
    Provisions provisions = result.provisions();
    if (provisions.reinsurers().isEmpty()) {
      return Optional.empty();
    }
    Section.Builder section =
        Section.builder("reinsurance", "Reinsurance")
            .paragraph(
                "Under the "
                    + Labels.rules(result)
                    + ". A treaty's recoverables are what the reinsurer pays less what it gets, projected policy by policy; they are negative where its premiums are worth more than its claims. They are adjusted for the expected loss by default (Art. 42), and every shock revalues them. An amount that the bundle gives is taken to be adjusted already, and keeps its value under the shocks.")
            .add(recoverables(provisions.reinsurers()))
            .add(credit(provisions.reinsurers()))
            .note(
                "The risk-mitigating effect is how much larger the gross life charge would be without the reinsurer's treaties (Art. 196), with any amount that the bundle gives.");
    if (provisions.reinsurers().stream().anyMatch(reinsurer -> !reinsurer.treaties().isEmpty())) {
      section.add(years(provisions));
    }
    return Optional.of(section.build());
  }

  private static Table recoverables(List<Reinsurer> reinsurers) {
    List<ToDoubleFunction<Reinsurer.Recoverable>> figures =
        List.of(
            Reinsurer.Recoverable::computed,
            Reinsurer.Recoverable::adjustment,
            Reinsurer.Recoverable::given,
            Reinsurer.Recoverable::total);
    Table.Builder table =
        Table.builder(
            "Recoverables",
            "Reinsurer and line",
            "From treaties",
            "Adjustment for default",
            "Given",
            "Recoverables");
    for (Reinsurer reinsurer : reinsurers) {
      for (Reinsurer.Recoverable line : reinsurer.lines()) {
        table.add(
            Row.of(
                reinsurer.name() + ": " + Labels.of(line.line()),
                figures.stream().map(f -> amount(f.applyAsDouble(line))).toList()));
      }
    }
    List<Cell> totals =
        figures.stream()
            .map(f -> amount(reinsurers.stream().mapToDouble(one -> one.sum(f)).sum()))
            .toList();
    return table.add(Row.of("Total", totals).styled(Row.Style.TOTAL)).build();
  }

  private static Table credit(List<Reinsurer> reinsurers) {
    Table.Builder table =
        Table.builder(
            "What the default module takes",
            "Reinsurer",
            "Treaties",
            "Probability of default",
            "Risk-mitigating effect",
            "Collateral");
    for (Reinsurer one : reinsurers) {
      table.row(
          one.name(),
          Cell.text(String.join(", ", one.treaties())),
          Cell.percent(one.probability(), 3),
          amount(one.riskMitigation()),
          amount(one.collateral()));
    }
    return table.build();
  }

  private static Table years(Provisions provisions) {
    Table.Builder table =
        Table.builder(
            "Expected payments under the treaties",
            "Years",
            "Before default",
            "After the adjustment");
    for (int year = 1; year <= YEARS_SHOWN; year++) {
      table.row(Integer.toString(year), between(provisions, year, year));
    }
    return table
        .row("Later", between(provisions, YEARS_SHOWN + 1, Integer.MAX_VALUE))
        .total("All", between(provisions, 1, Integer.MAX_VALUE))
        .build();
  }

  private static Cell[] between(Provisions provisions, int first, int last) {
    List<LineYear> years =
        provisions.lines().stream()
            .flatMap(line -> line.years().stream())
            .filter(year -> year.year() >= first && year.year() <= last)
            .toList();
    return new Cell[] {
      amount(years.stream().mapToDouble(LineYear::recoverablesBeforeDefault).sum()),
      amount(years.stream().mapToDouble(LineYear::recoverables).sum())
    };
  }
}
