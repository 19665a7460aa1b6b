package org.riserva.report.valuation;

import java.util.List;
import org.riserva.engine.mortality.LifeExpectancy;
import org.riserva.engine.mortality.Sex;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** How each mortality table was read, and the life expectancies by which to check that. */
final class MortalitySection {
  private MortalitySection() {}

  static Section of(List<LifeExpectancy> expectancies) {
    Table.Builder table =
        Table.builder("Life expectancy in years", "Table", "Lives", "At 40", "At 65");
    for (LifeExpectancy each : expectancies) {
      table.row(
          each.table(),
          Cell.text(each.sex() == Sex.MALE ? "Men" : "Women"),
          each.at40() == null ? Cell.text("not covered") : Cell.number(each.at40(), 1),
          each.at65() == null ? Cell.text("not covered") : Cell.number(each.at65(), 1));
    }
    return Section.builder("mortality", "Mortality tables")
        .paragraph(
            "Each table's name says how it was read and put together. A life expectancy far from"
                + " its publisher's shows that the wrong file or column was named.")
        .add(table.build())
        .note(
            "These are complete expectations of life, before any scale, of lives who enter the table"
                + " at that age in the year of the valuation. Everyone dies at a table's last age.")
        .build();
  }
}
