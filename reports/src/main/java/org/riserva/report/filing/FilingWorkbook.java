package org.riserva.report.filing;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.riserva.engine.filing.Finding;
import org.riserva.engine.filing.Submission;
import org.riserva.engine.template.sheet.Cell;
import org.riserva.engine.template.sheet.Line;
import org.riserva.engine.template.sheet.Sheet;
import org.riserva.engine.template.taxonomy.Field;
import org.riserva.engine.template.taxonomy.Form;

/**
 * The filed templates as a workbook, in the taxonomy's own tables. Text is stored as text, so
 * nothing that a user wrote becomes a formula.
 */
public final class FilingWorkbook {
  private static final String NAVY = "16324F";
  private static final String RED = "A3261B";
  private static final int LABEL_WIDTH = 70;
  private static final int CELL_WIDTH = 22;
  private static final int FLUSHED_ROWS = 1000;

  private final Worksheet sheet;
  private int next;

  private FilingWorkbook(Worksheet sheet) {
    this.sheet = sheet;
    sheet.width(0, LABEL_WIDTH);
  }

  /** Takes the submissions by the names of their files, and leaves the stream open. */
  public static void write(Map<String, Submission> submissions, OutputStream out)
      throws IOException {
    Workbook workbook = new Workbook(out, "Riserva", null);
    // Long lists take several times as long at the default level.
    workbook.setCompressionLevel(1);
    FilingWorkbook findings = new FilingWorkbook(workbook.newWorksheet("Findings"));
    submissions.forEach(findings::findings);
    findings.sheet.finish();
    for (var entry : submissions.entrySet()) {
      Submission submission = entry.getValue();
      for (Sheet template : submission.sheets().filed()) {
        String name = template.form().indicator() + (submission.module().annual() ? " annual" : "");
        new FilingWorkbook(workbook.newWorksheet(name))
            .template(entry.getKey(), submission, template);
      }
    }
    workbook.finish();
  }

  private void findings(String file, Submission submission) {
    heading(FilingSection.title(submission), file, submission);
    for (Finding finding : submission.findings()) {
      texts(
          finding.message(),
          finding.rule(),
          String.valueOf(FilingSection.kind(finding).text()),
          finding.fix());
    }
    for (Submission.Replacement cell : submission.replacements()) {
      texts(
          cell.cell()
              + " is filed as "
              + cell.supplied()
              + " in place of "
              + cell.computed()
              + ": "
              + cell.reason(),
          "",
          "Replaced",
          cell.place());
    }
    next++;
  }

  private void texts(String... texts) {
    for (int column = 0; column < texts.length; column++) {
      sheet.inlineString(next, column, texts[column]);
    }
    sheet.style(next++, 0).wrapText(true).set();
  }

  private void heading(String title, String file, Submission submission) {
    texts(title);
    sheet.style(next - 1, 0).bold().fontSize(14).fontColor(NAVY).set();
    texts(
        "At "
            + submission.date()
            + ", in "
            + submission.currency()
            + ". Taxonomy "
            + submission.module().taxonomy().version()
            + ", © EIOPA.");
    texts(FilingSection.state(file, submission));
    if (!submission.ready()) {
      sheet.style(next - 1, 0).bold().fontColor(RED).set();
    }
  }

  private void template(String file, Submission submission, Sheet template) throws IOException {
    Form form = template.form();
    int widest =
        form.parts().stream()
            .mapToInt(part -> part.axes().size() + part.columns().size())
            .max()
            .orElse(0);
    IntStream.rangeClosed(2, widest + 1).forEach(column -> sheet.width(column, CELL_WIDTH));
    heading(form.indicator() + " " + Layout.name(submission, form), file, submission);
    for (Form.Part part : form.parts()) {
      List<Line> lines = template.linesOf(part);
      if (!lines.isEmpty()) {
        table(new Layout(form, part), lines);
      }
    }
    sheet.finish();
  }

  private void table(Layout layout, List<Line> lines) throws IOException {
    next++;
    sheet.inlineString(next, 0, layout.title());
    for (int column = 0; column < layout.columns().size(); column++) {
      sheet.inlineString(next, column + 2, layout.heading(column));
      sheet.inlineString(next + 1, column + 2, layout.columns().get(column));
    }
    sheet
        .range(next, 0, next + 1, layout.columns().size() + 1)
        .style()
        .bold()
        .wrapText(true)
        .verticalAlignment("top")
        .fillColor("EEF2F6")
        .set();
    next += 2;
    for (Line line : lines) {
      for (String row : layout.rows()) {
        row(layout, line, row);
        if (++next % FLUSHED_ROWS == 0) {
          sheet.flush();
        }
      }
    }
  }

  /** The lines of a list get no styles, which would take longer than all the rest. */
  private void row(Layout layout, Line line, String row) {
    sheet.inlineString(next, 0, layout.label(line, row));
    if (!row.isEmpty()) {
      sheet.inlineString(next, 1, row);
      sheet
          .style(next, 0)
          .wrapText(true)
          .horizontalAlignment("left")
          .indent(layout.depth(row))
          .set();
    }
    int column = 2;
    for (Field field : layout.fields(row)) {
      Object value = field == null ? null : line.value(field);
      if (field != null && value instanceof BigDecimal number) {
        sheet.value(next, column, number);
        if (!row.isEmpty()) {
          sheet
              .style(next, column)
              .format(field.type() == Field.Type.PERCENT ? "0.00%" : "#,##0.00")
              .set();
        }
      } else if (field != null && value != null) {
        sheet.inlineString(next, column, new Cell(line, field).shown());
      }
      column++;
    }
  }
}
