package org.riserva.report.solvency;

import static org.riserva.report.document.Cell.amount;

import java.util.List;
import org.riserva.engine.solvency.Provisions;
import org.riserva.engine.solvency.RiskGroup;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/**
 * The tables on what the provisions hold beside the valued policies, and on the profit in future
 * premiums.
 */
final class ProvisionParts {
  private ProvisionParts() {}

  /** Adds those for which there is anything to show. */
  static void addTo(Section.Builder section, Provisions provisions) {
    double surplus = provisions.sum(line -> line.parts().surplusFunds());
    double transitional = provisions.sum(line -> line.parts().transitional());
    if (!provisions.supplied().isEmpty() || surplus != 0 || transitional != 0) {
      section.add(steps(provisions, surplus, transitional));
    }
    if (!provisions.supplied().isEmpty()) {
      section
          .heading("Computed elsewhere")
          .paragraph(
              "These best estimates, their cash flows and their shocked values are supplied by the bundle. Riserva has not valued or checked the business behind them. They enter the balance sheet, the modules, the risk margin and the MCR.")
          .add(supplied(provisions.supplied()));
    }
    if (!provisions.riskGroups().isEmpty()) {
      section
          .heading("Expected profit in future premiums")
          .paragraph(
              "How much higher each homogeneous risk group's best estimate would be if no more premiums were paid (Art. 260), gross of reinsurance. A group that would gain by that counts as zero.")
          .add(profits(provisions));
    }
  }

  private static Table steps(Provisions provisions, double surplus, double transitional) {
    double best = provisions.sum(line -> line.value().bestEstimate());
    double supplied = provisions.sum(line -> line.parts().supplied());
    return Table.builder("From the policies to the balance sheet", "Step", "Amount")
        .row("Valued policies", amount(best - supplied + surplus))
        .row("Supplied", amount(supplied))
        .row("Surplus funds taken out", amount(0 - surplus))
        .subtotal("Best estimate", amount(best))
        .row("Risk margin", amount(provisions.riskMargin().total()))
        .row("Transitional deduction", amount(0 - transitional))
        .total(
            "Technical provisions on the balance sheet",
            amount(provisions.sum(Provisions.Line::total)))
        .build();
  }

  private static Table supplied(List<Provisions.Supplied> supplied) {
    Table.Builder table =
        Table.builder("Supplied provisions", "Provision", "Line", "Best estimate");
    supplied.forEach(
        one -> table.row(one.name(), Cell.text(Labels.of(one.line())), amount(one.bestEstimate())));
    return table.build();
  }

  private static Table profits(Provisions provisions) {
    Table.Builder table =
        Table.builder(
            "By homogeneous risk group", "Group", "Line", "Difference", "Expected profit");
    for (RiskGroup group : provisions.riskGroups()) {
      table.row(
          group.name(),
          Cell.text(Labels.of(group.line())),
          amount(group.difference()),
          amount(group.expectedProfit()));
    }
    return table
        .total("Total", Cell.EMPTY, Cell.EMPTY, amount(provisions.expectedProfit()))
        .build();
  }
}
