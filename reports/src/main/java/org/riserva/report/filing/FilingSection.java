package org.riserva.report.filing;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.riserva.engine.filing.Finding;
import org.riserva.engine.filing.Submission;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;

/** The report's account of the filing: whether it is ready, what was replaced, and what fails. */
public final class FilingSection {
  /** The summary repeats this section's warnings. */
  public static final String ID = "filing";

  private static final int LISTED = 100;

  private FilingSection() {}

  /** Takes the submissions by the names of their files. */
  public static Section of(Map<String, Submission> submissions) {
    Section.Builder section = Section.builder(ID, "State of the filing");
    submissions.forEach((file, submission) -> describe(section, file, submission));
    return section
        .note(
            "Ready means that no mandatory cell is missing and that none of the blocking rules which Riserva carries has failed. It does not carry all of EIOPA's rules, so a portal may still object.")
        .build();
  }

  /** Such as "Quarterly submission". */
  static String title(Submission submission) {
    return (submission.module().annual() ? "Annual" : "Quarterly")
        + (submission.resubmission() ? " resubmission" : " submission");
  }

  /** Whether a file is ready, in a sentence. */
  public static String state(String file, Submission submission) {
    if (submission.ready()) {
      return file + " is ready.";
    }
    long faults = submission.findings().stream().filter(Finding::blocks).count();
    return file
        + " is NOT READY and must not be submitted: "
        + (faults == 1 ? "1 finding blocks it." : faults + " findings block it.");
  }

  private static void describe(Section.Builder section, String file, Submission submission) {
    section.heading(title(submission));
    if (submission.ready()) {
      section.paragraph(state(file, submission));
    } else {
      section.warning(state(file, submission));
    }
    section.paragraph(
        "It follows module "
            + submission.module().code()
            + " of EIOPA's taxonomy "
            + submission.module().taxonomy().version()
            + ", for the LEI "
            + submission.lei()
            + ", and holds "
            + submission.sheets().filed().stream()
                .map(sheet -> sheet.form().indicator())
                .collect(Collectors.joining(", "))
            + ". "
            + Figures.number(submission.rules(), 0)
            + " validation rules were run.");
    int replaced = submission.replacements().size();
    if (replaced > 0) {
      section.warning(
          "In "
              + file
              + " the bundle replaces "
              + (replaced == 1 ? "a computed cell." : replaced + " computed cells."));
      Table.Builder table =
          Table.builder("Replaced cells of " + file, "Cell", "Computed", "Filed", "Reason", "From");
      submission
          .replacements()
          .forEach(
              cell ->
                  table.row(
                      cell.cell(),
                      Cell.text(cell.computed()),
                      Cell.text(cell.supplied()),
                      Cell.text(cell.reason()),
                      Cell.text(cell.place())));
      section.add(table.build());
    }
    List<Finding> findings = submission.findings();
    if (!findings.isEmpty()) {
      Table.Builder table =
          Table.builder("Findings on " + file, "Rule", "Kind", "Finding", "Input to look at");
      findings.stream()
          .limit(LISTED)
          .forEach(
              finding ->
                  table.row(
                      finding.rule(),
                      kind(finding),
                      Cell.text(finding.message()),
                      Cell.text(finding.fix())));
      section.add(table.build());
    }
    if (findings.size() > LISTED) {
      section.note(
          "These are the first "
              + LISTED
              + " of "
              + findings.size()
              + ". The workbook of templates lists the rest.");
    }
  }

  static Cell kind(Finding finding) {
    return switch (finding.severity()) {
      case MISSING -> Cell.check(false, "Missing");
      case BLOCKING -> Cell.check(false, "Blocks");
      case WARNING -> Cell.text("Warning");
    };
  }
}
