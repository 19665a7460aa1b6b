package org.riserva.report.filing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.filing.Finding;
import org.riserva.engine.filing.Submission;
import org.riserva.engine.template.sheet.Cell;
import org.riserva.engine.template.sheet.Line;
import org.riserva.engine.template.sheet.Sheet;
import org.riserva.engine.template.sheet.Source;
import org.riserva.engine.template.taxonomy.Field;
import org.riserva.engine.template.taxonomy.Form;
import org.riserva.report.filing.FilingForms.Fault;
import org.riserva.report.filing.FilingForms.Grid;
import org.riserva.report.filing.FilingForms.GridRow;
import org.riserva.report.filing.FilingForms.Heading;
import org.riserva.report.filing.FilingForms.Origin;
import org.riserva.report.filing.FilingForms.Slot;
import org.riserva.report.filing.FilingForms.Template;

/** Lays a submission out as forms, with each finding on its cells. */
public final class FormFiller {
  private static final int FIRST_LINES = 100;

  private final Submission submission;
  private final Map<Cell, List<Integer>> findings = new HashMap<>();
  private final Set<Line> faulty = new HashSet<>();
  private final Map<Source, Integer> sources = new LinkedHashMap<>();

  private FormFiller(Submission submission) {
    this.submission = submission;
    for (int place = 0; place < submission.findings().size(); place++) {
      for (Cell cell : submission.findings().get(place).cells()) {
        findings.computeIfAbsent(cell, key -> new ArrayList<>()).add(place);
        faulty.add(cell.line());
      }
    }
  }

  /** Takes the submissions by the names of their files. */
  public static FilingForms of(Map<String, Submission> submissions) {
    return new FilingForms(
        submissions.entrySet().stream()
            .map(entry -> new FormFiller(entry.getValue()).instance(entry.getKey()))
            .toList());
  }

  private FilingForms.Instance instance(String file) {
    List<Template> templates = new ArrayList<>();
    for (Form form : submission.module().forms()) {
      Sheet sheet = submission.sheets().get(form.template());
      List<Grid> tables =
          form.parts().stream().flatMap(part -> grid(sheet, part).stream()).toList();
      if (!tables.isEmpty()) {
        templates.add(new Template(form.indicator(), Layout.name(submission, form), tables));
      }
    }
    return new FilingForms.Instance(
        file,
        FilingSection.title(submission),
        submission.module().taxonomy().version(),
        submission.module().code(),
        submission.ready(),
        submission.resubmission(),
        submission.rules(),
        submission.findings().stream().map(FormFiller::fault).toList(),
        submission.replacements(),
        sources.keySet().stream()
            .map(source -> new Origin(word(source.kind()), source.text(), source.section()))
            .toList(),
        templates);
  }

  private static Fault fault(Finding finding) {
    return new Fault(
        word(finding.severity()),
        finding.rule(),
        finding.message(),
        finding.cells().stream().map(Cell::toString).toList(),
        finding.left(),
        finding.right(),
        finding.fix(),
        finding.cells().stream().map(cell -> cell.line().form().indicator()).distinct().toList());
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Empty for a table with nothing in it and nothing wanting. */
  private Optional<Grid> grid(Sheet sheet, Form.Part part) {
    Layout layout = new Layout(sheet.form(), part);
    List<GridRow> rows = new ArrayList<>();
    int lines = 0;
    int leftOut = 0;
    for (Line line : part.axes().isEmpty() ? List.of(sheet.own()) : sheet.lines()) {
      boolean marked =
          faulty.contains(line)
              && part.cells().stream()
                  .anyMatch(field -> findings.containsKey(new Cell(line, field)));
      if (marked || line.hasAny(part.cells())) {
        if (++lines <= FIRST_LINES || faulty.contains(line)) {
          layout.rows().forEach(row -> rows.add(row(layout, line, row)));
        } else {
          leftOut++;
        }
      }
    }
    List<Heading> headings = new ArrayList<>();
    for (int i = 0; i < layout.columns().size(); i++) {
      int column = i;
      boolean numeric =
          layout.rows().stream()
              .map(row -> layout.fields(row).get(column))
              .allMatch(field -> field == null || field.type().numeric());
      headings.add(new Heading(layout.columns().get(i), layout.heading(i), numeric));
    }
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(new Grid(layout.title(), headings, rows, leftOut));
  }

  private GridRow row(Layout layout, Line line, String row) {
    List<@Nullable Slot> slots = new ArrayList<>();
    for (Field field : layout.fields(row)) {
      slots.add(field == null ? null : slot(new Cell(line, field)));
    }
    return new GridRow(row, layout.label(line, row), layout.depth(row), line.place(), slots);
  }

  private Slot slot(Cell cell) {
    String text = cell.value() == null ? "" : cell.shown();
    if (cell.value() instanceof BigDecimal number) {
      text =
          cell.field().type() == Field.Type.PERCENT
              ? String.format(Locale.ROOT, "%,.4f%%", number.movePointRight(2))
              : String.format(Locale.ROOT, "%,." + Math.max(0, number.scale()) + "f", number);
    }
    return new Slot(
        text,
        sources.computeIfAbsent(cell.source(), key -> sources.size()),
        findings.getOrDefault(cell, List.of()));
  }
}
