package org.riserva.report.analysis;

import java.util.ArrayList;
import java.util.List;
import org.riserva.engine.movement.Amounts;
import org.riserva.engine.movement.Movement;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Row;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** The change between two closes, by cause. */
public final class MovementSection {
  private static final String ID = "movement";
  private static final String TITLE = "Analysis of movement";

  private record Step(String label, Amounts amounts, boolean total) {}

  private MovementSection() {}

  public static Section notComputed(String reason) {
    return Section.notComputed(ID, TITLE, reason);
  }

  public static Section of(Movement movement) {
    List<Step> steps =
        List.of(
            new Step("Opening", movement.opening(), true),
            new Step("Exits", movement.exits(), false),
            new Step("Ageing", movement.ageing(), false),
            new Step("Market", movement.market(), false),
            new Step("Assumptions", movement.assumptions(), false),
            new Step("New business", movement.newBusiness(), false),
            new Step("Unexplained", movement.unexplained(), false),
            new Step("Closing", movement.closing(), true));
    Table.Builder table =
        Table.builder(
            "Reserves and value in force",
            "Cause",
            "Traditional",
            "First order",
            "Second order",
            "Third order",
            "Office",
            "Value in force");
    List<Chart.Step> bars = new ArrayList<>();
    for (Step step : steps) {
      Amounts amounts = step.amounts();
      Row row =
          Row.of(
              step.label(),
              Cell.amount(amounts.traditional()),
              Cell.amount(amounts.firstOrder()),
              Cell.amount(amounts.secondOrder()),
              Cell.amount(amounts.thirdOrder()),
              Cell.amount(amounts.thirdOrderOffice()),
              Cell.amount(amounts.vbif()));
      table.add(step.total() ? row.styled(Row.Style.SUBTOTAL) : row);
      bars.add(new Chart.Step(step.label(), amounts.vbif(), step.total()));
    }
    Section.Builder section =
        Section.builder(ID, TITLE)
            .paragraph(
                "From "
                    + Figures.date(movement.openingDate())
                    + " to "
                    + Figures.date(movement.closingDate())
                    + ", one cause at a time in the order shown. Exits are at their opening value, and new business at its closing value.")
            .add(table.build())
            .add(Chart.waterfall("Value in force", bars))
            .add(counts(movement.policies()));
    movement.remarks().forEach(section::note);
    return section.build();
  }

  private static Table counts(Movement.Counts counts) {
    return Table.builder("Policies", "Cause", "Policies")
        .subtotal("Opening", count(counts.opening()))
        .row("Exits", count(-counts.exits()))
        .row("New business", count(counts.newBusiness()))
        .subtotal("Closing", count(counts.closing()))
        .add(Row.of("of which altered", count(counts.altered())).indented(1))
        .build();
  }

  private static Cell count(double policies) {
    return Cell.number(policies, policies == Math.rint(policies) ? 0 : 2);
  }
}
