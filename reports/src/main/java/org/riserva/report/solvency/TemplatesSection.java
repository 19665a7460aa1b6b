package org.riserva.report.solvency;

import java.util.ArrayList;
import java.util.List;
import org.riserva.engine.template.Check;
import org.riserva.engine.template.Template;
import org.riserva.engine.template.Templates;
import org.riserva.engine.template.taxonomy.Taxonomy;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Row;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** The reporting templates, and the outcome of each cross-check. */
final class TemplatesSection {
  private TemplatesSection() {}

  static Section of(Templates templates, String rules, Taxonomy taxonomy) {
    Section.Builder section =
        Section.builder("templates", "Reporting templates")
            .paragraph(
                "Under the "
                    + rules
                    + ", with the row and column codes of the annual templates in EIOPA's taxonomy "
                    + taxonomy.version()
                    + ". Only the rows that Riserva computes are shown.");
    templates
        .notComputed()
        .forEach(gap -> section.notComputed(gap.figure() + ", because " + gap.reason()));
    templates.tables().forEach(template -> section.add(table(template)));
    return checks(section, templates.checks()).build();
  }

  private static Table table(Template template) {
    List<String> columns = new ArrayList<>(List.of("Item", "Row"));
    template.columns().forEach(column -> columns.add(column.code() + " " + column.label()));
    Table.Builder table =
        Table.builder(template.code() + " " + template.title(), columns).sheet(template.code());
    for (Template.Row row : template.rows()) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.text(row.code())));
      for (Template.Column column : template.columns()) {
        Double value = row.cells().get(column.code());
        if (value == null) {
          cells.add(Cell.EMPTY);
        } else {
          cells.add(
              row.kind() == Template.Kind.RATIO ? Cell.percent(value, 2) : Cell.amount(value));
        }
      }
      Row line = Row.of(row.label(), cells).indented(row.depth());
      table.add(row.kind() == Template.Kind.TOTAL ? line.styled(Row.Style.SUBTOTAL) : line);
    }
    return table.build();
  }

  private static Section.Builder checks(Section.Builder section, List<Check> checks) {
    List<String> failed = checks.stream().filter(c -> !c.holds()).map(Check::id).toList();
    section.heading("Cross-checks");
    if (failed.isEmpty()) {
      section.paragraph("All " + checks.size() + " checks hold.");
    } else {
      section.warning(
          failed.size()
              + " of "
              + checks.size()
              + " checks fail: "
              + String.join(", ", failed.stream().distinct().toList())
              + ".");
    }
    Table.Builder table =
        Table.builder("Cross-checks", "Check", "Relation", "Left", "Right", "Outcome")
            .sheet("Checks");
    String template = "";
    for (Check check : checks) {
      if (!check.template().equals(template)) {
        template = check.template();
        table.group(template);
      }
      table.row(
          check.id(),
          Cell.text(check.rule()),
          Cell.amount(check.left()),
          Cell.amount(check.right()),
          Cell.check(check.holds(), check.holds() ? "Holds" : "Fails"));
    }
    return section
        .note(
            "Checks named BV are EIOPA's, on the figures filled here before rounding. Those named RS are Riserva's.")
        .add(table.build());
  }
}
